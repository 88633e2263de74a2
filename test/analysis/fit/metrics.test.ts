import { expose } from "comlink";
import { analyze, cluster, predict, type ClusterOptions } from "../../../src";
import { cluster as clusterWith } from "../../../src/analysis/cluster";
import type { DistanceName } from "../../../src/engine/distances/distances";
import { HelperJob } from "../../../src/workers/threads/helper-job";
import { remoteHelper } from "../../../src/workers/threads/remote-helper";
import { asCells, drawn, rowsFor } from "../../fixtures/drawn";
import { METRICS } from "../../fixtures/method-cases";
import { closeTo } from "../../fixtures/numbers";
import peers from "../../fixtures/peers/peers.json";
import { sumOf } from "../../fixtures/reference";
import { refusalOf } from "../../fixtures/refusal";

const SHAPE = [24, 5, 7, 3];
const FLAT_METRICS = METRICS.filter((metric) => metric !== "haversine");

/** From each of the rows to each of the centres, through a model that holds just those centres. */
async function distances(rows: number[][], centres: number[][], options: ClusterOptions) {
  const columns = centres[0].map((_, j) => `V${j + 1}`);
  const { model } = await analyze(asCells(centres), { ...options, columns, centroids: centres });
  return (await predict(model, asCells(rows))).distances as number[][];
}

const byHeading = (weights: number[]) =>
  Object.fromEntries(weights.map((weight, j) => [`V${j + 1}`, weight]));

/** A row's distance to a centre is the rooted one under both of the Euclidean metrics. */
const asShown = (metric: string, rows: number[][]) =>
  metric === "sqeuclidean" ? rows.map((row) => row.map(Math.sqrt)) : rows;

/** Row i lies near row i % 3 of the same draw. */
function groupsFor(metric: string, shape: number[]): number[][] {
  const rows = rowsFor(metric, shape);
  return rows.map((row, at) => row.map((value, j) => (15 * rows[at % 3][j] + value) / 16));
}

describe("distances", () => {
  test.each(peers.scipy)("$metric is SciPy's", async ({ metric, shape, ...peer }) => {
    const rows = rowsFor(metric, shape);
    const own = await distances(rows.slice(3, 7), rows.slice(0, 3), { metric } as ClusterOptions);
    expect(own).toEqual(closeTo(asShown(metric, peer.distances), 7));
  });

  test.each(peers.biopython)(
    "$metric is Biopython's, with weights $weights and $gaps.length gaps",
    async ({ metric, shape, weights, gaps, ...peer }) => {
      const rows = drawn(shape);
      for (const [row, column] of gaps) rows[row][column] = NaN;
      const options = { metric, missing: "partial", columnWeights: byHeading(weights) };
      const own = await distances(rows.slice(3), rows.slice(0, 3), options as ClusterOptions);
      expect(own).toEqual(closeTo(asShown(metric, peer.distances)));
    },
  );

  // Cluster 3.0 gives 5.5 and 2 for the first two, since it divides by the number of columns.
  test.each<[DistanceName, number]>([
    ["euclidean", Math.sqrt(4 * 5.5)],
    ["cityblock", 4 * 2],
    ["pearson", 0.080745],
    ["cosine", 0.032089],
    ["spearman", 0.367544],
    ["kendall", 0.452277],
  ])("%s gives Cluster 3.0's check value", async (metric, expected) => {
    const centres = [
      [2, 1, 4, 9],
      [9, 5, 3, 0],
    ];
    const [[own]] = await distances([[1, 2, 2, 5]], centres, { metric });
    expect(own).toBeCloseTo(expected, 6);
  });

  test.each(["pearson", "abs-pearson", "spearman", "kendall"] as const)(
    "under %s, flat rows are at 0 from each other and at 1 from the rest",
    async (metric) => {
      const centres = [
        [0.1, 0.1, 0.1],
        [1, 2, 4],
      ];
      expect(await distances([[7, 7, 7]], centres, { metric })).toEqual([[0, 1]]);
    },
  );

  test.each(FLAT_METRICS)("under %s, a column of weight 2 counts twice", async (metric) => {
    const rows = drawn([24, 5, 1001, 2]).map((row, at) => row.with(at % 5, at > 9 ? NaN : at));
    const options = { metric, missing: "partial", startRows: [1, 2, 3] } as const;
    const columnWeights = { V1: 2, V2: 0 };
    const weighted = await analyze(asCells(rows), { ...options, columnWeights });
    const repeated = await analyze(asCells(rows.map((row) => row.with(1, row[0]))), options);
    expect(weighted).toMatchObject({
      clusters: repeated.clusters,
      objective: expect.closeTo(repeated.objective, 6),
      silhouette: expect.closeTo(repeated.silhouette!, 9),
    });
  });
});

