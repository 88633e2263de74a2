import { columnOf } from "../common/matrix";
import type { Note } from "../common/note";
import { count, quote } from "../common/wording";
import type { Table } from "../table/read-table";
import type { ScaledFit } from "./fit";
import { columnVariation, sum } from "./variation";

const DOMINANT_SHARE = 0.9;
/** Among fewer rows, one is too often the sum of the others by chance, as in 1, 2, 3. */
const FEWEST_ROWS_WITH_TOTAL = 5;
const TOTAL_TOLERANCE = 1e-3;

/** What should make a reader doubt the clusters. */
export function warnings(table: Table, names: readonly string[], fit: ScaledFit): Note[] {
  return [...possibleTotal(table, fit), ...dominantColumn(names, fit), ...notConverged(fit)];
}

function possibleTotal({ matrix, rowNumbers, skipReasons }: Table, { spreads }: ScaledFit): Note[] {
  if (matrix.rows < FEWEST_ROWS_WITH_TOTAL) return [];
  const votes = new Int32Array(matrix.rows);
  spreads.forEach(({ mean }, j) => {
    const row = totalIn(columnOf(matrix, j), mean);
    if (row !== null) votes[row]++;
  });

  const clustered = rowNumbers.filter((_, index) => skipReasons[index] === null);
  const total = clustered.find((_, row) => votes[row] >= matrix.columns / 2);
  if (total === undefined) return [];
  const message =
    `Row ${total} looks like the total of the other rows, and was clustered with them. ` +
    "If it is a total, leave it out of the range.";
  return [{ code: "possible-total", message }];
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
