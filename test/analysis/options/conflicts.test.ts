import { analyze, type AnalyzeOptions } from "../../../src";
import { conflictsIn } from "../../../src/analysis/options/conflicts";
import type { Options } from "../../../src/analysis/options/options";
import { settingsOf } from "../../fixtures/doors";
import { refusalOf } from "../../fixtures/refusal";
import { SMALL } from "../../fixtures/tables";

const own = () => 0;

/** The first two options are the ones that clash. */
test.each<Options>([
  { centroids: [[1, 1]], method: "bisecting" },
  { startRows: [1], method: "hierarchical" },
  { minSize: 0, method: "kmeans" },
  { maxSize: 3, method: "kmedians" },
  { load: "X", method: "som" },
  { maxLoad: 3, method: "kmeans" },
  { capacities: [3, 3], method: "kmeans" },
  { linkage: "single", method: "kmeans" },
  { gridSize: "2x2", method: "kmeans" },
  { gridBounds: [0, 0, 1, 1], method: "som" },
  { showSteps: true, method: "kmedians" },
  { algorithm: "elkan", method: "minibatch" },
  { search: "best", algorithm: "lloyd" },
  { search: "best", init: "random" },
  { search: "best", candidates: 1 },
  { search: "best", initFraction: 0.5 },
  { search: "best", centroids: [[1, 1]] },
  { search: "best", startRows: [1] },
  { search: "best", restarts: 1 },
  { search: "best", showSteps: true },
  { method: "minibatch", metric: "cosine" },
  { method: "grid", metric: "cityblock" },
  { method: "kmedians", metric: "haversine" },
  { method: "kmedians", metric: "abs-pearson" },
  { method: "som", metric: "abs-cosine" },
  { linkage: "ward", metric: "pearson" },
  { algorithm: "elkan", metric: "cosine" },
  { algorithm: "hamerly", metric: own },
  { algorithm: "hartigan-wong", method: "kmedians" },
  { algorithm: "hartigan-wong", metric: "angle" },
  { algorithm: "pelleg-moore", metric: "cityblock" },
  { algorithm: "dual-tree", metric: "haversine" },
  { algorithm: "elkan", missing: "partial" },
  { method: "minibatch", missing: "partial" },
  { linkage: "ward", missing: "partial" },
  { metric: "haversine", missing: "partial" },
  { metric: "haversine", missing: "mean" },
  { metric: "haversine", scale: "zscore" },
  { metric: "haversine", log: ["X"] },
  { metric: "haversine", columnWeights: { X: 2 } },
  { metric: "haversine", categories: ["Name"] },
  { metric: "haversine", tokens: ["Name"] },
  { metric: own, columnWeights: { X: 2 } },
  { chooseBy: "gap", method: "kmedians" },
  { chooseBy: "gap", method: "balanced" },
  { chooseBy: "gap", metric: "cosine" },
  { centroids: [[1, 1]], startRows: [1] },
  { init: "first-rows", method: "bisecting" },
  { init: "farthest", method: "bisecting" },
  { init: () => [], method: "bisecting" },
  { minSize: 3, maxSize: 2 },
  { maxLoad: 3, load: undefined },
  { showSteps: true, metric: "cityblock" },
  { showSteps: true, algorithm: "hartigan-wong" },
  { showSteps: true, emptyClusters: "drop" },
])("%p is refused, naming both options, a reason and a remedy", async (options) => {
  const [first, second] = Object.keys(options);
  expect(conflictsIn(settingsOf(options))[0].options).toEqual([first, second]);
  expect(await refusalOf(() => analyze(SMALL, options))).toMatch(
    new RegExp(`^${first} is .+ and ${second} is .+, but .+\\. [A-Z].+\\.$`),
  );
});

test.each<[AnalyzeOptions, string[]]>([
  [{ method: "kmeans", batchSize: 5, patience: 1 }, ["batchSize or patience, as method is kmeans"]],
  [{ method: "hierarchical", init: "random" }, ["init, as method is hierarchical"]],
  [{ emptyClusters: "drop" }, ["emptyClusters, as search is best"]],
  [{ restarts: 2, effort: "quick" }, ["effort, as search is classic"]],
  [{ init: "random", candidates: 3 }, ["candidates, as init is random"]],
  [{ init: "farthest", restarts: 5 }, ["restarts, as init is farthest"]],
  [{ algorithm: "hartigan-wong", tolerance: 0.1 }, ["tolerance, as algorithm is hartigan-wong"]],
  [{ init: "separated", initTolerance: 1, restarts: 2, tolerance: 0.1 }, []],
])("under %j the notes name what had no say", async (options, unused) => {
  const { notes } = await analyze(SMALL, { ...options, k: 2 });
  expect(
    notes.filter(({ code }) => code === "option-unused").map(({ message }) => message),
  ).toEqual(unused.map((words) => `The run made no use of ${words}.`));
});

test.each<[Options, Options]>([
  [{}, { method: "kmeans", metric: "euclidean" }],
  [{ method: "kmedians" }, { metric: "cityblock" }],
  [{ method: "kmedians", metric: "euclidean" }, { metric: "euclidean" }],
  [{ gridBounds: [0, 0, 1, 1] }, { method: "grid", metric: "haversine" }],
  [{ minSize: 0 }, { method: "balanced" }],
  [{ load: "X" }, { method: "balanced" }],
  [{ patience: 0 }, { method: "minibatch" }],
  [{ splitBy: "spread" }, { method: "bisecting" }],
  [{ learningRate: 0.1 }, { method: "som" }],
  [{ linkage: "ward" }, { method: "hierarchical" }],
  [{ method: "hierarchical", metric: "sqeuclidean" }, { linkage: "ward" }],
  [{ method: "hierarchical", metric: "pearson" }, { linkage: "average" }],
  [{ method: "hierarchical", missing: "partial" }, { linkage: "average" }],
])("%j implies %j", (options, implied) => {
  const settings = settingsOf(options);
  expect(settings).toMatchObject(implied);
  expect(conflictsIn(settings)).toEqual([]);
});
