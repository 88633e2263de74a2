import { emptyMatrix, LARGEST_VALUE, type Matrix } from "../../common/matrix";
import { Refusal, say } from "../../common/message";
import { count, quote } from "../../common/wording";
import { keepsGaps, withZeroedGaps, type MissingRule } from "../../table/missing";

export type ClusterData = readonly ArrayLike<number>[] | Matrix;

/** What a program gave, checked. */
export function matrixOf(data: ClusterData, missing: MissingRule): Matrix {
  const matrix = isMatrix(data) ? checkedShape(data) : matrixFromRows(data);
  checkValues(matrix, keepsGaps(missing));
  return withZeroedGaps(matrix, missing);
}

function isMatrix(data: ClusterData): data is Matrix {
  return ArrayBuffer.isView((data as Matrix | null)?.values);
}

function checkedShape(matrix: Matrix): Matrix {
  const { values, rows, columns } = matrix;
  const isCount = (number: number): boolean => Number.isInteger(number) && number > 0;
  if (!isCount(rows) || !isCount(columns) || values.length !== rows * columns) {
    throw new Refusal(
      `data has ${count(values.length, "value")} for ${rows} rows by ${columns} columns. ` +
        "Give at least one row and one column, and a value for each cell.",
    );
  }
  return matrix;
}

function matrixFromRows(rows: readonly ArrayLike<number>[]): Matrix {
  if (!Array.isArray(rows) || !(rows[0] as ArrayLike<number> | undefined)?.length) {
    throw new Refusal(
      "data must be one or more rows of numbers, such as [[1, 2], [3, 4]], " +
        "or { values, rows, columns } with a Float64Array.",
    );
  }
  const matrix = emptyMatrix(rows.length, (rows[0] as ArrayLike<number>).length);
  for (let index = 0; index < matrix.rows; index++) {
    const row = rows[index] as ArrayLike<unknown> | undefined;
    if (row?.length !== matrix.columns) {
      throw new Refusal(
        `data[${index}] has ${count(row?.length ?? 0, "value")}, but data[0] has ` +
          `${matrix.columns}. Give every row the same length.`,
      );
    }
    for (let column = 0; column < matrix.columns; column++) {
      const value = row[column];
      if (typeof value !== "number") throw unusable(value, index, column);
      matrix.values[index * matrix.columns + column] = value;
    }
  }
  return matrix;
}

function checkValues({ values, columns }: Matrix, mayHaveGaps: boolean): void {
  for (let at = firstOddValue(values, 0); at >= 0; at = firstOddValue(values, at + 1)) {
    if (mayHaveGaps && Number.isNaN(values[at])) continue;
    throw unusable(values[at], Math.floor(at / columns), at % columns);
  }
}

function firstOddValue(values: Float64Array, from: number): number {
  for (let at = from, largest = LARGEST_VALUE; at < values.length; at++) {
    if (!(Math.abs(values[at]) <= largest)) return at;
  }
  return -1;
}

function unusable(value: unknown, row: number, column: number): Refusal {
  return new Refusal(
    say`data[${row}][${column}] is ${quote(value)}, but it must be a number of at most 1e140. NaN is
    allowed where {missing is partial}, {missing:mean} or {missing:zero}. To skip rows, or read text, use analyze().`,
  );
}
