import { shownText } from "../../../src/report/style/number-formats";
import { noise } from "../../fixtures/numbers";
import { sheet } from "../../fixtures/sheet";
import { all, attribute, first, writeResult } from "../../workbook/file/write/written";
import { expectLaidOut, planOf, tableWith, wordsOf } from "../planned";

const CUSTOMERS = sheet(
  "Who | Age | Member | Spend | Bought",
  "a | 20 | 0 | 10 | 0",
  "b | 22 | 0 | 10 | 0",
  "c | 24 | 1 | 20 | 1",
  "d | 60 | 1 | 60 | 1",
  "e | 64 | 1 | 100 | 1",
);
const WORTH = { k: 2, columns: ["Age", "Member"], value: "Spend", outcome: "Bought" };

test("the summary gives each cluster's worth and traits, and leaves the scores to the details", async () => {
  const plan = await planOf(CUSTOMERS, { ...WORTH, clusterNames: ["Young", "Old"] });
  const summary = { ...plan, details: undefined };
  expect(wordsOf(summary)).toContain(
    "Cluster 2 (Old) has 40% of the rows and 80% of Spend. Bought rate is highest in cluster 2 (Old): 100%, against 60% overall.",
  );
  expect(tableWith(summary, "Name")).toMatchObject({
    Rows: [3, 2],
    "Share of Spend": [0.2, 0.8],
    "Bought rate": [expect.closeTo(1 / 3), 1],
  });
  const apart = "What sets it apart (its average vs that of all rows)";
  expect(tableWith(summary, apart)[apart]).toEqual([
    "Age 22.0 vs 38.0; Member 33% vs 60%",
    "Age 62.0 vs 38.0; Member 100% vs 60%",
  ]);
  expect(plan.charts[1].chart.series).toMatchObject([
    { values: [0.6, 0.4] },
    { values: [0.2, 0.8] },
  ]);
  expect(JSON.stringify(summary)).not.toMatch(/Sum of squares|Explained|Davies/);
  expect(tableWith(plan.details!, "Explained")).toHaveProperty("Sum of squares");
});

test("centroids have even decimals, flags are percentages, and only amounts are shared out", async () => {
  const plan = await planOf(CUSTOMERS, { k: 2, columns: ["Age", "Member", "Spend"] });
  const { columns } = plan.tables.find(({ tableName }) => tableName === "Centroids")!;
  const shown = columns
    .slice(2)
    .map(({ values, numberFormat }) => shownText(values[0], numberFormat));
  expect(shown).toEqual(["22.00", "33%", "13.33"]);
  const [, , totals] = plan.details!.tables;
  expect(totals.columns[0].values).toEqual(["(Rows)", "Spend"]);
});

test.each([2, 5, 6, 8])(
  "with %i clusters and much to say, the assignments begin by row 60",
  async (k) => {
    const rows = noise(60, 30).map((row, at) => [
      at === 3 ? "n/a" : 1_000 * row[0],
      ...row.slice(1),
      at,
      at % 2,
    ]);
    const headings = rows[0].map((_, j) => `A rather long heading of question ${j}`);
    const [value, outcome] = headings.slice(-2);
    const plan = await planOf([headings, ...rows], {
      k,
      value,
      outcome,
      restarts: 1,
      maxIterations: 1,
    });
    const [centroids, assignments] = plan.tables.filter(({ tableName }) => tableName);
    expect(wordsOf({ ...plan, details: undefined })).toMatch(
      /outweighs the others.*1 of 60 rows was left out/,
    );
    expect(assignments.at.row + 2).toBeLessThanOrEqual(60);
    const { rows: printed } = plan.print!.area;
    expect(plan.charts.map(({ area }) => area.row + area.rows)).toEqual([printed, printed]);
    expect(printed).toBeLessThan(centroids.at.row);
    expectLaidOut(plan);
  },
);

