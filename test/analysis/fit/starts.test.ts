import { analyze, cluster, type ClusterOptions, type StartFunction } from "../../../src";
import { namesIn } from "../../../src/analysis/options/option";
import type { Start } from "../../../src/engine/starts/start";
import { STARTS } from "../../../src/engine/starts/starts";
import { asCells, drawn } from "../../fixtures/drawn";
import { closeTo, oneColumn } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";

const SEEDS = Array.from({ length: 12 }, (_, at) => at + 1);
const rising = (values: number[]) => values.toSorted((a, b) => a - b);

/** The centres that a run sets out from, as its table of steps shows them, from the lowest. */
async function startOf(rows: number[][], options: ClusterOptions): Promise<number[][]> {
  const { steps } = await analyze(asCells(rows), { restarts: 1, ...options, showSteps: true });
  return steps!.iterations[0].centres.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
}

const startIn = async (values: number[], options: ClusterOptions) =>
  (await startOf(oneColumn(...values), options)).flat();

const startsIn = (values: number[], options: ClusterOptions) =>
  Promise.all(SEEDS.map((seed) => startIn(values, { ...options, seed })));

test("first-rows passes over repeats, but not over rows of equal length", async () => {
  expect(await startIn([0, 0, 5, 6, 20], { k: 3, init: "first-rows" })).toEqual([0, 5, 6]);
  const compass = [1, -1].flatMap((sign) => [
    [sign, 0],
    [0, sign],
  ]);
  expect((await cluster(compass, { k: 4, init: "first-rows" })).objective).toBe(0);
});

test("farthest takes row 1, and then the row farthest from those taken", async () => {
  const values = [4, 0, 5, 20, 11, 19];
  expect(await startIn(values, { k: 3, init: "farthest" })).toEqual([4, 11, 20]);
  expect(await startIn(values, { k: 3, init: "farthest", centroids: [[10]] })).toEqual([0, 10, 20]);
});

test("random takes different rows, and others for other seeds", async () => {
  const starts = await startsIn([1, 1, 1, 1, 2, 3, 5, 9], { k: 3, init: "random" });
  for (const start of starts) expect(new Set(start).size).toBe(3);
  expect(new Set(starts.flat())).toEqual(new Set([1, 2, 3, 5, 9]));
});

test("random-partition takes the means of even parts", async () => {
  // Twice a mean has a digit 1 for each of its rows.
  const values = [1, 10, 100, 1e3, 1e4, 1e5];
  for (const start of await startsIn(values, { k: 3, init: "random-partition" })) {
    expect(start.map((mean) => String(2 * mean).replaceAll("0", ""))).toEqual(["11", "11", "11"]);
    expect(2 * (start[0] + start[1] + start[2])).toBe(111_111);
  }
});

describe("variance-partition", () => {
  const init = "variance-partition";

  test("cuts where least spread is left, or at the mean", async () => {
    const values = [0, 1, 2, 3, 6, 18];
    expect(await startIn(values, { k: 2, init })).toEqual([expect.closeTo(2.4), 18]);
    expect(await startIn(values, { k: 2, init, varianceCut: "mean" })).toEqual([1.5, 12]);
  });

  test("cuts the most varied column", async () => {
    const rows = [0, 1].flatMap((x) => [0, 10].map((y) => [x, y]));
    expect(await startOf(rows, { k: 2, init })).toEqual([
      [0.5, 0],
      [0.5, 10],
    ]);
  });

  // The lower part has a sum of squares of 24, or 4 a row, and the upper one 18, or 9 a row.
  test.each([
    [1, [0, 4, 103]],
    [0, [2, 100, 106]],
  ])("at sizeAdjustment %d starts from %j", async (sizeAdjustment, centres) => {
    const start = await startIn([0, 0, 0, 4, 4, 4, 100, 106], { k: 3, init, sizeAdjustment });
    expect(start).toEqual(centres);
  });
});

test("quantile takes even steps through the rows, by their distance from one of them", async () => {
  const values = [0, 1, 3, 7, 15];
  const possible = values.map((first) => {
    const sorted = values.toSorted((a, b) => Math.abs(a - first) - Math.abs(b - first));
    return rising([sorted[0], sorted[2], sorted[4]]);
  });
  for (const start of await startsIn(values, { k: 3, init: "quantile" })) {
    expect(possible).toContainEqual(start);
  }
});

test("separated keeps its centres more than initTolerance apart, or refuses", async () => {
  const [values, options] = [[0, 1, 2, 10, 11, 12, 20, 22], { k: 3, init: "separated" } as const];
  for (const start of await startsIn(values, { ...options, initTolerance: 2 })) {
    expect(start.map((value) => Math.floor(value / 10))).toEqual([0, 1, 2]);
  }
  expect(await refusalOf(() => startIn(values, { ...options, initTolerance: 22 }))).toMatch(
    "only 1 row more than 22 apart, and k is 3. Lower initTolerance",
  );
});

