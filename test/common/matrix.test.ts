import { columnOf, fromRows, pickRows, rowOf, toRows } from "../../src/common/matrix";

const ROWS = [
  [1, 2],
  [3, 4],
  [5, 6],
];

test("values lie row after row", () => {
  const matrix = fromRows(ROWS, 2);
  expect(matrix).toEqual({ values: Float64Array.of(1, 2, 3, 4, 5, 6), rows: 3, columns: 2 });
  expect(toRows(matrix)).toEqual(ROWS);
});

test("rows can be picked in any order, and more than once", () => {
  expect(toRows(pickRows(fromRows(ROWS, 2), [2, 0, 2]))).toEqual([ROWS[2], ROWS[0], ROWS[2]]);
});

test("writing to a row changes the matrix, and writing to a column does not", () => {
  const matrix = fromRows(ROWS, 2);
  rowOf(matrix, 1).fill(0);
  columnOf(matrix, 1).fill(9);
  expect([...columnOf(matrix, 1)]).toEqual([2, 0, 6]);
});
