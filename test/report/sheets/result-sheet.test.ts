import { table, text } from "../../../src/report/plan/blocks";
import { layOut } from "../../../src/report/plan/layout";
import type { SheetPlan, TableColumn } from "../../../src/report/plan/sheet-plan";
import { nextResultName } from "../../../src/report/sheets/sheet-names";
import { shownText } from "../../../src/report/style/number-formats";
import { SHEET_ROWS } from "../../../src/table/address";
import { noise, oneColumn } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";
import { fourGroups, IRIS, SMALL } from "../../fixtures/tables";
import { expectLaidOut, onBoth, planOf } from "../planned";

const named = (plan: SheetPlan, name: string) => plan.tables.find((t) => t.tableName === name)!;
const contents = (plan: SheetPlan, name: string) =>
  named(plan, name).columns.map(({ heading, values }) => [heading, ...values]);

test("the name is one above the highest, whatever its case", () => {
  expect(nextResultName(["Sheet1"])).toBe("Cluster Analysis (1)");
  expect(nextResultName(["Cluster Details (3)"])).toBe("Cluster Analysis (4)");
  expect(nextResultName(["cluster analysis (9)", "Cluster Analysis (2)"])).toBe(
    "Cluster Analysis (10)",
  );
});

test("the tables hold a worked case", async () => {
  const plan = await planOf(sheet("Who | X", "a | 1", "b | n/a", "c | 3", "d | 10"), { k: 2 });
  expect(contents(plan, "Centroids")).toEqual([
    ["Cluster", 1, 2],
    ["Size", 2, 1],
    ["X", 2, 10],
  ]);
  expect(contents(plan, "Assignments")).toEqual([
    ["Who", "a", "b", "c", "d"],
    ["Cluster", 1, null, 1, 2],
    ["Distance", 1, null, 1, 0],
    ["Why skipped", null, 'B3 holds "n/a", not a number', null, null],
    ["Silhouette", expect.closeTo(7 / 9), null, expect.closeTo(5 / 7), 0],
    ["Also near", null, null, null, null],
    ["Cluster name", "Low X", null, "Low X", "High X"],
  ]);
  expect(onBoth(plan).texts.map(({ text }) => text)).toContainEqual(
    expect.stringMatching(/Skipped 1 of 4/),
  );
});

test("a user's heading gives way to ours, and a missing one is Row Title", async () => {
  const clash = await planOf(sheet("distance | size", "a | 1", "b | 2"), { k: 2 });
  expect(contents(clash, "Centroids")[2][0]).toBe("size (2)");
  expect(contents(clash, "Assignments")[0][0]).toBe("distance (2)");
  const bare = await planOf(oneColumn(1, 2), { k: 2 });
  expect(contents(bare, "Assignments")[0]).toEqual(["Row Title", "Row 1", "Row 2"]);
});

test("centroids take the user's number formats", async () => {
  const hints = { numberFormats: ["General", "0.0%", "$#,##0"] };
  const { columns } = named(await planOf(SMALL, { k: 2, hints }), "Centroids");
  expect(columns.slice(2).map(({ numberFormat }) => numberFormat)).toEqual(["0.0%", "$#,##0"]);
});

test.each([
  ["iris", IRIS, 3],
  ["one column", oneColumn(1, 2, 9), 1],
  ["many columns", noise(30, 60), 12],
  ["more clusters than a chart has series", noise(300, 2), 260],
])("nothing overlaps, and the assignments come last: %s", async (_, cells, k) => {
  const plan = await planOf(cells, { k, restarts: 1 });
  expectLaidOut(plan);
  expect(plan.charts[0].chart.series.length).toBe(Math.min(k + 1, 255));
});