describe("kmeans++", () => {
  // From 0, adding 10 leaves the least cost; 9 and 11 are about as likely to be drawn.
  const secondCentres = async (options: ClusterOptions) => {
    const starts = await startsIn([0, 9, 10, 11], { k: 2, centroids: [[0]], ...options });
    return new Set(starts.map(([, second]) => second));
  };

  test("takes any far row with one candidate, and the best with many", async () => {
    expect(await secondCentres({ candidates: 1 })).toEqual(new Set([9, 10, 11]));
    expect(await secondCentres({ candidates: 100 })).toEqual(new Set([10]));
  });

  test("sees only initFraction of the rows", async () => {
    const values = [0, 1, 2, 3, 4, 5, 6, 7, 8, 1000];
    const seesFarRow = async (initFraction: number) =>
      new Set((await startsIn(values, { k: 2, initFraction })).map((one) => one.includes(1000)));
    expect(await seesFarRow(1)).toEqual(new Set([true]));
    expect(await seesFarRow(0.3)).toEqual(new Set([true, false]));
  });

  test("looks beyond a fraction in which too few rows differ", async () => {
    const rows = [...SEEDS.map((size) => [size, size]), [1, 0]];
    const options = { k: 2, metric: "cosine", initFraction: 0.1 } as const;
    expect((await cluster(rows, options)).sizes).toEqual([12, 1]);
  });
});

describe.each(namesIn(STARTS))("%s", (init) => {
  const rows = drawn([40, 3, 5, 1]);

  test("gives k clusters, for k of 1 and of every distinct row", async () => {
    const distinct = new Set(rows.map(String)).size;
    expect((await cluster(rows, { k: 1, init })).sizes).toEqual([40]);
    expect(await cluster(rows, { k: distinct, init })).toMatchObject({ k: distinct, objective: 0 });
  });

  test("is restarted only if it draws", async () => {
    const { runs } = await cluster(rows, { k: 3, init });
    expect(runs).toHaveLength((STARTS[init] as Start).isFixed ? 1 : 10);
  });

  test("keeps given centres first, or says that it cannot add to them", async () => {
    const run = () => cluster(oneColumn(0, 1, 2, 20, 21, 99), { k: 3, init, centroids: [[99]] });
    if ((STARTS[init] as Start).completes) expect((await run()).centroids[0]).toEqual([99]);
    else expect(await refusalOf(run)).toMatch(`init is ${init}, which cannot add`);
  });

  if (init === "first-rows" || init === "farthest") return;
  test("does not depend on the rows' order", async () => {
    const options = { k: 4, init, restarts: 1 };
    const { centroids } = await cluster(rows, options);
    expect((await cluster(rows.toReversed(), options)).centroids).toEqual(centroids);
  });
});

test("startRows counts data rows, skipped ones too, and keeps their order", async () => {
  const cells = asCells(oneColumn(0, NaN, 1, 2, 10));
  expect((await analyze(cells, { startRows: [5, 1] })).clusters).toEqual([2, null, 2, 2, 1]);
  expect(await refusalOf(() => analyze(cells, { startRows: [1, 2] }))).toMatch("is skipped");
  expect(await refusalOf(() => analyze(cells, { startRows: [1, 6] }))).toMatch("has 5 rows");
  expect(await refusalOf(() => analyze(cells, { startRows: [1, 3], k: 1 }))).toMatch("k is 1");
});

describe("a function as the start", () => {
  const rows = oneColumn(21, 0, 1, 10, 11, 20);

  test("is given the scaled rows in their order, and its centres are used", async () => {
    const init = jest.fn<number[][], Parameters<StartFunction>>((given) => given.slice(1, 4));
    const { objective } = await cluster(rows, { k: 3, init, restarts: 1, scale: "minmax" });
    const scaled = closeTo(rows.map(([value]) => [value / 21]));
    expect(init.mock.calls).toEqual([[scaled, 3, expect.any(Function)]]);
    expect(objective).toBeCloseTo(101 / 21 ** 2, 9);
  });

  test.each([[undefined], [[[1]]], [[[1], [NaN]]], [[[1], [2, 3]]], [[[1], null]]])(
    "is refused if it gives %j",
    async (centres) => {
      const init = () => centres as number[][];
      expect(await refusalOf(() => cluster(rows, { k: 2, init }))).toMatch("must return 2 centres");
    },
  );
});
