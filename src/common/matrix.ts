/** Numbers in one flat array, row after row. */
export interface Matrix {
  values: Float64Array;
  rows: number;
  columns: number;
}

const ROWS_IN_FLIGHT = 32;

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

/** A column without its gaps. */
export function presentIn(data: Matrix, column: number): Float64Array {
  const values = columnOf(data, column);
  let length = 0;
  for (let row = 0; row < values.length; row++) {
    if (!Number.isNaN(values[row])) values[length++] = values[row];
  }
  return values.subarray(0, length);
}

/** Adding 0 makes -0 into 0: the two are equal, and whichever came first would stand for both. */
export function pickRows(
  { values, columns }: Matrix,
  rows: ArrayLike<number>,
  picked = emptyMatrix(rows.length, columns),
): Matrix {
  const into = picked.values;
  for (let first = 0; first < rows.length; first += ROWS_IN_FLIGHT) {
    const end = Math.min(first + ROWS_IN_FLIGHT, rows.length);
    // Touching both ends of several rows lets the processor fetch them from memory side by side.
    for (let to = first; to < end; to++) {
      into[to * columns] = values[rows[to] * columns] + 0;
      into[(to + 1) * columns - 1] = values[(rows[to] + 1) * columns - 1] + 0;
    }
    for (let to = first; to < end; to++) {
      const from = rows[to] * columns;
      for (let j = 1; j < columns - 1; j++) into[to * columns + j] = values[from + j] + 0;
    }
  }
  return picked;
}

export function pickColumns(data: Matrix, places: ArrayLike<number>): Matrix {
  const { values, rows, columns } = data;
  const picked = emptyMatrix(rows, places.length);
  for (let row = 0, to = 0; row < rows; row++) {
    for (let at = 0; at < places.length; at++)
      picked.values[to++] = values[row * columns + places[at]];
  }
  return picked;
}

export function copyOf(data: Matrix): Matrix {
  return { ...data, values: data.values.slice() };
}

export function stacked(upper: Matrix, lower: Matrix): Matrix {
  const both = emptyMatrix(upper.rows + lower.rows, upper.columns);
  both.values.set(upper.values);
  both.values.set(lower.values, upper.values.length);
  return both;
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

export function evenlyWeighted(data: Matrix): WeightedRows {
  return { data, weights: new Float64Array(data.rows).fill(1) };
}

export function hasGaps({ values }: Matrix): boolean {
  for (let at = 0; at < values.length; at++) if (Number.isNaN(values[at])) return true;
  return false;
}

/** Weighted rows that are not yet copied out of their matrix: on a large table, copies are dear. */
export interface PickedRows {
  source: Matrix;
  /** Without, all the rows in their order. */
  picks?: Int32Array;
  /** Without, 1 each. */
  weights?: Float64Array;
}

export function copyOut({ source, picks, weights }: PickedRows): WeightedRows {
  const data = picks ? pickRows(source, picks) : source;
  return weights ? { data, weights } : evenlyWeighted(data);
}

export function asPicked({ data, weights }: WeightedRows): PickedRows {
  return { source: data, weights };
}

/** Those of the rows that have a weight above 0 in `weights`, with that weight. */
export function reweighted(
  { source, picks }: PickedRows,
  weights: Float64Array,
): Required<PickedRows> {
  const [keptPicks, kept] = [new Int32Array(weights.length), new Float64Array(weights.length)];
  let length = 0;
  for (let row = 0; row < weights.length; row++) {
    if (!(weights[row] > 0)) continue;
    keptPicks[length] = picks?.[row] ?? row;
    kept[length++] = weights[row];
  }
  return { source, picks: keptPicks.slice(0, length), weights: kept.slice(0, length) };
}

/** 0, 1, 2 and so on. */
export function indexes(length: number): Int32Array {
  const all = new Int32Array(length);
  for (let index = 0; index < length; index++) all[index] = index;
  return all;
}
