import { laidOut } from "../../fixtures/sheet";

function kindOf(heading: string, values: string[], format = "General"): string {
  const rows = [heading, ...values].map((cell, row) => `${cell} | ${row / 2}`);
  const hints = { startsWithHeader: true, numberFormats: [format] };
  return laidOut(rows, { hints }).layout.columns[0].kind;
}

test.each([
  ["number", ["1", "2", "3"]],
  ["number", ["'1", "'0", "'0.5"]],
  ["number", ["1", "oops", "3"]],
  ["number", ["1", "n/a", "", "4"]],
  ["code", ["'007", "12", "13"]],
  ["number", ["TRUE", "false", "TRUE"]],
  ["constant", ["5", "5", ""]],
  ["date", ["2024-01-31", "3 Feb 2024", "n/a"]],
  ["date", ["31.01.2024", "2024-01-31T10:00:00Z", "1/2/24"]],
  ["text", ["1-2", "MARCH1", "SEPT2"]],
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

test.each([
  "ID",
  "CustomerID",
  "order_id",
  "Zip code",
  "No.",
  "#",
  "Account Number",
  "custid",
  "Unnamed: 0",
])("%s is an ID", (heading) => {
  expect(kindOf(heading, ["1", "2"])).toBe("id");
});

test.each([
  "Paid",
  "Humid",
  "Width",
  "No. of rooms",
  "PAID",
  "NO2",
  "Mobile",
  "Price index",
  "Number of stores",
])("%s is a measure", (heading) => {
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

const upTo = (last: number, step = 1) =>
  Array.from({ length: last }, (_, row) => `${1 + row * step}`);

test.each([
  ["serial", "a long run under any heading", "Lfd", upTo(30)],
  ["serial", "the same run, sorted otherwise", "Lfd", upTo(30).sort()],
  ["serial", "a short run under a heading that hints at it", "Index", upTo(5)],
  ["serial", "different numbers under such a heading", "Customer", ["1017", "4004", "2500"]],
  ["serial", "a textbook's points", "Point", upTo(8)],
  ["id", "a phone number", "Phone", ["5550123", "5550177"]],
  ["date", "dates without their format", "Order date", ["45001", "45100"]],
  ["date", "dates as eight digits", "Date", ["20240105", "20231201"]],
  ["number", "an index that measures", "Index", ["104", "98", "121"]],
  ["serial", "a run from 0 with no heading", "", ["0", "1", "2"]],
  ["number", "a textbook's 1 to 8", "A", upTo(8)],
  ["number", "a long run of ages", "Age", upTo(60)],
  ["number", "different numbers that are no run", "Lfd", upTo(30, 3)],
  ["number", "an index that repeats", "Index", ["100", "104", "100"]],
  ["year", "the year", "Year", ["2007", "2008", "2007"]],
  ["number", "a measure in years", "Year built", ["1907", "2008", "1967"]],
])("the kind is %s for %s", (kind, _, heading, values) => {
  expect(kindOf(heading, values)).toBe(kind);
});

test("a heading that is merged down comes from the row above", () => {
  const { columns } = laidOut([
    "Name | Size | | Age",
    " | X | Y | ",
    "a | 1 | 2 | 3",
    "b | 3 | 4 | 5",
  ]).layout;
  expect(columns.map(({ name }) => name)).toEqual(["Name", "Size X", "Size Y", "Age"]);
});

test("headings that are dates read as the sheet shows them", () => {
  const dateCells = [1, 2].map((column) => ({ row: 0, column, numberFormat: "mmm yy" }));
  const { layout } = laidOut(["Shop | 45292 | 45323", "a | 1 | 2", "b | 3 | 5"], {
    hints: { dateCells },
  });
  expect(layout.columns.map(({ name }) => name)).toEqual(["Shop", "Jan 24", "Feb 24"]);
});
