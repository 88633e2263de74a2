import fc from "fast-check";
import { analyze, cluster, type ClusterOptions } from "../../../src";
import { asCells, drawn, rowsFor } from "../../fixtures/drawn";
import { closeTo, oneColumn, REPEATABLE } from "../../fixtures/numbers";
import peers from "../../fixtures/peers/peers.json";
import r from "../../fixtures/peers/r-kmeans.json";
import { refusalOf } from "../../fixtures/refusal";
import { IRIS } from "../../fixtures/tables";

const ACCELERATORS = ["elkan", "hamerly", "pelleg-moore", "dual-tree"] as const;
const ALGORITHMS = ["auto", "lloyd", ...ACCELERATORS, "hartigan-wong"] as const;

const outcomeOf = (rows: number[][], options: ClusterOptions) =>
  cluster(rows, options).catch((error: Error) => ({ [error.name]: error.message }));

/** Few levels give ties and repeated rows, and starts from a wider range give empty clusters. */
const runs = fc.record({
  shape: fc.tuple(
    fc.integer({ min: 12, max: 150 }),
    fc.integer({ min: 2, max: 4 }),
    fc.constantFrom(3, 6, 1001),
    fc.integer({ min: 1, max: 1e6 }),
  ),
  k: fc.integer({ min: 1, max: 9 }),
  reach: fc.constantFrom(1, 3),
  isWeighted: fc.boolean(),
  emptyClusters: fc.constantFrom("refill", "keep", "drop"),
  maxIterations: fc.constantFrom(300, 300, 2),
});

describe("an accelerator gives plain Lloyd's result, to the last bit", () => {
  const moved = (offset: number, unit: number) => (rows: number[][]) =>
    rows.map((row) => row.map((value) => offset + value * unit));

  test.each([
    ["euclidean", "whole numbers", moved(0, 1), ACCELERATORS],
    ["euclidean", "tenths", moved(0, 0.1), ACCELERATORS],
    ["euclidean", "a huge offset", moved(1.7e12, 0.1), ACCELERATORS],
    ["euclidean", "tiny values", moved(0, 1e-140), ACCELERATORS],
    ["euclidean", "huge values", moved(0, 1e135), ACCELERATORS],
    ["cityblock", "tenths", moved(0, 0.1), ACCELERATORS.slice(0, 2)],
    ["angle", "whole numbers", moved(0, 1), ACCELERATORS.slice(0, 2)],
    ["angle", "a huge offset", moved(1e11, 1), ACCELERATORS.slice(0, 2)],
    ["haversine", "the globe", moved(0, 0.059), ACCELERATORS.slice(0, 2)],
    ["haversine", "a hair's breadth", moved(50, 1e-11), ACCELERATORS.slice(0, 2)],
  ] as const)("under %s, on %s", (metric, _, move, algorithms) =>
    fc.assert(
      fc.asyncProperty(runs, async ({ shape, k, reach, isWeighted, ...rules }) => {
        const [length, , levels, seed] = shape;
        const columns = metric === "haversine" ? 2 : shape[1];
        const rows = move(drawn([length, columns, levels, seed]));
        const centroids = move(drawn([k, columns, reach * levels, seed + 1]));
        const weights = isWeighted ? rows.map((_, row) => (row % 4) / 2) : undefined;
        const options = { ...rules, metric, centroids, weights } as ClusterOptions;
        const plain = await outcomeOf(rows, { ...options, algorithm: "lloyd" });
        for (const algorithm of ["auto", ...algorithms] as const) {
          const own = await outcomeOf(rows, { ...options, algorithm });
          expect(JSON.stringify(own)).toBe(JSON.stringify(plain));
        }
      }),
      { ...REPEATABLE, numRuns: 6 },
    ),
  );
});

test.each(ACCELERATORS)(
  "%s settles ties as plain Lloyd does, in a long and wide table",
  async (algorithm) => {
    const tenths = (shape: number[]) => drawn(shape).map((row) => row.map((value) => value / 10));
    // Far more equal rows than a leaf of the trees, or a ruler's list, has room for.
    const rows = [...tenths([1_500, 9, 2, 5]), ...Array<number[]>(1_100).fill(Array(9).fill(0.05))];
    const options = { centroids: tenths([12, 9, 2, 6]), maxIterations: 6 };
    expect(await cluster(rows, { ...options, algorithm })).toEqual(
      await cluster(rows, { ...options, algorithm: "lloyd" }),
    );
  },
);

test.each(["auto", "elkan", "hamerly"] as const)(
  "%s allows for angles so small that they count as 0",
  async (algorithm) => {
    const lifted = (shape: number[]) => drawn(shape).map((row) => row.map((value) => value + 1e11));
    const rows = lifted([28, 4, 3, 748_535]);
    const weights = rows.map((_, row) => (row % 4) / 3);
    const options = { metric: "angle", weights, centroids: lifted([8, 4, 3, 748_536]) } as const;
    expect(await outcomeOf(rows, { ...options, algorithm })).toEqual(
      await outcomeOf(rows, { ...options, algorithm: "lloyd" }),
    );
  },
);

