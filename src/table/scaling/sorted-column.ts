import { columnOf, indexes, presentIn, type Matrix } from "../../common/matrix";
import { sortNumbers } from "../../common/numbers";
import { unitWeightOf } from "./spread";

/** The values that a column has, rising. Sums over them come out the same in any order of the rows. */
export interface SortedColumn {
  values: Float64Array;
  /** For each value, how many rows it counts as, with all those before it. Unset: each counts once. */
  ranks?: Float64Array;
  /** How many they count as in all. */
  rows: number;
}

export function sortedColumn(matrix: Matrix, j: number, weights?: Float64Array): SortedColumn {
  if (!weights) {
    const values = sortNumbers(presentIn(matrix, j));
    return { values, rows: values.length };
  }
  const column = columnOf(matrix, j);
  const order = indexes(column.length)
    .filter((row) => weights[row] > 0 && !Number.isNaN(column[row]))
    .sort((a, b) => column[a] - column[b] || weights[a] - weights[b]);
  const unit = unitWeightOf(weights);
  let rows = 0;
  const ranks = Float64Array.from(order, (row) => (rows += weights[row] / unit));
  return { values: Float64Array.from(order, (row) => column[row]), ranks, rows };
}

/** The lowest value that more than `rank` rows reach down to; the highest, if there is none. */
export function valueAfter({ values, ranks }: SortedColumn, rank: number): number {
  let [low, high] = [0, values.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ranks?.[middle] ?? middle + 1) > rank) high = middle;
    else low = middle + 1;
  }
  return values[low];
}

/** The lowest and the highest value, once this share of the rows is off each end. That is at least one, and from 60 rows on three. */
export function innerRange(column: SortedColumn, share: number): [number, number] {
  const cut = Math.floor(Math.max(share * column.rows, Math.min(column.rows / 20, 3), 1));
  return [valueAfter(column, cut), valueAfter(column, column.rows - cut - 0.5)];
}

export function distinctValues({ values }: SortedColumn): number {
  let count = Math.min(values.length, 1);
  for (let at = 1; at < values.length; at++) if (values[at] !== values[at - 1]) count++;
  return count;
}

export function meanOf(
  { values, ranks, rows }: SortedColumn,
  term: (value: number) => number,
): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) {
    const weight = ranks ? ranks[at] - (at > 0 ? ranks[at - 1] : 0) : 1;
    total += weight * term(values[at]);
  }
  return total / rows;
}