test.each([
  [2, 2],
  [12, 2],
  [2, 40],
  [12, 40],
])("at k=%i and %i columns, every number is short and fits its column", async (k, columns) => {
  const cells = noise(60, columns).map((row) => row.map((value, j) => value * 7 ** (j % 9)));
  const plan = await planOf(cells, { k, restarts: 1, compareK: true });
  const overflows = ({ tables, columnWidths }: SheetPlan) =>
    tables.flatMap(({ at, columns }) =>
      columns.flatMap(({ values, numberFormat, numberFormats }, j) =>
        values
          .map((value, row) =>
            typeof value === "number" ? shownText(value, numberFormats?.[row] ?? numberFormat) : "",
          )
          .filter(({ length }) => length > Math.min(columnWidths[at.column + j], 14)),
      ),
    );
  expect([plan, plan.details!].flatMap(overflows)).toEqual([]);
});

test("rows whose labels repeat can be traced to the sheet", async () => {
  const plan = await planOf(sheet("Who | X", "a | 1", "a | 3", "d | 10"), { k: 2, label: "Who" });
  expect(contents(plan, "Assignments")).toContainEqual(["Source row", 2, 3, 4]);
});

test("a cluster has one colour in both tables and the chart", async () => {
  const plan = await planOf(IRIS, { k: 8 });
  const fills = plan.charts[0].chart.series.slice(0, 8).map(({ marker }) => marker.fill);
  expect(new Set(fills).size).toBe(8);
  for (const { colourRules } of [
    named(plan, "Centroids").columns[0],
    named(plan, "Assignments").columns[1],
  ]) {
    expect(colourRules).toMatchObject(fills.map((fill, label) => ({ equals: label + 1, fill })));
  }
});

test("a chart of a sample says so", async () => {
  const { charts } = await planOf(fourGroups(4_000, 3), { k: 4, restarts: 1 });
  expect(charts[0].chart.title).toBe("The clusters (2,000 of 4,000 rows)");
});

describe("a table that is too long to go below", () => {
  const placed = (rows: number) => {
    const columns: TableColumn[] = [{ heading: "A", values: Array(rows).fill(1), align: "left" }];
    return layOut([text("Title"), text("Heading")], table(columns, "Long")).tables[0].at;
  };

  test("goes to the right, from the first row", () => {
    expect(placed(SHEET_ROWS - 3)).toEqual({ row: 2, column: 0 });
    expect(placed(SHEET_ROWS - 2)).toEqual({ row: 0, column: 13 });
  });

  test("is refused if it does not fit there either", async () => {
    expect(await refusalOf(() => placed(SHEET_ROWS))).toContain("does not fit on a sheet");
  });
});

test("the options on the sheet include the corrections and the starting centres", async () => {
  const cells = sheet("Id | Net, USD | Y", "7 | 1 | 5", "8 | 2 | 0");
  const options = { columns: ["#2"], label: "none", centroids: [[2], [1]] };
  expect(onBoth(await planOf(cells, options)).texts.map(({ text }) => text)).toEqual(
    expect.arrayContaining([
      'k=2; scale=none; search=classic; seed=1; maxIterations=300; restarts=1; label=none; columns="Net, USD"',
      "Starting centres: (2) (1)",
    ]),
  );
});

test("a crowded profile chart has a row of its own, and the 20 most telling columns", async () => {
  const { charts, print } = (await planOf(noise(60, 40), { k: 12, restarts: 1 })).details!;
  expect(charts[0].chart.title).toBe("Profiles (20 of 40 columns)");
  expect(charts[0].area.column).toBe(0);
  expect(charts[0].area.columns).toBeGreaterThan(print!.area.columns / 2);
});

test("charts tell long headings apart", async () => {
  const headings = ["price", "staff"].map((topic) => `How satisfied are you with the ${topic}`);
  const cells = [headings, [1, 5], [1, 5], [1, 5], [5, 1], [5, 1]];
  const [, sizes, profile] = onBoth(await planOf(cells, { k: 2 })).charts;
  expect(sizes.chart).toMatchObject({
    categories: ["1: Low price, high staff", "2: High price, low staff"],
  });
  expect(profile.chart).toMatchObject({ categories: ["…price", "…staff"] });
});
