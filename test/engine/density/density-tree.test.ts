import fc from "fast-check";
import { cluster, type ClusterOptions } from "../../../src";
import type { Passes } from "../../../src/common/progress";
import { total } from "../../../src/engine/assignment";
import type { MeasuredRows } from "../../../src/engine/cluster-points";
import { chooseLandmarks } from "../../../src/engine/density/choose-landmarks";
import { cutDensityTree } from "../../../src/engine/density/cut";
import { growDensityTree } from "../../../src/engine/density/density-tree";
import { DISTANCES, type DistanceName } from "../../../src/engine/distances/distances";
import { geometryFor } from "../../../src/engine/geometry/metric";
import { BY_LANDMARKS } from "../../../src/engine/new-rows/landmarks";
import { crowds } from "../../fixtures/crowds";
import { evenlyWeighted, matrixOf, noise, oneColumn, REPEATABLE } from "../../fixtures/numbers";
import peer from "../../fixtures/peers/density.json";

function finished<Result>(passes: Passes<Result>): Result {
  for (;;) {
    const pass = passes.next();
    if (pass.done) return pass.value;
  }
}

function measured(rows: number[][], kind: DistanceName = "euclidean"): MeasuredRows {
  const source = matrixOf(rows);
  const geometry = geometryFor({ source }, { kind });
  return { ...evenlyWeighted(source), geometry, distance: DISTANCES[kind] };
}

const cutOf = (rows: MeasuredRows, size: number, samples: number) =>
  cutDensityTree(finished(growDensityTree(rows, samples)), size);

/** Lettered by first appearance, with a dot for noise. */
function lettered(labels: (number | string)[]): string {
  const seen = [...new Set(labels)].filter((label) => label !== -1 && label !== ".");
  return labels.map((label) => "abcdefghijklmnopqrstuvwxyz"[seen.indexOf(label)] ?? ".").join("");
}

describe.each(peer.cases)("$rows by $columns, $options, up to $copies copies", (given) => {
  const { minClusterSize, minSamples, metric } = given.options;
  const rows = crowds(given.rows, given.columns);
  const weights = rows.map((_, at) => 1 + (at % given.copies));

  test("has scikit-learn's tree", () => {
    const copies = rows.flatMap((row, at) => new Array<number[]>(weights[at]).fill(row));
    const growing = growDensityTree(
      measured(copies, metric as DistanceName),
      minSamples ?? minClusterSize,
    );
    expect(total(finished(growing).heights) / given.totalHeight).toBeCloseTo(1, 6);
  });

  test("has its labels, wherever those do not depend on the order of the rows", async () => {
    const options = { minClusterSize, minSamples: minSamples ?? undefined, metric, weights };
    const { assignments } = await cluster(rows, options as ClusterOptions);
    const isFirm = (_: unknown, row: number) => given.labels[row] !== "?";
    expect(lettered([...assignments].filter(isFirm))).toBe(
      lettered([...given.labels].filter(isFirm)),
    );
  });
});

test("boxes and pairs find the same heights, however many distances tie", () => {
  const table = fc.array(fc.array(fc.nat(9), { minLength: 2, maxLength: 2 }), {
    minLength: 8,
    maxLength: 120,
    size: "max",
  });
  fc.assert(
    fc.property(table, fc.integer({ min: 1, max: 8 }), (rows, samples) => {
      const boxed = measured(rows);
      // A geometry that is not the kernels' own goes by pairs.
      const paired = { ...boxed, geometry: { ...boxed.geometry } };
      const [a, b] = [boxed, paired].map((one) => finished(growDensityTree(one, samples)));
      expect([a.cores.join(), a.heights.join()]).toEqual([b.cores.join(), b.heights.join()]);
    }),
    REPEATABLE,
  );
});

test("the longer-lived of a group and its halves is chosen", () => {
  // The halves hold together at 1. Their 6 rows gain 1 - 1/gap apart, and 1/gap - 1/100 together.
  const labelsAt = (gap: number) => {
    const values = [0, 1, 2, 2 + gap, 3 + gap, 4 + gap, 104 + gap, 105 + gap, 106 + gap];
    return lettered([...cutOf(measured(oneColumn(...values)), 3, 1).labels]);
  };
  expect([labelsAt(1.98), labelsAt(1.99)]).toEqual(["aaaaaabbb", "aaabbbccc"]);
});

test("evenly spaced rows are never parted by the order of their equal edges", () => {
  const lattice = Array.from({ length: 100 }, (_, at) => [at % 10, Math.floor(at / 10)]);
  expect(cutOf(measured(lattice), 3, 1).reaches).toEqual([]);
});

test("a row that is the only bridge between two clusters goes with the nearer", () => {
  // The middle row's third neighbour is on the far side, so both its edges have that height.
  const labelsAt = (middle: number) => {
    const rows = oneColumn(-3, -2, -1, 0, middle, 10, 11, 12, 13);
    return lettered([...cutOf(measured(rows), 3, 3).labels]);
  };
  expect([labelsAt(4.9), labelsAt(5.1)]).toEqual(["aaaaabbbb", "aaaabbbbb"]);
});

test("landmarks keep to their room, and tell what share of the rows they misplace", () => {
  // Labels that follow no shape need more landmarks than 58 columns leave room for.
  const rows = measured(noise(300, 58));
  const labels = new Int32Array(300).map((_, row) => (row % 3) - 1);
  const rule = finished(chooseLandmarks(rows, { labels, reaches: [3, 3] }, rows.weights));
  const placed = BY_LANDMARKS.place(rule, { ...rows, centres: rows.data }).labels;
  expect(rule.rows).toHaveLength(100);
  expect(rule.misplaced).toBeGreaterThan(0);
  expect(rule.misplaced).toBe(placed.filter((label, row) => label !== labels[row]).length / 300);
});