test.each([6, 7, 8])("with %i clusters, their traits stand below them, two abreast", async (k) => {
  const plan = await planOf([["Age", "Pay"], ...noise(40, 2)], { k, restarts: 1 });
  const [sizes, traits] = plan.tables.map(({ columns }) =>
    columns.filter(({ heading }) => heading),
  );
  expect(sizes.map(({ heading }) => heading)).toEqual(["No.", "Name", "Rows", "Share"]);
  const numbers = [...traits[0].values, ...traits[2].values].filter(Boolean);
  expect(numbers).toEqual([1, 2, 3, 4, 5, 6, 7, 8].slice(0, k));
  expectLaidOut(plan);
});

test("shapes are handed over as a profile plot, in the sheet's order and without totals", async () => {
  const genes = sheet(
    "Gene | 0h | 1h | 2h",
    "a | 10 | 30 | 3000",
    "b | 2 | 9 | 200",
    "c | 2600 | 20 | 1",
    "d | 200 | 50 | 3",
  );
  const plan = await planOf(genes, { k: 2, scale: "rows", log: ["all"] });
  expect(plan.charts[1].chart).toMatchObject({ kind: "line", categories: ["0h", "1h", "2h"] });
  expect(tableWith(plan, "All rows").Column).toEqual(["0h", "1h", "2h"]);
  expect(JSON.stringify(plan.tables)).toContain("2h: 1,600 vs 801");
  expect(wordsOf(plan)).toContain("were taken of all columns.");
  expect(wordsOf(plan)).not.toContain("share of the total");
});

test("a survey's long questions go by their telling words, over a key to the answers", async () => {
  const answers = sheet(
    "Do you ever recline your seat when you fly on a long trip? | Age",
    "Never | 20",
    "Never | 22",
    "Always | 60",
  );
  const plan = await planOf(answers, { k: 2, order: "Never<Sometimes<Always" });
  const summary = { ...plan, details: undefined };
  expect(tableWith(summary, "All rows").Column).toContain("recline seat");
  expect(JSON.stringify(summary.tables)).toContain("recline seat 3.0 vs 1.7");
  expect(wordsOf(summary)).toContain("Answers count from 1 (Never) to 3 (Always).");
});

test("the coordinates of a step have the same decimals", async () => {
  const points = sheet("x | y", "2 | 10", "1 | 2", "2 | 5");
  const plan = await planOf(points, { k: 2, startRows: [1, 2], showSteps: true });
  const { columns } = plan.details!.tables.find(
    ({ columns }) => columns[0].heading === "New mean",
  )!;
  const shown = columns
    .slice(1)
    .map(({ values, numberFormat }) => shownText(values[1], numberFormat));
  expect(shown).toEqual(["1.500", "3.500"]);
});

test("in a file, the sheets link to each other, and the charts read from the details", async () => {
  const plan = await planOf(CUSTOMERS, WORTH);
  const written = await writeResult(plan, "Cluster Analysis (4)");
  const method = plan.details!.texts.find(
    ({ text, style }) => text === "Method" && style === "heading",
  )!;
  expect(attribute(written.sheet(1), "hyperlink", "location")).toContain(
    `'Cluster Details (4)'!A${method.at.row + 1}`,
  );
  expect(attribute(written.sheet(2), "hyperlink", "location")).toContain(
    "'Cluster Analysis (4)'!A1",
  );
  expect(attribute(written.sheet(2), "brk", "id").map(Number)).toEqual(plan.details!.print!.breaks);
  expect(attribute(written.part("workbook"), "workbookView", "activeTab")[0] ?? "0").toBe("0");
  const [, worth] = all(written.part("charts/chart2"), "c:val");
  expect(first(worth, "c:f").textContent).toMatch(/^'Cluster Details \(4\)'!/);
  expect(all(worth, "c:v").map(({ textContent }) => textContent)).toEqual(["0.2", "0.8"]);
});
