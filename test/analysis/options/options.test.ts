import { OPTION_NAMES, type OptionName } from "../../../src/analysis/options/options";
import { readOptions, withDefaults } from "../../../src/analysis/options/read";
import { refusalOf } from "../../fixtures/refusal";

const REFUSED: Record<OptionName, unknown[]> = {
  auto: ["maybe", 1],
  signedLog: [true],
  extremeRows: ["drop"],
  mostGaps: [-0.1, 50, "half"],
  k: [0, -1, 2.5, "2.5", "three", NaN, 10_001, true, [3]],
  kRange: ["5-2", "0-3", "two", "2-500", "10001", [1.5], true],
  chooseBy: ["aic"],
  compareK: ["maybe"],
  showSteps: [1],
  stability: ["often"],
  resamples: [1, 1_001],
  clusterNames: [true, ["x".repeat(81)]],
  scale: ["standard", 1],
  restarts: [0, 1.5, 100_001],
  seed: [-1, 0.5, 2 ** 32],
  maxIterations: [0, "many", 1_000_001],
  centroids: ["1,2", [1, 2], 3],
  header: ["maybe", 1],
  shortHeader: ["maybe", 1],
  label: [true, ["Name"]],
  columns: [[], ",", [null], true],
  hiddenRows: ["show", true],
  search: ["fast"],
  effort: ["high", 3],
  algorithm: ["quick"],
  workers: [0, 1.5, "all"],
  log: [true, [null]],
  missing: ["drop", 0],
  missingCodes: [true, [{}]],
  headerRow: [0, "A", 1.5],
  categories: [true],
  tokens: [true],
  ignore: [true],
  order: [true, "Low", "Low<low"],
  value: [true, {}],
  outcome: [true, {}],
  weights: [true, ["1"], {}],
  columnWeights: ["Age", "Age:-1", "Age:x", "Age:1,Age:2", { Age: "2" }, [1, NaN], 2],
  decimal: [",", "dot"],
  transpose: ["maybe", 1],
  keepRows: [0, "3-", "A1", "2-B", 1.5],
  skipRows: ["last row"],
  method: ["dbscan"],
  metric: ["manhattan", 1],
  init: ["best", 1],
  candidates: [0, 1.5, 101],
  initFraction: [0, 1.1, "half"],
  initTolerance: [-1, Infinity],
  sizeAdjustment: [-0.1, 2],
  varianceCut: ["median"],
  fixedCentroids: [0, "1,1", "some"],
  pinned: [{}],
  startRows: [0, "1,1", "1-3", [1.5], ","],
  tolerance: [-1e-9, "small"],
  minReassigned: [-1, 1.5],
  emptyClusters: ["kill"],
  batchSize: [0, 2.5],
  initSize: [0],
  patience: [-1],
  reassignmentRatio: [2],
  covariance: ["square", 2],
  splitBy: ["largest"],
  minSize: [-1, 0.5],
  maxSize: [0],
  load: [true, {}],
  maxLoad: [0, -5],
  capacities: [0, "4,-1", "4,many", []],
  minClusterSize: [1, 2.5],
  minSamples: [0, "few"],
  linkage: ["median"],
  gridSize: [0, "3x", "2x2x2", "101x1", 1.5],
  gridBounds: ["1,2,3", "a,b,c,d", 4],
  learningRate: [0, 1.5],
  trainingSteps: [0],
  heatMap: ["maybe"],
  groupBy: [true, {}],
  dateColumn: [true],
  amountColumn: [true],
  orderColumn: [true],
  sharesOf: [true],
  asOf: ["today", "01/02/2024", "2023-02-29", "2024-13-01", 2024],
};

