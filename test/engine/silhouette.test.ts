import { clusterSizes } from "../../src/engine/assignment";
import { euclidean } from "../../src/engine/euclidean";
import type { Clustering } from "../../src/engine/kmeans";
import { valueOrder } from "../../src/engine/row-order";
import { silhouette } from "../../src/engine/silhouette";
import { finish } from "../fixtures/steps";

/** Of a single column, cut into clusters at the given values. */
function score(values: number[], cuts: number[]) {
  const data = { values: Float64Array.from(values), rows: values.length, columns: 1 };
  const labels = Int32Array.from(values, (value) => cuts.filter((cut) => value > cut).length);
  const sizes = clusterSizes(labels, cuts.length + 1);
  const clustering = { labels, sizes, valueOrder: valueOrder(data) } as Clustering;
  return finish(silhouette(data, euclidean, clustering, 1));
}

const repeated = (values: number[], times: number): number[] => Array(times).fill(values).flat();

test("each row is measured against its own cluster and the nearest other", () => {
  const mean = (9.5 / 10.5 + 8.5 / 9.5 + 8.5 / 9.5 + 9.5 / 10.5 + 88.5 / 89.5 + 89.5 / 90.5) / 6;
  expect(score([0, 1, 10, 11, 100, 101], [5, 50])).toEqual({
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
  expect(score([0, 1, 10], cuts)).toEqual({ mean: null, sampleSize: null });
});

test("it is exact at 10,000 rows", () => {
  const within = 2500 / 4999;
  expect(score(repeated([0, 1, 10, 11], 2500), [5])).toEqual({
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
  const { mean } = score([...repeated([0, 1], 50_000), 100], [50]);
  expect(mean).toBeCloseTo(1 - 0.5 / 99.5, 3);
});
