import { analyze } from "../../src";
import { sheet } from "../fixtures/sheet";

const csv = (...lines: string[]) => lines.map((line) => line.split(";"));
async function note(code: string, cells, options = {}) {
  const { notes } = await analyze(cells, { k: 1, hints: { untyped: true }, ...options });
  return notes.find((note) => note.code === code)?.message;
}

test("a point that may separate thousands is pointed out", async () => {
  const message = await note("ambiguous-number", csv("Sales", "950", "1.200", "n/a", "12.000"));
  expect(message).toContain('Read "1.200" in A3 as 1.2');
});

test.each(["0.125", "2.5"])("beside %s, the point is plainly decimal", async (other) => {
  expect(await note("ambiguous-number", csv("Sales", "1.200", other))).toBeUndefined();
});

test("a row of a text file that is longer than the header is pointed out", async () => {
  const cells = csv("Name;Sales;Staff", "a;950;3;", "b;1;200;4", "c;800;5");
  expect(await note("overlong-rows", cells)).toContain("than headings in row 3,");
  expect(await note("overlong-rows", cells, { hints: {} })).toBeUndefined();
});

test.each(["10 05", "12kg 15kg"])("%s as labels get a note", async (values) => {
  const cells = csv("Spend;X", ...values.split(" ").map((value, row) => `${value};${row}`));
  expect(await note("column-as-label", cells)).toContain('column A ("Spend") as the label');
  expect(await note("column-as-label", cells, { label: "Spend" })).toBeUndefined();
});

test("names as labels get none", async () => {
  expect(await note("column-as-label", csv("Name;X", "C-001;1", "C-002;2"))).toBeUndefined();
});

test("rows that are labelled as totals are pointed out, whatever their values", async () => {
  const cells = csv("Store;X", "Total Wines;1", "b;", "c;4", "North total;9", "Average;3");
  expect(await note("possible-total", cells)).toContain(
    'Kept rows 5 ("North total") and 6 ("Average") as data',
  );
});

test("a header of years may repeat one", async () => {
  const cells = sheet("| Sales | Sales | Cost", "Store | 2022 | 2023 | 2023", "a | 1 | 2 | 3");
  expect((await analyze(cells, { k: 1 })).columns).toEqual([
    "Sales 2022",
    "Sales 2023",
    "Cost 2023",
  ]);
});

test("an ID is whole, and is not what a measure is counted by", async () => {
  const cells = sheet("Customer No | Invoice # | Sales per SKU | ID score", "1 | 7 | 3 | 0.5");
  expect((await analyze(cells, { k: 1 })).columns).toEqual(["Sales per SKU", "ID score"]);
});

test("a few remarks beside a table are not its labels", async () => {
  const cells = sheet("X |", "1 | checked", "2 |", "3 |");
  expect((await analyze(cells, { k: 1 })).rowLabels).toEqual(["Row 2", "Row 3", "Row 4"]);
});

test.each([
  [[1, 2, 3, 4, 5, 1, 2, 3, 4, 99], "Used 99 as a number in 1 cell, such as A11"],
  [[10, 700, 3, 4000, 5, 1, 2, 3, 4, -999], "missingCodes=-999"],
])("the code in %j is pointed out", async (values, message) => {
  const cells = ["X", ...values].map((value) => [value]);
  expect(await note("possible-missing-code", cells)).toContain(message);
});

test("an age of 99 is not taken for a code", async () => {
  const cells = ["Age", 18, 25, 31, 44, 52, 67, 71, 38, 29, 99].map((value) => [value]);
  expect(await note("possible-missing-code", cells)).toBeUndefined();
});
