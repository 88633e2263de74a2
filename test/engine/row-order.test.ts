import { countDistinctRows, valueOrder } from "../../src/engine/row-order";
import { columnMatrix, matrixOf } from "../fixtures/numbers";

test("rows sort by their first column, then by the next", () => {
  const rows = [
    [10, 0],
    [2, 5],
    [2, -1],
    [-3, 9],
  ];
  expect([...valueOrder(matrixOf(rows))]).toEqual([3, 2, 1, 0]);
});

test.each([
  [[], 0],
  [[2, 2, 2, 7, 7], 2],
  [[-0, 0], 1],
  [[1.7e12, 1.7e12 + 1], 2],
])("%j has %i distinct rows", (values, distinct) => {
  expect(countDistinctRows(columnMatrix(...values))).toBe(distinct);
});