test.each(peers.mlpack)("$algorithm under $rule ends as in mlpack", async (peer) => {
  const options = { algorithm: peer.algorithm, emptyClusters: peer.rule, centroids: peer.start };
  expect(await cluster(drawn(peer.shape), options as ClusterOptions)).toMatchObject({
    assignments: Int32Array.from(peer.labels),
    centroids: closeTo(peer.centres),
  });
});

test.each(r.cases)("Hartigan-Wong ends as in R: $name", async (peer) => {
  const iris = IRIS.slice(1).map((row) => row.slice(1) as number[]);
  const rows = peer.shape ? drawn(peer.shape) : iris;
  const options = { algorithm: "hartigan-wong", startRows: peer.startRows } as const;
  expect(await cluster(rows, options)).toMatchObject({
    assignments: Int32Array.from(peer.labels, (label) => label - 1),
    centroids: closeTo(peer.centres, 7),
    objectivePerCluster: peer.withinss.map((own) => expect.closeTo(own, own > 1e3 ? 2 : 8)),
    iterations: peer.iterations,
    converged: true,
  });
});

test("Hartigan-Wong gets out of the dead end in which Lloyd stays", async () => {
  const fit = (algorithm) => cluster(oneColumn(0, 4, 7), { algorithm, centroids: oneColumn(2, 7) });
  expect(await fit("lloyd")).toMatchObject({ sizes: [2, 1], objective: 8 });
  expect(await fit("hartigan-wong")).toMatchObject({ sizes: [1, 2], objective: 4.5 });
});

describe.each(ALGORITHMS)("%s", (algorithm) => {
  test("refuses k above the distinct rows, and does not cycle", async () => {
    const options = { algorithm, centroids: oneColumn(0, 3, 10, 12) };
    expect(await refusalOf(() => cluster(oneColumn(1, 4, 4, 9), options))).toMatch("3 distinct");
  });

  test.each(["refill", "keep", "drop"] as const)("reports no NaN under %s", async (rule) => {
    const analysis = await analyze(asCells(oneColumn(0, 1, 3, 10, 11)), {
      algorithm,
      emptyClusters: rule,
      centroids: oneColumn(1, 100, 10),
      scale: "zscore",
    });
    // Hartigan and Wong's first move fills a cluster that was kept, since joining it is free.
    const isFilled = rule === "refill" || (rule === "keep" && algorithm === "hartigan-wong");
    const centres = isFilled
      ? [0.5, 3, 10.5]
      : rule === "keep"
        ? [4 / 3, 100, 10.5]
        : [4 / 3, 10.5];
    expect(analysis.centroids.flat().sort((a, b) => a - b)).toEqual(
      closeTo([centres.sort((a, b) => a - b)])[0],
    );
    expect(analysis.notes.some(({ code }) => code === "empty-clusters")).toBe(!isFilled);
    JSON.stringify(analysis, (_, value) => {
      if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${_} is ${value}`);
      return value;
    });
  });
});

test.each(peers.tolerance)("tolerance $tolerance stops where scikit-learn does", async (peer) => {
  const options = { startRows: [1, 2, 3, 4, 5], tolerance: peer.tolerance };
  expect(await cluster(drawn(peer.shape), options)).toMatchObject({
    centroids: closeTo(peer.centres),
    objective: expect.closeTo(peer.objective, 3),
    iterations: peer.iterations,
    converged: true,
  });
});

// From 0 and 1 the lower cluster has 1, 3, 4 and 5 rows in turn: 10, 2, 1 and 1 of the ten move.
test.each([
  [1, 1, [0, 5]],
  [0.2, 2, [1, 6]],
  [0.19, 3, [1.5, 6.5]],
  [0.09, 5, [2, 7]],
])("minReassigned %d stops after %d iterations", async (minReassigned, iterations, centres) => {
  const rows = oneColumn(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  expect(await cluster(rows, { startRows: [1, 2], minReassigned })).toMatchObject({
    iterations,
    centroids: oneColumn(...centres),
    converged: true,
  });
});

test("restarts report each run, and how many found the partition that was kept", async () => {
  const options = { k: 3, init: "random", restarts: 70 } as const;
  const { runs, foundBest, objective } = await cluster(oneColumn(0, 1, 10, 11, 20, 21), options);
  expect(objective).toBe(1.5);
  expect(runs).toHaveLength(70);
  expect(new Set(runs!.map((run) => run.objective))).toEqual(new Set([1.5, 101]));
  expect(runs!.map(({ isBest }) => isBest)).toEqual(runs!.map((run) => run.objective === 1.5));
  expect(foundBest).toBe(runs!.filter(({ isBest }) => isBest).length);
});

test("another partition with the same objective does not count as the best", async () => {
  const square = [0, 1].flatMap((x) => [0, 1].map((y) => [x, y]));
  const { runs, foundBest } = await cluster(square, { k: 2, init: "random", restarts: 40 });
  expect(foundBest).toBeLessThan(runs!.filter(({ objective }) => objective === 1).length);
});

test("a run of a single start is reported, whatever the table's size", async () => {
  for (const length of [20, 1_200]) {
    const fit = await cluster(rowsFor("euclidean", [length, 2, 1001, 1]), { startRows: [1, 2] });
    const { objective, iterations } = fit;
    expect(fit).toMatchObject({ foundBest: 1, runs: [{ objective, iterations, isBest: true }] });
  }
});
