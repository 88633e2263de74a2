import { emptyMatrix, LARGEST_VALUE, type Matrix } from "../common/matrix";
import { runSteps, type Control } from "../common/progress";
import { Refusal } from "../common/refusal";
import { count, quote } from "../common/wording";
import { fit, FIT_OPTIONS, type FitSummary } from "./fit";
import { readOptions, withDefaults, type Options } from "./options";

export type ClusterData = readonly ArrayLike<number>[] | Matrix;
export type ClusterOptions = Pick<Options, (typeof FIT_OPTIONS)[number]> & Control;

export interface ClusterResult extends FitSummary {
  /** Each row's cluster, from 0. */
  assignments: Int32Array;
}

/** Clusters rows of plain numbers. */
export async function cluster(
  data: ClusterData,
  { signal, onProgress, ...options }: ClusterOptions = {},
): Promise<ClusterResult> {
  const settings = withDefaults(readOptions(Object.entries(options), FIT_OPTIONS));
  const matrix = isMatrix(data) ? checkedMatrix(data) : matrixFromRows(data);
  const names = Array.from({ length: matrix.columns }, (_, column) => `#${column + 1}`);
  const steps = fit(matrix, names, settings);
  const { summary, clustering } = await runSteps(steps, { signal, onProgress });
  return { ...summary, assignments: clustering.labels };
}

function isMatrix(data: ClusterData): data is Matrix {
  return ArrayBuffer.isView((data as Matrix | null)?.values);
}

function checkedMatrix(matrix: Matrix): Matrix {
  const { values, rows, columns } = matrix;
  const isCount = (number: number): boolean => Number.isInteger(number) && number > 0;
  if (!isCount(rows) || !isCount(columns) || values.length !== rows * columns) {
    throw new Refusal(
      `data has ${count(values.length, "value")} for ${rows} rows by ${columns} columns. ` +
        "Give at least one row and one column, and a value for each cell.",
    );
  }
  values.forEach((value, at) => checked(value, Math.floor(at / columns), at % columns));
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
      matrix.values[index * matrix.columns + column] = checked(row[column], index, column);
    }
  }
  return matrix;
}

function checked(value: unknown, row: number, column: number): number {
  if (typeof value === "number" && Math.abs(value) <= LARGEST_VALUE) return value;
  throw new Refusal(
    `data[${row}][${column}] is ${quote(value)}, but it must be a number of at most 1e140. ` +
      "For a table with gaps or text, use analyze().",
  );
}
