import { laidOut } from "../fixtures/sheet";

function kindOf(heading: string, values: string[], format = "General"): string {
  const rows = [heading, ...values].map((cell, row) => `${cell} | ${row}`);
  const hints = { startsWithHeader: true, numberFormats: [format] };
  return laidOut(rows, { hints }).layout.columns[0].kind;
}

test.each([
  ["number", ["1", "2", "3"]],
  ["number", ["'1", "'0", "'0.5"]],
  ["number", ["1", "oops", "3"]],
  ["number", ["1", "n/a", "", "4"]],
  ["code", ["'007", "12", "13"]],
  ["sparse", ["1", "", "n/a"]],
  ["text", ["a", "b", "3"]],
  ["empty", ["", "#N/A", ""]],
])("the kind is %s for %j", (kind, values) => {
  expect(kindOf("X", values)).toBe(kind);
});

test("only the number format tells dates from numbers", () => {
  const kinds = ["d mmm yyyy", "#,##0"].map((format) => kindOf("X", ["45292", "45293"], format));
  expect(kinds).toEqual(["date", "number"]);
});

test.each(["ID", "CustomerID", "order_id", "Zip code", "No.", "#"])("%s is an ID", (heading) => {
  expect(kindOf(heading, ["1", "2"])).toBe("id");
});

test.each(["Paid", "Humid", "Width", "No. of rooms"])("%s is a measure", (heading) => {
  expect(kindOf(heading, ["1", "2"])).toBe("number");
});

test("headings are tidied and made distinct, and a missing one is the sheet's letter", () => {
  const hints = { origin: { row: 0, column: 2 } };
  const { columns } = laidOut(["Net   pay | net pay | 2023", "1 | 2 | 3 | 4"], { hints }).layout;
  expect(columns.map(({ name, hasHeading }) => [name, hasHeading])).toEqual([
    ["Net pay", true],
    ["net pay (2)", true],
    ["2023", true],
    ["Column F", false],
  ]);
});
