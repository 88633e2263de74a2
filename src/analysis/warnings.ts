import { columnOf, type Matrix } from "../common/matrix";
import type { Note } from "../common/note";
import { count, list, quote } from "../common/wording";
import type { Table } from "../table/read-table";
import type { ScaledFit } from "./fit";
import { columnVariation, sum } from "./variation";

const DOMINANT_SHARE = 0.9;
/** Among fewer rows, one is too often the sum of the others by chance, as in 1, 2, 3. */
const FEWEST_ROWS_WITH_TOTAL = 5;
const TOTAL_TOLERANCE = 1e-3;
const TOTAL_LABEL = /^\s*(sum|average|mean)\W*$|\b(sub)?totals?\W*$/i;

/** What should make a reader doubt the clusters. */
export function warnings(table: Table, names: readonly string[], fit: ScaledFit): Note[] {
  return [...possibleTotal(table, fit), ...dominantColumn(names, fit), ...notConverged(fit)];
}

function possibleTotal(table: Table, fit: ScaledFit): Note[] {
  const { rowNumbers, rowLabels, skipReasons } = table;
  const summing = summingRow(table.matrix, fit);
  const totals = [...rowNumbers.keys()]
    .filter((index) => skipReasons[index] === null)
    .filter((index, row) => row === summing || TOTAL_LABEL.test(rowLabels[index]))
    .map((index) => rowNumbers[index]);
  if (totals.length === 0) return [];
  const message =
    totals.length === 1
      ? `Row ${totals[0]} looks like the total of the other rows, and was clustered with them. ` +
        "If it is a total, leave it out of the range."
      : `Rows ${list(totals)} look like totals of the other rows, and were clustered with them. ` +
        "If they are, leave them out of the range, or hide them.";
  return [{ code: "possible-total", message }];
}

/** The row that is the sum of the others in at least half of the columns; -1 if there is none. */
function summingRow(matrix: Matrix, { spreads }: ScaledFit): number {
  if (matrix.rows < FEWEST_ROWS_WITH_TOTAL) return -1;
  const votes = new Int32Array(matrix.rows);
  spreads.forEach(({ mean }, j) => {
    const row = totalIn(columnOf(matrix, j), mean);
    if (row !== null) votes[row]++;
  });
  return votes.findIndex((columns) => columns >= matrix.columns / 2);
}

/** A total is half of the sum that it is itself part of. Two such values, as in 1, 0, 1, are none. */
function totalIn(values: Float64Array, mean: number): number | null {
  const half = (mean * values.length) / 2;
  const isTotal = (value: number): boolean =>
    Math.abs(value - half) < TOTAL_TOLERANCE * Math.abs(value);
  return values.filter(isTotal).length === 1 ? values.findIndex(isTotal) : null;
}

function dominantColumn(names: readonly string[], fit: ScaledFit): Note[] {
  const variation = columnVariation(fit);
  const largest = variation.reduce((a, b) => Math.max(a, b));
  const share = largest / sum(variation);
  if (variation.filter((value) => value > 0).length < 2 || share < DOMINANT_SHARE) return [];
  const percent = Math.min(share * 100, 99.9).toFixed(1);
  const message =
    `${quote(names[variation.indexOf(largest)])} makes up ${percent}% of the distances, so the ` +
    "other columns hardly count. To make them count equally, standardise (scale=zscore).";
  return [{ code: "dominant-column", message }];
}

function notConverged({ summary }: ScaledFit): Note[] {
  if (summary.converged) return [];
  const message =
    `Rows were still changing cluster after ${count(summary.iterations, "iteration")}. ` +
    "Raise maxIterations to let them settle.";
  return [{ code: "not-converged", message }];
}
