// Odd values are planted in tables that have none, and must be the only ones found.
import { analyze, type AnalyzeOptions, type Cell } from "../../../src";
import { findClusters } from "../../../src/analysis/analyze";
import { withDefaults } from "../../../src/analysis/options/read";
import { runSteps } from "../../../src/common/progress";
import { unusualSection } from "../../../src/report/sections/unusual-rows";
import { oddestByColumn, unusualLine } from "../../../src/report/text/unusual-rows";
import { cloud } from "../../fixtures/numbers";

const HEADINGS = ["Name", "Born", "Income", "Spend", "Complained", "Rating", "Region"];
const QUICK = { k: 2, effort: "quick", categories: ["Region"] } as const;

/** Spend is lognormal, and a complaint and the region "Isles" are rare. */
const customers = (rows = 400): Cell[][] =>
  cloud(rows, 4, 7).map(([born, income, spend, rating], i) => [
    `Customer ${String.fromCharCode(97 + (i % 26), 97 + Math.floor(i / 26))}`,
    Math.round(1970 + 10 * born),
    Math.round(60_000 + 10_000 * income),
    Math.round(100 * Math.exp(spend)),
    Number(i % 50 === 0),
    Math.max(1, Math.min(5, Math.round(4.3 + rating))),
    i === 9 ? "Isles" : "Mainland",
  ]);

function mistyped(): Cell[][] {
  const rows = customers();
  rows[10][2] = 666_666;
  rows[20][1] = 1893;
  return rows;
}

const run = (rows: Cell[][], options: AnalyzeOptions = {}) =>
  analyze([HEADINGS, ...rows], { ...QUICK, ...options });
const result = (cells: Cell[][], options = {}) =>
  runSteps(findClusters({ cells, settings: withDefaults({ k: 1, ...options }) }), {});

test("a skewed amount, a rare flag and a rare category are not unusual", async () => {
  const analysis = await run(customers(), { scale: "zscore" });
  expect([analysis.unusualRows, analysis.unusualRowCount]).toEqual([[], 0]);
  expect(unusualSection(analysis)).toContainEqual(
    expect.objectContaining({ text: "No row stands out from the others." }),
  );
});

test.each<AnalyzeOptions>([
  {},
  { scale: "robust", log: ["Income", "Spend"] },
  { scale: "zscore", method: "hierarchical", effort: undefined },
  { weights: Array.from({ length: 400 }, (_, row) => Number(row !== 10)) },
])("slips are listed in the user's units under %#", async (options) => {
  const { unusualRows, clusters } = await run(mistyped(), options);
  expect(unusualRows).toMatchObject([
    { rowNumber: 12, label: "Customer ka", cluster: clusters[10], column: "Income", among: "all" },
    { rowNumber: 22, column: "Born", value: 1893, among: "all" },
  ]);
  // As the table was made, they lie 60.7 deviations above 60,000 and 7.7 below 1970.
  expect(unusualRows[0].usual / 60_000).toBeCloseTo(1, 1);
  expect(unusualRows[0].deviations / 60.7).toBeCloseTo(1, 0);
  expect(unusualRows[1].deviations / -7.7).toBeCloseTo(1, 0);
});

test("a row may be odd only for its own cluster", async () => {
  const rows = cloud(200, 3).map((row, i) => row.map((value) => value + 20 * (i % 2)));
  rows[4][2] = 20;
  const { unusualRows, clusters } = await analyze([["a", "b", "c"], ...rows], { k: 2 });
  expect(unusualRows).toMatchObject([
    { rowNumber: 6, column: "c", among: "cluster", cluster: clusters[0], value: 20 },
  ]);
  expect(Math.abs(unusualRows[0].usual)).toBeLessThan(0.5);
});

test("one column's many slips leave room for another's, in any order of the rows", async () => {
  const rows = cloud(12_000, 2).map((row, i): Cell[] => [`Part ${i}`, ...row]);
  for (let row = 0; row < 30; row++) rows[7 * row][1] = 999;
  rows[1][2] = 9;
  const listed = async (all: Cell[][]) => {
    const analysis = await analyze([["Part", "a", "b"], ...all], { k: 1 });
    expect(analysis.unusualRowCount).toBe(31);
    expect(oddestByColumn(analysis).map(({ value }) => value)).toEqual([999, 9]);
    return analysis.unusualRows.map(({ rowNumber: _place, ...rest }) => rest);
  };
  const forwards = await listed(rows);
  expect(forwards).toHaveLength(20);
  expect(await listed(rows.reverse())).toEqual(forwards);
});

test("a slip among ten rows is measured against the other nine", async () => {
  const ages = [31, 32, 33, 34, 35, 36, 37, 38, 39, 350];
  const one = await result([["Age"], ...ages.map((age) => [age])]);
  // The nine have a variance of 7.5.
  expect(one.analysis.unusualRows[0].deviations).toBeCloseTo((350 - 35.5) / Math.sqrt(7.5), 9);
  expect(unusualLine(one)).toBe("1 row stands out. Row 11: Age is 350.0, where 35.5 is usual.");
  const turned = await result([["Age", ...ages]], { transpose: true });
  expect(unusualLine(turned)).toContain("Column K: Age is 350");
});
