import { laidOut } from "../../fixtures/sheet";

const DATA = ["a | 1 | 2", "b | 3 | 4", "c | 5 | 6"];

test.each([
  ["headings over numbers", ["Name | X | Y", ...DATA], 0],
  ["a blank corner", [" | X | Y", ...DATA], 0],
  ["a blank heading", ["Name | X | ", ...DATA], 0],
  ["blank rows above", ["", "", "Name | X | Y", ...DATA], 2],
  ["a title above", ["Sales", "", "Name | X | Y", ...DATA], 2],
  ["a title over a column of numbers", [" | Sales", "Name | X | Y", ...DATA], 1],
  ["a title over the only column", ["Results", "Score", "1", "2"], 1],
  ["a two-cell title over two columns", ["Source | Survey", "", "Name | X", "a | 1", "b | 2"], 2],
  ["a merged heading above", ["Who | Size | Size", "Name | X | Y", ...DATA], 1],
  ["units below", ["Name | X | Y", " | cm | kg", ...DATA], 0],
  ["years as headings", ["Country | 2022 | 2023", ...DATA], 0],
  ["years as headings under a title", ["GDP | in dollars", "Country | 2022 | 2023", ...DATA], 1],
  ["a gap in the first data row", ["Name | X | Y", "z | n/a | ", ...DATA], 0],
  ["stray text in the first data row", ["Name | X | Y", "z | tbc | 7", ...DATA], 0],
  ["stray text under a blank corner", [" | X | Y", "z | tbc | ", "y | tbc | 7", ...DATA], 0],
  ["a two-cell title over a blank corner", ["GDP | in dollars", " | 2022 | 2023", ...DATA], 1],
  ["only text in the first data row", ["Name | X", "z | absent", "a | 1", "b | 2"], 0],
  ["a title that holds a year", ["Report for | 2024", "Name | X | Y", ...DATA], 1],
  ["a title that holds numbers", ["Year | 2024 | 3", "", "Name | X | Y", ...DATA], 2],
  ["a title with a number over one measure", ["Year | 2024", "", "Name | X", "a | 1", "b | 2"], 2],
  [
    "headings merged down and across",
    ["ID | Name | Size | ", " | | X | Y", "1 | a | 1 | 2", "2 | b | 3 | 4"],
    1,
  ],
  ["repeated headings over stray text", ["Name | X | X", "z | tbc | 7", ...DATA], 0],
  ["a note beside the title", ["Sales | | | | checked | by | us", "Name | X | Y", ...DATA], 1],
  [
    "years that come again",
    ["Country | 2022 | 2023", ...DATA, "Country | 2022 | 2023", ...DATA],
    0,
  ],
  [
    "hours over decimals",
    ["Gene | 0 | 2 | 8", "a | 1.5 | 1 | 2", "b | 3 | 0.5 | 1", "c | 1 | 1 | 7.5"],
    0,
  ],
  ["numbers under a blank corner", [" | 1 | 2 | 3", "a | 5 | 1 | 2", "b | 3 | 9 | 1"], 0],
  [
    "ages after a total",
    ["Area | All ages | 0 | 1 | 2", "a | 5600 | 600 | 610 | 630", "b | 3100 | 301 | 312 | 333"],
    0,
  ],
  ["amounts as text", ["Name | X", "a | $1,5", "b | $2"], 0],
  ["nothing but text", ["Name | Town", "a | Leeds"], 0],
])("the header is found with %s", (_, rows, headerRow) => {
  expect(laidOut(rows).layout.headerRow).toBe(headerRow);
});

test.each([
  ["numbers alone", ["1 | 2", "3 | 4"]],
  ["labelled numbers", DATA],
  ["a single row", ["a | 1 | 2"]],
  ["numbers stored as text", ["'1 | '2", "'3 | '4"]],
  ["a missing value first", ["n/a", "1", "2"]],
  ["a title over bare numbers", ["Readings", "1 | 2", "3 | 4"]],
  ["stray text further down", ["a | 1", "b | absent", "c | 3", "d | 4"]],
  ["a first value such as <5", ["z | <5 | 4", ...DATA]],
  ["rising numbers", ["a | 1 | 2 | 3", "b | 4 | 1 | 9", "c | 2 | 2 | 2", "d | 7 | 1 | 1"]],
  ["years as data", ["1950 | 2001", "1962 | 2010", "1971 | 2020"]],
])("there is no header in %s", (_, rows) => {
  expect(laidOut(rows).layout.headerRow).toBeNull();
});
