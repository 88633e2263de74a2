import type { Matrix } from "../common/matrix";

export function compareRows({ values, columns }: Matrix, a: number, b: number): number {
  for (let j = 0; j < columns; j++) {
    const difference = values[a * columns + j] - values[b * columns + j];
    if (difference !== 0) return difference;
  }
  return 0;
}

/**
 * The rows' indexes, sorted by their values. Random draws and rounding both follow the order in
 * which rows are visited; visiting them in this order keeps sorting a sheet from changing its answer.
 */
export function valueOrder(data: Matrix): Int32Array {
  const order = new Int32Array(data.rows).map((_, row) => row);
  return order.sort((a, b) => compareRows(data, a, b));
}

export function countDistinctRows(sorted: Matrix): number {
  let distinct = Math.min(sorted.rows, 1);
  for (let row = 1; row < sorted.rows; row++) {
    if (compareRows(sorted, row - 1, row) !== 0) distinct++;
  }
  return distinct;
}
