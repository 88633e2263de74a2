import { kindOf, numberIn, showsDate, textReader } from "../../../src/table/values/cell-value";

test.each([
  [0, 0],
  [" -1.5 ", -1.5],
  ["\u00a07", 7],
  ["+.5", 0.5],
  ["3.", 3],
  ["1E-3", 0.001],
])("%j holds the number %d", (cell, number) => {
  expect(numberIn(cell)).toBe(number);
});

test.each([null, "", " ", "0x10", "Infinity", "1-2", "12 kg"])("%j holds no number", (cell) => {
  expect(numberIn(cell)).toBeNaN();
});

test.each([
  ["blank", [null, undefined, "", "  "]],
  ["missing", ["NA", "n/a", "NaN", "-", "?", "#N/A", "#DIV/0!", "#NAME?", NaN]],
  ["text", ["Nancy", "#", "#1", "-x"]],
])("these cells are %s: %j", (kind, cells) => {
  expect(cells.map(kindOf)).toEqual(cells.map(() => kind));
});

test.each([
  ["yyyy-mm-dd", true],
  ["h:mm", true],
  ["General", false],
  ['0 "days"', false],
  ["[Red]0.00", false],
  ["0;0;0;0;0;0", false],
])("whether the format %s shows a date is %s", (format, expected) => {
  expect(showsDate(format)).toBe(expected);
});

test.each([
  [45_292, "yyyy-mm-dd", "2024-01-01"],
  [7, "000", "007"],
  [1234.5, "#,##0", "1234.5"],
  ["soon", "yyyy-mm-dd", "soon"],
  [true, undefined, "TRUE"],
  [null, undefined, ""],
])("as a name, %j in the format %s reads %j", (cell, format, text) => {
  expect(textReader(format)(cell)).toBe(text);
});
