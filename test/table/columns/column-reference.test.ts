import { findColumn } from "../../../src/table/columns/column-reference";
import { refusalOf } from "../../fixtures/refusal";
import { laidOut } from "../../fixtures/sheet";

const { columns } = laidOut(['Net pay | 2023 | #1 | a, b | 5" disk', "1 | 2 | 3 | 4 | 5"]).layout;

test.each([
  [" NET  pay ", 0],
  ["2023", 1],
  ["#1", 0],
  ["#5", 4],
  ['"#1"', 2],
  ['"a, b"', 3],
  ['5" disk', 4],
  ['"5"" disk"', 4],
])("%s finds the column at index %i", (reference, index) => {
  expect(findColumn(columns, reference, "label").index).toBe(index);
});

test.each([
  ["Net pya", 'label names "Net pya", but no column has that heading. Did you mean "Net pay"?'],
  ["#0", "label names #0, but the data has 5 columns. Use a heading, or #1 to #5."],
  ["#6", "label names #6, but the data has 5 columns. Use a heading, or #1 to #5."],
])("%s is refused", async (reference, message) => {
  expect(await refusalOf(() => findColumn(columns, reference, "label"))).toBe(message);
});

test.each(["Age", "#1"])("with no cells at all, the refusal of %s says so", async (reference) => {
  expect(await refusalOf(() => findColumn([], reference, "label"))).toContain("there is no data");
});