describe("centres", () => {
  test.each(["cityblock", "cosine", "abs-cosine", "pearson", "abs-pearson", "haversine"] as const)(
    "under %s, no nudge of the centre lowers the cost",
    async (metric) => {
      const rows = rowsFor(metric, [21, 4, 101, 6]);
      const { model, objective } = await analyze(asCells(rows), { metric, k: 1 });
      const [centre] = model.centres;
      for (const nudge of drawn([12, centre.length, 21, 1])) {
        const centres = [centre.map((value, j) => value + nudge[j] / 100)];
        const nudged = await predict({ ...model, centres }, asCells(rows));
        expect(nudged.objective).toBeGreaterThanOrEqual(objective);
      }
    },
  );

  test.each(["abs-cosine", "abs-pearson"] as const)("%s joins opposite rows", async (metric) => {
    const [rise, peak] = [
      [-1, 0, 1],
      [-1, 2, -1],
    ];
    const times = (row: number[], factors: number[]) => factors.map((f) => row.map((x) => f * x));
    const rows = [...times(rise, [1, -1, 2, -2, 4]), ...times(peak, [-1, 2, -3])];
    expect(await cluster(rows, { metric, k: 2 })).toMatchObject({
      assignments: Int32Array.of(0, 0, 0, 0, 0, 1, 1, 1),
      centroids: closeTo([...times(rise, [2]), ...times(peak, [-2])]),
      objective: 0,
    });
  });

  test.each(peers.kMedians)("kmedians ends as in Biopython", async ({ shape, ...peer }) => {
    const startRows = peer.centres.map((_, at) => at + 1);
    expect(await cluster(drawn(shape), { method: "kmedians", startRows })).toMatchObject({
      assignments: Int32Array.from(peer.labels),
      centroids: peer.centres,
      objective: expect.closeTo(peer.objective, 6),
    });
  });

  test("a run that goes round in circles ends, in its best state", async () => {
    // Each row prefers the farther centre, so the two change places at every step.
    const metric = ([a]: number[], [b]: number[]) => (b > 5 === a > 5 ? 20 : 1 + a / 100 + b / 10);
    const rows = [[0], [2], [8], [10]];
    const fit = await cluster(rows, { metric, startRows: [1, 4] });
    expect(fit.iterations).toBeLessThan(6);
    expect(fit.objective).toBeCloseTo(4 + 0.2 + 2, 9);
  });

  test.each(["tanimoto", "kendall", "angle"] as const)(
    "under %s, more iterations never end worse",
    async (metric) => {
      const rows = drawn([60, 4, 21, 9]);
      for (let maxIterations = 1, before = Infinity; maxIterations < 10; maxIterations++) {
        const { objective } = await cluster(rows, { metric, startRows: [1, 2, 3], maxIterations });
        expect(objective).toBeLessThanOrEqual(before);
        before = objective;
      }
    },
  );
});

test.each(peers.scipy)("the silhouette under $metric is scikit-learn's", async (peer) => {
  const { metric, shape, silhouette } = peer;
  const options = { metric, startRows: [1, 2, 3] } as ClusterOptions;
  const analysis = await analyze(asCells(groupsFor(metric, shape)), options);
  expect(analysis.clusters).toEqual(analysis.clusters.map((_, row) => 1 + (row % 3)));
  expect(analysis.silhouette).toBeCloseTo(silhouette, 7);
});