test("the defaults are those documented", () => {
  expect(withDefaults({})).toEqual({
    auto: false,
    extremeRows: "count",
    k: "auto",
    kRange: [2, 3, 4, 5, 6, 7, 8, 9, 10],
    chooseBy: "silhouette",
    compareK: false,
    showSteps: false,
    stability: false,
    resamples: 50,
    scale: "none",
    seed: 1,
    maxIterations: 300,
    header: "auto",
    shortHeader: "auto",
    label: "auto",
    hiddenRows: "skip",
    missing: "skip",
    search: "auto",
    effort: "normal",
    decimal: "auto",
    transpose: false,
    method: "kmeans",
    metric: "euclidean",
    linkage: "ward",
    initTolerance: 0.3,
    sizeAdjustment: 1,
    varianceCut: "best",
    tolerance: 0,
    minReassigned: 0,
    emptyClusters: "refill",
    batchSize: 1024,
    patience: 10,
    reassignmentRatio: 0.01,
    splitBy: "spread",
    covariance: "auto",
    learningRate: 0.3,
    heatMap: false,
  });
});

test("0 and false are values, which no default replaces", () => {
  const chosen = { seed: 0, header: false };
  expect(withDefaults(readOptions(Object.entries(chosen)))).toMatchObject(chosen);
});

test.each([
  ["K", " 3 ", { k: 3 }],
  ["kRange", "8, 2 to 4", { kRange: [2, 3, 4, 8] }],
  ["kRange", [3, 5], { kRange: [3, 5] }],
  ["gridSize", "4 by 3", { gridSize: { across: 4, down: 3 } }],
  ["scale", "ZScore", { scale: "zscore" }],
  ["restarts", 100_000, { restarts: 100_000 }],
  ["seed", "4294967295", { seed: 2 ** 32 - 1 }],
  ["max-iterations", "1", { maxIterations: 1 }],
  ["Hidden rows", "Include", { hiddenRows: "include" }],
  ["header", "FALSE", { header: false }],
  ["label", 2023, { label: "2023" }],
  ["columns", 'Age, #3, "a, b"', { columns: ["Age", "#3", '"a, b"'] }],
  ["columns", ["a, b", 2023], { columns: ["a, b", "2023"] }],
  [
    "columnWeights",
    'Spend:2, "a:b":0.5',
    {
      columnWeights: {
        byColumn: [
          ["Spend", 2],
          ['"a:b"', 0.5],
        ],
      },
    },
  ],
  ["columnWeights", "2, 0", { columnWeights: { inOrder: [2, 0] } }],
  ["skipRows", "3, 10-12", { skipRows: ["3", "10-12"] }],
  ["missingCodes", [99, "refused"], { missingCodes: ["99", "refused"] }],
  ["centroids", [[1, 2]], { centroids: [[1, 2]] }],
])("%s given as %j is read as %j", (name, given, options) => {
  expect(readOptions([[name, given]])).toEqual(options);
});

test.each([undefined, null, "", " "])("a value of %j leaves an option unset", (blank) => {
  expect(readOptions([["seed", blank]])).toStrictEqual({});
});

test.each(OPTION_NAMES)("%s refuses what it cannot take, by name", async (name) => {
  for (const given of REFUSED[name]) {
    const message = await refusalOf(() => readOptions([[name, given]]));
    expect(message).toMatch(new RegExp(`^${name} is .+, but it must be .+\\.`));
  }
});

test.each([
  [{ k: 2.5 }, "k is 2.5, but it must be auto, or a whole number from 1 to 10,000."],
  [{ restarts: 0 }, "restarts is 0, but it must be a whole number from 1 to 100,000."],
  [
    { scale: "z" },
    'scale is "z", but it must be none, zscore, minmax, robust or rows. Did you mean "zscore"?',
  ],
  [{ maxIter: 5 }, 'There is no option "maxIter" here. The nearest is "maxIterations".'],
  [{ seed: 1, SEED: 2 }, "seed is set twice. Set it once."],
])("the refusal of %j gives the remedy", async (options, message) => {
  expect(await refusalOf(() => readOptions(Object.entries(options)))).toBe(message);
});
