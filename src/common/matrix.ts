/** Numbers in one flat array, row after row. */
export interface Matrix {
  values: Float64Array;
  rows: number;
  columns: number;
}

export function emptyMatrix(rows: number, columns: number): Matrix {
  return { values: new Float64Array(rows * columns), rows, columns };
}

/** A view, not a copy. */
export function rowOf({ values, columns }: Matrix, row: number): Float64Array {
  return values.subarray(row * columns, (row + 1) * columns);
}

export function columnOf({ values, rows, columns }: Matrix, column: number): Float64Array {
  const copy = new Float64Array(rows);
  for (let row = 0; row < rows; row++) copy[row] = values[row * columns + column];
  return copy;
}

export function pickRows({ values, columns }: Matrix, rows: ArrayLike<number>): Matrix {
  const picked = emptyMatrix(rows.length, columns);
  for (let to = 0; to < rows.length; to++) {
    const from = rows[to] * columns;
    for (let j = 0; j < columns; j++) picked.values[to * columns + j] = values[from + j];
  }
  return picked;
}

export function fromRows(rows: readonly ArrayLike<number>[], columns: number): Matrix {
  const matrix = emptyMatrix(rows.length, columns);
  rows.forEach((row, index) => matrix.values.set(row, index * columns));
  return matrix;
}

export function toRows(matrix: Matrix): number[][] {
  return Array.from({ length: matrix.rows }, (_, row) => Array.from(rowOf(matrix, row)));
}

/** Above this, a sum of squared differences could overflow. */
export const LARGEST_VALUE = 1e140;

/** A row of weight 2 counts as that row twice. */
export interface WeightedRows {
  data: Matrix;
  weights: Float64Array;
}

export function hasGaps({ values }: Matrix): boolean {
  return values.includes(NaN);
}