describe.each<ClusterOptions>([
  ...METRICS.map((metric) => ({ metric })),
  { method: "kmedians", metric: "euclidean" },
  { method: "kmedians", metric: "pearson" },
])("%j", (choice) => {
  const rows = rowsFor(choice.metric, SHAPE);
  const options = { ...choice, k: 3, effort: "quick" } as const;

  test("the best fit is no worse than ten restarts", async () => {
    const few = rowsFor(choice.metric, [20, 4, 101, 1]);
    const best = await cluster(few, { ...choice, k: 3 });
    const classic = await cluster(few, { ...choice, k: 3, restarts: 10 });
    expect(best.objective).toBeLessThanOrEqual(classic.objective * (1 + 1e-12));
  });

  test("neither the rows' order nor giving a weight for repeats changes the answer", async () => {
    const weights = rows.map((_, row) => 1 + (row % 3));
    const repeated = rows.flatMap((row, at) => Array<number[]>(weights[at]).fill(row));
    const fit = await cluster(repeated, options);
    const assignments = fit.assignments.toReversed();
    expect(await cluster(repeated.toReversed(), options)).toEqual({ ...fit, assignments });
    const weighted = await cluster(rows, { ...options, weights });
    expect(weighted.objective).toBe(fit.objective);
    expect(weighted.centroids.toSorted()).toEqual(fit.centroids.toSorted());
  });

  test("predicting the fitted rows gives their clusters", async () => {
    const gappy = rows.map((row, at) => (at % 4 ? row : row.with(at % row.length, NaN)));
    const untidy = { missing: "partial", scale: "zscore", columnWeights: { V2: 3 } } as const;
    const fits = choice.metric === "haversine" ? [] : [[gappy, untidy] as const];
    for (const [own, more] of [[rows, {}] as const, ...fits]) {
      const { model, clusters, objective } = await analyze(asCells(own), { ...options, ...more });
      expect(await predict(JSON.parse(JSON.stringify(model)), asCells(own))).toMatchObject({
        clusters,
        objective: expect.closeTo(objective, objective > 1e6 ? 3 : 9),
      });
    }
  });
});

test("ten restarts do not beat the best fit among many near-equal partitions", async () => {
  for (let seed = 1; seed <= 6; seed++) {
    const rows = drawn([80, 5, 101, seed]);
    const options = { metric: "cosine", k: 2 + (seed % 4) } as const;
    const { objective } = await cluster(rows, { ...options, restarts: 10 });
    expect((await cluster(rows, options)).objective).toBeLessThanOrEqual(objective * (1 + 1e-12));
  }
});

test.each<ClusterOptions>([
  { metric: "pearson" },
  { metric: "haversine" },
  { metric: "abs-cosine", columnWeights: { "#1": 2 }, restarts: 4 },
  { method: "kmedians", init: "quantile" },
  { metric: "kendall", initFraction: 0.5 },
  { algorithm: "hartigan-wong", startRows: [3] },
  { algorithm: "dual-tree", init: "separated" },
  { init: "random-partition", emptyClusters: "drop" },
])("%j is the same with helper threads", async (choice) => {
  // Enough rows to be worth sharing.
  const rows = rowsFor(choice.metric, SHAPE.with(0, choice.metric === "haversine" ? 520 : 210));
  const options = { ...choice, k: 3 };
  const spawn = jest.fn(() => {
    const { port1, port2 } = new MessageChannel();
    expose(new HelperJob(), port2);
    return remoteHelper({ endpoint: port1, onFailure: () => {}, end: () => port1.close() });
  });
  const alone = await cluster(rows, options);
  // By this clock every search is long, so helpers are always spawned.
  let now = 0;
  const clock = jest.spyOn(performance, "now").mockImplementation(() => (now += 100));
  const helped = await clusterWith(rows, options, { count: 3, spawn });
  clock.mockRestore();
  expect(helped).toEqual(alone);
  expect(spawn).toHaveBeenCalled();
});

describe("a function as the distance", () => {
  const rows = drawn([40, 3, 1001, 1]);

  test("gives k-means if it is the squared distance", async () => {
    const metric = (a: number[], b: number[]) => sumOf(a.map((x, j) => (x - b[j]) ** 2));
    const { assignments, centroids } = await cluster(rows, { startRows: [1, 2, 3] });
    expect(await cluster(rows, { metric, startRows: [1, 2, 3] })).toMatchObject({
      assignments,
      centroids: closeTo(centroids),
    });
  });

  test.each([NaN, -1, Infinity, "1"])("is refused if it gives %p", async (result) => {
    const metric = () => result as number;
    expect(await refusalOf(() => cluster(rows, { metric, k: 2 }))).toMatch("metric is a function");
  });
});

test("k above the number of shapes is refused", async () => {
  const rows = [1, 2, 3].flatMap((size) => [
    [size, 3 * size],
    [7 * size, size],
  ]);
  for (const search of ["best", "classic"] as const) {
    const run = () => cluster(rows, { metric: "cosine", k: 3, search });
    expect(await refusalOf(run)).toMatch("Fewer than k rows differ under this metric");
  }
});
