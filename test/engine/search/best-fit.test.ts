import fc from "fast-check";
import { cluster } from "../../../src";
import { toRows } from "../../../src/common/matrix";
import { seededRandom } from "../../../src/engine/data/random";
import { mergeDownTo } from "../../../src/engine/search/grow-and-merge";
import { sampler } from "../../../src/engine/search/sample";
import { columnMatrix, noise, REPEATABLE } from "../../fixtures/numbers";
import { squaredGap, sumOf } from "../../fixtures/reference";
import { spaceOf } from "../../fixtures/space";
import { finish } from "../../fixtures/steps";
import { IRIS } from "../../fixtures/tables";

// Proven by du Merle, Hansen, Jaumard and Mladenović (2000).
test.each([
  [2, 152.34795],
  [4, 57.22847],
  [6, 39.03999],
  [8, 29.98894],
  [10, 25.83405],
])("iris at k=%i reaches its optimum, %d, from every seed", async (k, optimum) => {
  const rows = IRIS.slice(1).map((row) => row.slice(1)) as number[][];
  for (const seed of [1, 2, 3])
    expect((await cluster(rows, { k, seed })).objective).toBeCloseTo(optimum, 4);
});

/** Over every way to label the rows. */
function leastSquares(rows: number[][], weights: number[], k: number): number {
  let least = Infinity;
  for (let code = 0; code < k ** rows.length; code++) {
    const costs = [...Array(k).keys()].map((label) => {
      const own = [...rows.keys()].filter((row) => Math.floor(code / k ** row) % k === label);
      const weight = sumOf(own.map((row) => weights[row]));
      const mean = rows[0].map(
        (_, j) => sumOf(own.map((row) => weights[row] * rows[row][j])) / weight,
      );
      return sumOf(own.map((row) => weights[row] * squaredGap(rows[row], mean)));
    });
    least = Math.min(least, sumOf(costs));
  }
  return least;
}

test("a tiny weighted table gets the best of all partitions", async () => {
  const weights = fc.array(fc.constantFrom(0.1, 1, 2.5, 30), { minLength: 7, maxLength: 7 });
  const law = fc.asyncProperty(
    fc.integer({ min: 1, max: 1e9 }),
    weights,
    fc.constantFrom(2, 3),
    async (seed, weights, k) => {
      const rows = noise(7, 2, seed);
      expect((await cluster(rows, { k, weights })).objective).toBeCloseTo(
        leastSquares(rows, weights, k),
        9,
      );
    },
  );
  await fc.assert(law, { ...REPEATABLE, numRuns: 30 });
});

/** Row i lies in the unit square at place i % 36 of a 6 by 6 grid. */
const onGrid = (rows: number) =>
  noise(rows, 2).map(([x, y], row) => [x + 3 * (row % 6), y + 3 * (Math.floor(row / 6) % 6)]);

test.each(["quick", "normal", "thorough"] as const)(
  "%s finds each of 36 groups",
  async (effort) => {
    expect((await cluster(onGrid(180), { k: 36, effort })).sizes).toEqual(Array(36).fill(5));
  },
);

test("a large table is searched on a sample, which does not miss three far rows", async () => {
  const rows = [...onGrid(36_000), [900, 0], [901, 0], [900, 1]];
  expect((await cluster(rows, { k: 37, effort: "quick" })).sizes).toEqual([
    ...Array(36).fill(1000),
    3,
  ]);
});

test("where arrangements nearly tie, a large table does as well as ten classic restarts", async () => {
  const rows = noise(30_000, 2);
  const { objective } = await cluster(rows, { k: 7, search: "classic" });
  for (const seed of [1, 2, 3, 4, 5]) {
    expect((await cluster(rows, { k: 7, seed })).objective / objective).toBeLessThan(1.003);
  }
});

test("a sample weighs what all the rows weigh, and costs what they cost", () => {
  const rows = noise(20_000, 2).map(([x, y]) => [1 / (x + 0.001), y]);
  const { picks, weights } = finish(
    sampler(spaceOf(rows), { size: 2000, k: 5 }, seededRandom(1)),
  )();
  const cost = (row: number) => squaredGap(rows[row], [3, 0]);
  expect(picks!.length).toBeLessThanOrEqual(2000);
  expect(sumOf([...weights!]) / rows.length).toBeCloseTo(1, 1);
  expect(
    sumOf([...picks!].map((row, at) => weights![at] * cost(row))) /
      sumOf([...rows.keys()].map(cost)),
  ).toBeCloseTo(1, 1);
});

test("rows with gaps are searched too", async () => {
  const rows = onGrid(180).map((row, at) => [...row, at % 7 ? row[0] : NaN]);
  expect((await cluster(rows, { k: 36, missing: "partial", effort: "quick" })).sizes).toEqual(
    Array(36).fill(5),
  );
});

// 0 and 3 would cost 50 x 9 to merge, and 12 and 20 only 0.5 x 64. The empty cluster costs nothing.
test.each([
  [4, [0, 3, 12, 20]],
  [3, [0, 3, 16]],
  [2, [0, 332 / 102]],
])("Ward's mergers down to %i leave %j", (k, centres) => {
  const merged = mergeDownTo(k, columnMatrix(0, 3, 12, 20, 99), Float64Array.of(100, 100, 1, 1, 0));
  expect(
    toRows(merged)
      .flat()
      .sort((a, b) => a - b),
  ).toEqual(centres.map((centre) => expect.closeTo(centre, 12)));
});
