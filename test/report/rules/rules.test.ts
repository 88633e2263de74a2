import { DuckDBInstance } from "@duckdb/node-api";
import { growTree, type RuleNode } from "../../../src/analysis/describe/rules/rule-tree";
import { roundestIn, type Rules } from "../../../src/analysis/describe/rules/rules";
import { analyze, type AnalyzeOptions, type Cell } from "../../../src/index";
import { rulesSql } from "../../../src/report/rules/code";
import { rulesSection } from "../../../src/report/sections/rules";
import { findClusters } from "../../fixtures/doors";
import { asCells, drawn } from "../../fixtures/drawn";
import peer from "../../fixtures/peers/trees.json";
import { sheet } from "../../fixtures/sheet";
import { tableOf } from "../scoring/sql/tables";
import { CASES, clustersBy } from "./cases";

async function rulesFor(cells: Cell[][], options: AnalyzeOptions) {
  const { rules, clusters } = await analyze(cells, options);
  const given = clustersBy(rules as Rules, cells);
  const counted = given.filter((own, row) => own === clusters[row]).length / given.length;
  return { ...(rules as Rules), counted };
}

test.each(peer.cases)("as accurate as scikit-learn: $shape", ({ shape, k, accuracy }) => {
  const rows = drawn(shape);
  const squares = (row: number[]): number[] =>
    rows.slice(0, k).map((start) => row.reduce((sum, x, j) => sum + (x - start[j]) ** 2, 0));
  const labels = Int32Array.from(rows, (row) => squares(row).indexOf(Math.min(...squares(row))));
  const variables = rows[0].map((_, j) => ({ values: Float64Array.from(rows, (row) => row[j]) }));
  const weights = new Float64Array(rows.length).fill(1);
  const root = growTree({ variables, labels, weights, k }, 2 * k);
  const leafOf = (row: number[], node = root): RuleNode => {
    if (!node.fork) return node;
    const { split, sides } = node.fork;
    return leafOf(row, sides[row[split.variable] <= split.atMost ? 0 : 1]);
  };
  const right = rows.filter((row, at) => leafOf(row).label === labels[at]);
  expect(new Set(rows.map((row) => leafOf(row))).size).toBeLessThanOrEqual(2 * k);
  expect(right.length / rows.length).toBeGreaterThanOrEqual(accuracy - 0.003);
});

test.each([
  [61.7, 64.2, 63],
  [58, 62, 60],
  [3, 4, 3],
  [0.21, 0.1 + 0.2, 0.25],
  [-2, 7, 0],
  [0.29, 0.31, 0.3],
  [-1_730, -1_240, -1_500],
  [1, 1 + 2 ** -52, 1],
])("the roundest number from %d to %d is %d", (below, above, round) => {
  expect(roundestIn({ below, above })).toBe(round);
});

test.each(Object.entries(CASES))("%s: in any order, and in DuckDB", async (_, [cells, options]) => {
  const { counted, ...rules } = await rulesFor(cells, options);
  expect(rules.accuracy).toBe(counted);
  expect(counted).toBeGreaterThan(0.85);
  const result = await findClusters([cells[0], ...cells.slice(1).reverse()], options);
  expect(result.analysis.rules).toEqual(rules);

  const instance = await DuckDBInstance.create(":memory:", { threads: "1" });
  const database = await instance.connect();
  await database.run(tableOf({ cells, types: { Paid: "BOOLEAN" } }));
  const sql = `SELECT ${rulesSql(rules.leaves, result.ruleColumns)} FROM data ORDER BY place`;
  const answers = (await database.runAndReadAll(sql)).getRows().flat();
  database.closeSync();
  instance.closeSync();
  expect(answers).toEqual(clustersBy(rules, cells));
});

test("a weight of 3 is the row three times", async () => {
  const [header, ...rows] = CASES.numbers[0];
  const options = CASES.numbers[1];
  const weights = rows.map((_, at) => (at < 30 ? 3 : 1));
  const repeated = rows.flatMap((row, at) => Array<Cell[]>(weights[at]).fill(row));
  // Clusters are numbered by their rows, which differ.
  const gist = ({ accuracy, leaves }: Rules) => ({
    accuracy,
    leaves: new Set(leaves.map(({ conditions, coverage }) => ({ conditions, coverage }))),
  });
  expect(gist(await rulesFor([header, ...rows], { ...options, weights }))).toEqual(
    gist(await rulesFor([header, ...repeated], options)),
  );
});

test("rules that were grown on a sample are counted on all the rows", async () => {
  const cells = asCells(drawn([21_000, 2, 100_001, 1]));
  const { accuracy, counted } = await rulesFor(cells, { k: 3, restarts: 1, maxIterations: 3 });
  expect(accuracy).toBe(counted);
});

describe("the section", () => {
  const textOf = async (cells: Cell[][]): Promise<string> =>
    JSON.stringify(rulesSection(await findClusters(cells, { k: 3, scale: "zscore" })));
  const rows = [
    "10 | 0",
    "12 | 0",
    "14 | 0",
    "13 | 0",
    "11 | 1",
    "13 | 1",
    "92 | 0",
    "94 | 0",
    "93 | 0",
  ];

  it("tells a worked case in words, as a formula and as SQL", async () => {
    const text = await textOf(sheet("MntMeat | Teenager", ...rows));
    expect(text).toContain("These 3 rules give 100.0% of the rows their cluster.");
    expect(text).toContain("Meat up to 50 and no Teenager");
    expect(text).toContain("IF(AND(A2<=50,B2<=0),1,");
    expect(text).toContain('WHEN \\"MntMeat\\"<=50 AND \\"Teenager\\"<=0 THEN 1');
  });

  it("gives no formula that would misread the cells", async () => {
    const text = await textOf(sheet("MntMeat | Teenager", ...rows.map((row) => `$${row}`)));
    expect(text).toContain("There is no formula or SQL");
  });
});
