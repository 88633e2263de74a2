import { analyze, predict } from "../../src";
import { refusalOf } from "../fixtures/refusal";
import { readOut, sheet, tableOf } from "../fixtures/sheet";

const BODY = ["17 | 10 | | | 10", "25 | 12 | | 1 | 13", "99 | | 30 | | 30"];
const sums = (...header: string[]) => [...header, ...BODY, "Grand Total | 22 | 30 | 1 | 53"];
const COMPACT = sums(
  "Sum of Spend | Column Labels",
  "Row Labels | Bread | Milk | Wine | Grand Total",
);

test.each([
  ["compact", COMPACT],
  [
    "with numbers as column labels",
    sums("Sum of Spend | Column Labels", "Row Labels | 7 | 3 | 12 | Grand Total"),
  ],
  [
    "tabular, under a filter",
    sums("Region | (All)", "", "Sum of Spend | Offer", "Customer | 1 | 2 | 3 | Grand Total"),
  ],
  ["copied without its captions", sums("Customer | A | B | C | Grand Total")],
  ["in German", ["Zeilenbeschriftungen | A | B | C | Gesamtergebnis", ...BODY]],
])("a PivotTable of sums, %s, has labels, no total, and zero for a blank", (_, rows) => {
  expect(readOut(rows)).toMatchObject({
    labels: ["17", "25", "99"],
    values: [
      [10, 0, 0],
      [12, 0, 1],
      [0, 30, 0],
    ],
    codes: expect.arrayContaining(["values-filled"]),
  });
});

test("its model takes a new row's blanks as zero too", async () => {
  const { model } = await analyze(sheet(...COMPACT), { k: 3 });
  const { rowDistances } = await predict(model, sheet("Name | Bread | Milk | Wine", "z | | 30 | "));
  expect(rowDistances).toEqual([0]);
});

test("another rule for missing values is obeyed", () => {
  expect(readOut(COMPACT, { missing: "partial" }).values[0]).toEqual([10, NaN, NaN]);
});

test("the subtotals of its columns are left out, and the heading of a group is no row of zeros", () => {
  const { columns, values } = readOut([
    "Sum of Spend | Column Labels",
    " | 2020 | | 2020 Total | 2021 | 2021 Total | Grand Total",
    "Row Labels | Q1 | Q2 | | Q1 | | ",
    "North",
    "a | 10 | 2 | 12 | 1 | 1 | 13",
    "b | | 30 | 30 | 2 | 2 | 32",
  ]);
  expect(columns).toEqual(["2020 Q1", "2020 Q2", "2021 Q1"]);
  expect(values).toEqual([
    [10, 2, 1],
    [0, 30, 2],
  ]);
});

test("where its totals do not prove that a blank is zero, that is offered", async () => {
  const averages = ["Row Labels | A | B | Grand Total", "a | 12 | | 12", "b | | 5 | 5"];
  const { notes } = tableOf([...averages, "c | 10 | 2 | 6"]);
  expect(notes.at(-1)).toMatchObject({
    code: "rows-skipped",
    fix: { option: "missing", value: "zero" },
  });
  const untotalled = ["Row Labels | A | B", "a | 12 | ", "b | | 5"];
  expect(await refusalOf(() => tableOf(untotalled))).toContain("missing=zero");
});

test.each([
  [
    ["Row Labels | Count of ID | Sum of Pay", "10.5 | 1 | 40", "12 | 9 | 410"],
    "Count of ID,Sum of Pay",
  ],
  [["Age | Sum of Pay", "31 | 40", "45 | 410"], "Sum of Pay"],
  [["Shop | A | B | Grand Total", "a | 1 | 20 | 21", "b | 3 | 14 | 17"], "A,B"],
  [
    ["Order | Items | Tax | Grand Total", "a | 1 | 2 | 20", "b | 3 | 1 | 14"],
    "Items,Tax,Grand Total",
  ],
  [["Row Labels | Grand Total", "a | 1", "b | 3"], "Grand Total"],
])("of %j, the measures are %s", (rows, names) => {
  expect(readOut(rows).columns).toEqual(names.split(","));
});
