import { analyze } from "../../../src/analysis/analyze";
import { cluster } from "../../../src/analysis/cluster";
import { noise, oneColumn } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";

const GROUPS = oneColumn(0, 1, 2, 50, 52, 100);

describe.each(["none", "zscore"] as const)("under scale=%s", (scale) => {
  test("given centres set k and keep their order, whatever the sizes", async () => {
    const analysis = await analyze(GROUPS, { scale, centroids: oneColumn(90, 0, 60) });
    expect(analysis).toMatchObject({ k: 3, clusters: [2, 2, 2, 3, 3, 1] });
  });

  test("a few given centres come first, and the rest are found", async () => {
    const analysis = await analyze(GROUPS, { scale, k: 3, centroids: oneColumn(100, 50) });
    expect(analysis.clusters).toEqual([3, 3, 3, 2, 2, 1]);
  });

  test("1,700,000,000,000 + 1 keeps its last digit", async () => {
    const rows = oneColumn(...[0, 1, 10, 11].map((offset) => 1.7e12 + offset));
    expect(await analyze(rows, { k: 2, scale })).toMatchObject({
      clusters: [1, 1, 2, 2],
      centroids: [[1.7e12 + 0.5], [1.7e12 + 10.5]],
      objective: expect.closeTo(scale === "none" ? 1 : 3 / 101, 12),
    });
  });

  test("the largest values allowed give finite figures", async () => {
    const analysis = await analyze(oneColumn(-1e140, -1e140, 1e140, 1e140), { k: 2, scale });
    expect(analysis).toMatchObject({ objective: 0, explained: 1, silhouette: 1 });
  });

  test("equal rows have exactly their own value as centroid", async () => {
    for (let zeros = 2; zeros < 30; zeros++) {
      const rows = oneColumn(...Array(zeros).fill(0), 7);
      expect((await cluster(rows, { k: 2, scale, restarts: 1 })).centroids).toEqual([[0], [7]]);
    }
  });

  test("a run stopped early gives its last centres in the data's units", async () => {
    const options = { scale, centroids: oneColumn(0, 2), maxIterations: 1 };
    const { centroids } = await cluster(oneColumn(0, 2, 3, 10, 11), options);
    expect(centroids).toEqual([[expect.closeTo(0, 12)], [expect.closeTo(6.5, 12)]]);
  });
});

test("standardising lets a column of small numbers count", async () => {
  const rows = sheet("0 | 100", "1 | 200", "0 | 300", "1 | 400", "0 | 500", "1 | 600");
  expect((await analyze(rows, { k: 2 })).clusters).toEqual([1, 1, 1, 2, 2, 2]);
  const standardised = await analyze(rows, { k: 2, scale: "zscore" });
  expect(standardised.clusters).toEqual([1, 2, 1, 2, 1, 2]);
});

test("the seed reaches the start, and is 1 unless set", async () => {
  const withSeed = (seed?: number) => cluster(noise(150, 2), { k: 9, restarts: 1, seed });
  expect(await withSeed()).toEqual(await withSeed(1));
  expect(await withSeed(2)).not.toEqual(await withSeed(1));
});

test.each([
  [{ kRange: "8-9" }, "kRange starts at 8, but there are only 6 distinct rows"],
  [{ k: 7 }, "k is 7, but only 6 rows"],
  [{ k: 1, centroids: [[0], [9]] }, "centroids has 2 rows, but k is 1"],
])("%j is refused for six rows", async (options, message) => {
  expect(await refusalOf(() => cluster(GROUPS, options))).toContain(message);
});

test("a centre that scaling carries out of range is refused", async () => {
  const run = () => cluster(oneColumn(0, 1e-100), { scale: "zscore", centroids: [[1e100]] });
  expect(await refusalOf(run)).toContain("too far from the data");
});

test("rows that standardising makes equal give one centroid in either order", async () => {
  const rows = [...noise(50, 1).map(([value]) => [value * 1e-20]), [1]];
  const { centroids } = await cluster(rows, { k: 2, scale: "zscore" });
  expect((await cluster(rows.reverse(), { k: 2, scale: "zscore" })).centroids).toEqual(centroids);
});
