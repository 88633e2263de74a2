import { laidOut } from "../../fixtures/sheet";

const [HEADER, A, B, C] = ["Name | X | Y", "a | 1 | 9", "b | 5 | 4", "c | 2 | 7"];

test.each([
  ["remark-rows", "a source line", [HEADER, A, B, C, "Source: census"], "5"],
  ["remark-rows", "a rule", [HEADER, A, B, C, "====="], "5"],
  ["remark-rows", "a sentence", [HEADER, A, B, C, "All figures are provisional"], "5"],
  ["remark-rows", "a word under a blank row", [HEADER, A, B, C, "", "Provisional", "Draft"], "6-7"],
  ["remark-rows", "a footnote with a number", [HEADER, A, B, C, "", "Exported on | 45292"], "6"],
  [
    "remark-rows",
    "a footnote under a column of numbers",
    ["X | Y", "1 | 9", "5 | 4", "rounded"],
    "4",
  ],
  ["remark-rows", "the heading of a section", [HEADER, A, "", "South", B, C], "4"],
  [
    "remark-rows",
    "a note beside the table, and below it",
    [HEADER, A, B, C, " | | | | see me"],
    "5",
  ],
  ["remark-rows", "a title over no header", ["Readings", A, B, C], "1"],
  ["repeated-header", "the header again", [HEADER, A, " name | x | y ", B, HEADER, C], "3,5"],
  ["repeated-header", "years again", ["Name | 2022 | 2023", A, "Name | 2022 | 2023", B], "3"],
  ["unit-row", "labelled units", [HEADER, "Unit | (cm) | (kg)", A, B], "2"],
  ["unit-row", "column numbers", [HEADER, " | (1) | (2)", A, B], "2"],
  ["unit-row", "units", [HEADER, " | cm | kg", A, B], "2"],
  [
    "other-table",
    "a second table",
    [HEADER, A, B, C, "", "Rates", "Tax | Low | High", "VAT | 7 | 19"],
    "6-8",
  ],
])("%s leaves out %s", (code, _, rows, value) => {
  const { notes } = laidOut(rows).layout;
  const leftOut = notes.filter(({ fix }) => fix?.option === "keepRows");
  expect(leftOut).toMatchObject([{ code, fix: { value } }]);
});

test.each([
  ["a label with no numbers", [HEADER, A, "z", B, "y"]],
  ["a last row of missing values", [HEADER, A, B, "", "z | n/a | n/a"]],
  ["stray text", [HEADER, "z | absent | absent", A, "", "y | ill | ill", B, C]],
  ["a place called Source", [HEADER, A, B, "Source | 3 | 3"]],
  ["a label that starts with a star", [HEADER, A, B, "*New shop | 3 | 3"]],
  ["stray text at the end of one column", ["X", "1", "2", "oops"]],
])("%s is still a row of data", (_, rows) => {
  expect(laidOut(rows).layout.dataRows).toHaveLength(rows.filter(Boolean).length - 1);
});
