// The limits of docs/limits.md that a table or an option can pass. Those of files and of Excel are
// tested with their readers.
import { analyze, type AnalyzeOptions } from "../../src";
import type { Phase } from "../../src/common/progress";
import { asCells } from "../fixtures/drawn";
import { noise } from "../fixtures/numbers";
import { refusalOf } from "../fixtures/refusal";

type Rows = (string | number | null)[][];

const table =
  (rows: number, columns = 2) =>
  (): Rows =>
    asCells(noise(rows, columns));
const small = table(30);
const withColumn = (rows: number, cell: (row: number) => string | number) => (): Rows =>
  table(rows, 1)().map((row, at) => [...row, at === 0 ? "Extra" : cell(at - 1)]);
const tags = (rows: number, different: number) => withColumn(rows, (row) => `t${row % different}`);

test.each<[string, () => Rows, AnalyzeOptions, string]>([
  ["numbers", tags(20_001, 5_000), { tokens: ["Extra"] }, "100,000,000 numbers"],
  ["k", small, { k: 10_001 }, "from 1 to 10,000"],
  ["k by the rows", small, { k: 31 }, "only 30 rows"],
  ["k by the distinct rows", () => [["X"], [1], [1], [2], [2]], { k: 3 }, "2 distinct rows"],
  ["values of k", small, { kRange: "2-102" }, "100"],
  ["categories", tags(402, 201), { categories: ["Extra"] }, "at most 200"],
  ["tags", tags(5_001, 5_001), { tokens: ["Extra"] }, "at most 5,000"],
  ["a value", withColumn(30, (row) => (row ? row % 7 : 1e141)), {}, "1E+140"],
  ["a weight", withColumn(30, (row) => (row ? 1 : 1e16)), { weights: "Extra" }, "1E+15"],
  ["a load", withColumn(30, (row) => (row ? 1 : 1e-16)), { load: "Extra", k: 2 }, "1E-15"],
  ["a tree", table(10_001, 1), { linkage: "average" }, "up to 10,000 rows"],
  ["density", table(20_001), { method: "density", metric: "cityblock" }, "20,000 distinct rows"],
  ["minSamples", table(25_000), { minSamples: 20_001 }, "20,000 or less"],
  ["balanced", table(5_001), { method: "balanced", k: 2_000 }, "rows times k up to"],
  ["elkan", table(10_001), { algorithm: "elkan", k: 5_000 }, "more than its 50,000,000"],
  [
    "elkan's medians",
    table(10_001),
    { method: "kmedians", algorithm: "elkan", k: 5_000 },
    "50,000,000",
  ],
  ["a map", small, { method: "som", gridSize: "101x2" }, "from 1 to 100"],
  ["rows in steps", table(101), { showSteps: true, auto: true }, "100 rows, but there are 101"],
  ["columns in steps", table(30, 11), { showSteps: true }, "10 columns, but there are 11"],
  ["k in steps", small, { showSteps: true, k: 11 }, "10 clusters, but there are 11"],
  ["centres in steps", small, { showSteps: true, centroids: noise(11, 2) }, "there are 11"],
  ["a range of k in steps", small, { showSteps: true, kRange: "11-13" }, "there are 11"],
])("the limit on %s is checked before the work", async (_, cells, options, words) => {
  const phases = new Set<Phase>();
  const run = () =>
    analyze(cells(), { ...options, onProgress: ({ phase }) => void phases.add(phase) });
  expect(await refusalOf(run)).toContain(words);
  expect([...phases].filter((phase) => phase !== "preparing")).toEqual([]);
});
