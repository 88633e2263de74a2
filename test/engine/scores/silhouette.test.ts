import { euclidean } from "../../../src/engine/distances/euclidean";
import { pointsOf } from "../../../src/engine/data/points";
import { silhouette, silhouetteByRow } from "../../../src/engine/scores/silhouette";
import { finish } from "../../fixtures/steps";

/** Of a single column, cut into clusters at the given values. */
function partitionOf(values: number[], cuts: number[]) {
  const points = pointsOf({ values: Float64Array.from(values), rows: values.length, columns: 1 });
  const labels = Int32Array.from(
    points.data.values,
    (value) => cuts.filter((cut) => value > cut).length,
  );
  const { data, weights } = points;
  const centres = euclidean.centres(points, labels, cuts.length + 1);
  const costs = weights.map((_, row) => euclidean.cost(data, row, centres, labels[row]));
  return { data, weights, labels, costs, centres, geometry: euclidean, unitWeight: 1 };
}

const score = (values: number[], cuts: number[]) =>
  finish(silhouette(partitionOf(values, cuts), 1))!;

const repeated = (values: number[], times: number): number[] => Array(times).fill(values).flat();

test("each row is measured against its own cluster and the nearest other", () => {
  const mean = (9.5 / 10.5 + 8.5 / 9.5 + 8.5 / 9.5 + 9.5 / 10.5 + 88.5 / 89.5 + 89.5 / 90.5) / 6;
  expect(score([0, 1, 10, 11, 100, 101], [5, 50])).toMatchObject({
    mean: expect.closeTo(mean, 12),
    sampleSize: null,
  });
});

test("a row alone in its cluster scores 0", () => {
  expect(score([0, 1, 10], [5]).mean).toBeCloseTo((9 / 10 + 8 / 9 + 0) / 3, 12);
});

test.each([
  ["one cluster", []],
  ["a cluster for each row", [0.5, 5]],
])("it is undefined for %s", (_, cuts) => {
  expect(score([0, 1, 10], cuts)).toBeNull();
});

test("repeated rows are each other's neighbours", () => {
  const within = 2500 / 4999;
  expect(score(repeated([0, 1, 10, 11], 2500), [5])).toMatchObject({
    mean: expect.closeTo(1 - (within / 10.5 + within / 9.5) / 2, 10),
    sampleSize: null,
  });
});

test("a sample does not depend on the row order", () => {
  const values = Array.from({ length: 10_001 }, (_, row) => Math.sqrt(row));
  const sampled = score(values, [50]);
  expect(sampled.sampleSize).toBe(5000);
  expect(score(values.reverse(), [50])).toEqual(sampled);
});

test("a cluster too small for the sample to meet still counts", () => {
  // Two values drawn evenly from 0 to 1 lie a third apart on average.
  const even = Array.from({ length: 100_000 }, (_, row) => row / 100_000);
  expect(score([...even, 100], [50]).mean).toBeCloseTo(1 - 1 / 3 / 99.5, 3);
});

test("every row of a table of several batches gets its own estimate", () => {
  // Even on 0 to 1 and on 2 to 3. From x in the first, the mean distances are x² - x + 1/2 and 5/2 - x.
  const lower = Array.from({ length: 90_000 }, (_, row) => row / 90_000);
  const values = [...lower, ...lower.map((x) => 3 - x).reverse()];
  const { perRow } = finish(silhouetteByRow(partitionOf(values, [1.5]), 1))!;
  const errors = values.map((value, row) => {
    const x = Math.min(value, 3 - value);
    return Math.abs(perRow[row] - (1 - (x * x - x + 0.5) / (2.5 - x)));
  });
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(0.002);
});
