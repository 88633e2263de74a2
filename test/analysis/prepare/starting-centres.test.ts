import { readStartingCentres } from "../../../src/analysis/prepare/starting-centres";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";

const read = (rows: string[], names = ["Age", "Pay"]) => [
  ...readStartingCentres(sheet(...rows), names).values,
];

test.each([
  ["bare numbers", ["1 | 2", "3 | 4"]],
  ["numbers as text, among blanks", ["", "'1 | '2 | ", " | ", "3 | 4 | "]],
  ["named rows", ["Young | 1 | 2", "Old | 3 | 4"]],
  ["headings in another order", ["PAY | age", "2 | 1", "4 | 3"]],
  ["a result's centroid table", ["Cluster | Size | Age | Pay", "1 | 9 | 1 | 2", "2 | 8 | 3 | 4"]],
])("centres are read from %s", (_, rows) => {
  expect(read(rows)).toEqual([1, 2, 3, 4]);
});

test("years can be headings", () => {
  expect(read(["2023 | 2022", "2 | 1"], ["2022", "2023"])).toEqual([1, 2]);
});

test("a centroid table's own Size is not taken for the data's column of that name", () => {
  const rows = ["Cluster | Size | Size (2) | Pay", "1 | 99 | 1 | 2"];
  expect(read(rows, ["Size", "Pay"])).toEqual([1, 2]);
});

test("a blank range gives no centres", () => {
  expect(read([" | "])).toEqual([]);
});

test.each([
  [["Age | Pay"], "has headings but no values"],
  [["Age | Wage", "1 | 2"], 'no column headed "Pay"'],
  [["1 | 2", "3"], "Row 2 of centroids has 1 value, but the data has 2 columns"],
  [["1 | 2 | 3"], "Row 1 of centroids has 3 values"],
  [["1 | "], 'Row 1 of centroids has a blank for "Pay"'],
  [["1 | 2", "old | 4"], 'Row 2 of centroids has "old" for "Age"'],
  [["1 | 1e200"], "at most 1E+140"],
])("%j is refused", async (rows, message) => {
  expect(await refusalOf(() => read(rows))).toContain(message);
});
