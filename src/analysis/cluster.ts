import { emptyMatrix, LARGEST_VALUE, toRows, type Matrix } from "../common/matrix";
import { runSteps, type Control, type Steps } from "../common/progress";
import { Refusal } from "../common/refusal";
import { count, quote } from "../common/wording";
import { unsortedRun } from "../engine/unsorted-run";
import { listedWeights } from "../table/weights";
import { fit, perRow, type FitSummary, type Staffed } from "./fit";
import { readOptions, withDefaults, type Options, type Settings } from "./options";
import { prepare } from "./prepare";
import { resolveSearch } from "./search-choice";
import { readStartingCentres } from "./starting-centres";
import { treatmentsOf } from "./treatments";

const FIT_OPTIONS = [
  "k",
  "scale",
  "log",
  "missing",
  "weights",
  "columnWeights",
  "search",
  "effort",
  "algorithm",
  "workers",
  "restarts",
  "seed",
  "maxIterations",
  "centroids",
] as const;

const LARGE_TABLE = 1_000;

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
  staffed: Staffed = {},
): Promise<ClusterResult> {
  const settings = withDefaults(readOptions(Object.entries(options), FIT_OPTIONS));
  return runSteps(clusterSteps(data, settings, staffed), { signal, onProgress });
}

function* clusterSteps(
  data: ClusterData,
  settings: Settings,
  staffed: Staffed,
): Steps<ClusterResult> {
  const matrix = isMatrix(data) ? checkedShape(data) : matrixFromRows(data);
  checkValues(matrix, allowsGaps(settings.missing));
  const names = Array.from({ length: matrix.columns }, (_, column) => `#${column + 1}`);
  const treatments = treatmentsOf(
    names.map((name) => ({ name })),
    settings,
    (reference, option) => {
      if (names.includes(reference)) return reference;
      throw new Refusal(
        `${option} names ${quote(reference)}. Use a place from #1 to #${names.length}.`,
      );
    },
  );
  const table = { matrix, treatments, weights: weightsOf(settings, matrix.rows) };
  const given = readStartingCentres(settings.centroids ?? [], names);
  const direct =
    isPlainLloyd(matrix, given, settings) &&
    (yield* unsortedRun(matrix, given, {
      ...settings,
      takesShortcuts: settings.algorithm !== "lloyd",
    }));
  if (direct) {
    const { labels, centres, weightTotals: _unweighted, ...figures } = direct;
    return { k: given.rows, centroids: toRows(centres), ...figures, assignments: labels };
  }

  const prepared = prepare(table, settings, (row, column) => `data[${row}][${column}]`);
  const { summary, clustering } = yield* fit(prepared, given, settings, staffed);
  return { ...summary, assignments: perRow(prepared, clustering.labels) };
}

/** Whether a large table is to be clustered as it stands, from centres that are all given. */
function isPlainLloyd({ rows }: Matrix, given: Matrix, settings: Settings): boolean {
  const { k = given.rows, scale, log, missing, weights, columnWeights } = settings;
  const isUntouched =
    scale === "none" && !log && !weights && !columnWeights && !allowsGaps(missing);
  return (
    isUntouched &&
    k > 0 &&
    k === given.rows &&
    rows >= Math.max(LARGE_TABLE, k) &&
    resolveSearch(settings) === "classic"
  );
}

function allowsGaps(missing: Settings["missing"]): boolean {
  return missing === "partial" || missing === "mean";
}

function weightsOf({ weights }: Settings, rows: number): Float64Array | undefined {
  if (typeof weights !== "string") return weights && listedWeights(weights, rows);
  throw new Refusal(`weights is ${quote(weights)}, but cluster() takes a number for each row.`);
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
    `data[${row}][${column}] is ${quote(value)}, but it must be a number of at most 1e140. ` +
      "NaN is allowed where missing is partial or mean. To skip rows, or read text, use analyze().",
  );
}
