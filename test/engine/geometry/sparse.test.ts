import { cluster } from "../../../src";
import { emptyMatrix, evenlyWeighted, pickRows, toRows } from "../../../src/common/matrix";
import { measured } from "../../../src/engine/assignment";
import { DISTANCES } from "../../../src/engine/distances/distances";
import { euclidean } from "../../../src/engine/distances/euclidean";
import { isSparse, sparseGeometry } from "../../../src/engine/geometry/sparse";
import { silhouetteByRow } from "../../../src/engine/scores/silhouette";
import { descend } from "../../../src/engine/search/descend";
import { SparseSpace } from "../../../src/engine/state/sparse-space";
import { matrixOf, noise } from "../../fixtures/numbers";
import { sumOf } from "../../fixtures/reference";
import { SETTINGS } from "../../fixtures/space";
import { finish } from "../../fixtures/steps";

const [ROWS, TAGS] = [1_000, 2_500];
/** Row i has both tags of group i % 3, and a few at random. */
const TAGGED = noise(ROWS, 3).map(
  (draws, row) =>
    new Set([row % 3, 3 + (row % 3), ...draws.map((draw) => 6 + Math.floor(draw * (TAGS - 6)))]),
);
const data = emptyMatrix(ROWS, TAGS);
TAGGED.forEach((tags, row) => tags.forEach((tag) => (data.values[row * TAGS + tag] = 1)));
const labels = Int32Array.from(TAGGED, (_, row) => row % 3);

test("many tags fall into their groups", async () => {
  expect(isSparse(euclidean, data)).toBe(true);
  const { assignments } = await cluster(toRows(data), { k: 3 });
  expect([...assignments]).toEqual([...labels].map((label) => assignments[label]));
  expect(new Set(assignments).size).toBe(3);
});

test.each([1e9, NaN])("a value of %d among the tags is left to the exact way", (value) => {
  const values = data.values.slice().fill(value, 0, 1);
  expect(isSparse(euclidean, { ...data, values })).toBe(false);
});

test.each([
  ["euclidean", (apart: number) => Math.sqrt(apart)],
  ["tanimoto", (apart: number, shared: number) => apart / (apart + shared)],
] as const)("the %s silhouette of tags is that of their sets", (name, distance) => {
  const geometry = DISTANCES[name].geometry(new Float64Array(TAGS).fill(1), false, 0);
  const centres = geometry.centres(evenlyWeighted(data), labels, 3);
  const partition = {
    ...evenlyWeighted(data),
    ...measured(data, labels, centres, geometry),
    ...{ centres, geometry, unitWeight: 1 },
  };
  const { perRow, sampleSize } = finish(silhouetteByRow(partition, 1))!;
  expect(sampleSize).toBeNull();
  for (const row of [0, 1, ROWS - 2]) {
    const [own, ...others] = [0, 1, 2].map((step) => {
      const members = TAGGED.filter((_, at) => at !== row && at % 3 === (row + step) % 3);
      const distances = members.map((tags) => {
        const shared = [...tags].filter((tag) => TAGGED[row].has(tag)).length;
        return distance(tags.size + TAGGED[row].size - 2 * shared, shared);
      });
      return sumOf(distances) / members.length;
    });
    expect(perRow[row]).toBeCloseTo(1 - own / Math.min(...others), 12);
  }
});

test("after a descent no weighted row gains by moving", () => {
  const rows = noise(40, 12).map((row) => row.map((value) => (value < 0.3 ? 10 * value : 0)));
  const [source, weights] = [matrixOf(rows), Float64Array.from(rows, (_, at) => 1 + (at % 3))];
  const space = new SparseSpace({ source, weights }, sparseGeometry(euclidean, source), SETTINGS);
  const { objective } = finish(descend(space, pickRows(source, [1, 2, 3, 4]), { tolerance: 0 }));

  const squaresOf = (own: Int32Array): number => {
    const centres = euclidean.centres({ data: source, weights }, own, 4);
    const { costs } = measured(source, own, centres, euclidean);
    return sumOf([...costs].map((cost, row) => cost * weights[row]));
  };
  expect(objective).toBeCloseTo(squaresOf(space.labels), 9);
  const moves = rows.flatMap((_, row) =>
    [0, 1, 2, 3].map((label) => squaresOf(space.labels.slice().fill(label, row, row + 1))),
  );
  expect(Math.min(...moves)).toBeCloseTo(objective, 9);
});
