import { logarithm } from "../../table/scaling/scaling";
import {
  distinctValues,
  innerRange,
  sortedColumn,
  type SortedColumn,
} from "../../table/scaling/sorted-column";
import type { Settings } from "../options/options";
import type { Numbers } from "./prepare";

// A stored `extremeRows=aside` must go on meaning the same rows, so these figures are fixed.
/** A column's usual range is that of its middle 95%: in a normal column, 1.96 deviations each way. */
const USUAL = { tail: 0.025, deviations: 1.96 };
const LEAST_DEVIATIONS = 6;
/** Where more rows are far out, that is the table's nature, and only the farthest are extreme. */
const MOST_SHARE = 0.02;
/** Fewer rows do not show what is usual, and the rare value of a flag or a rating is no slip. */
const FEWEST = { rows: 20, values: 12 };

/**
 * The rows of the matrix that have some weight, and a value far beyond its column's usual range.
 * `sorted` has any columns that are sorted already.
 */
export function extremeRowsOf(numbers: Numbers, sorted: readonly SortedColumn[] = []): number[] {
  const { matrix, weights } = numbers;
  const deviations = farthestValues(numbers, sorted);
  // Among many columns, one value has pull only if it outweighs all the others together.
  const least = Math.max(LEAST_DEVIATIONS, Math.sqrt(matrix.columns));
  if (!deviations.some((own) => own > least)) return [];
  const ranked = sortedColumn({ values: deviations, rows: matrix.rows, columns: 1 }, 0, weights);
  const bar = Math.max(least, innerRange(ranked, MOST_SHARE)[1]);
  return [...deviations.keys()].filter((row) => deviations[row] > bar && weights?.[row] !== 0);
}

/** For each row, how many deviations out its farthest value lies. */
function farthestValues(
  { matrix, transforms, weights }: Numbers,
  sorted: readonly SortedColumn[],
): Float64Array {
  const farthest = new Float64Array(matrix.rows);
  transforms.forEach((transform, j) => {
    if (transform.source || transform.weight === 0) return;
    const column = sorted[j] ?? sortedColumn(matrix, j, weights);
    if (column.rows < FEWEST.rows || distinctValues(column) < FEWEST.values) return;
    const [low, high] = innerRange(column, USUAL.tail).map((value) => logarithm(value, transform));
    const [middle, deviation] = [(low + high) / 2, (high - low) / (2 * USUAL.deviations)];
    for (let row = 0; deviation > 0 && row < matrix.rows; row++) {
      const value = logarithm(matrix.values[row * matrix.columns + j], transform);
      const own = Math.abs(value - middle) / deviation;
      if (own > farthest[row]) farthest[row] = own;
    }
  });
  return farthest;
}

export interface Weighing extends Pick<Numbers, "weights"> {
  /** Rows of the matrix. */
  setAside: number[];
}

/** A row of weight 0 has no say in the scaling or the centres, and still joins a cluster. */
export function withExtremesAside(numbers: Numbers, { extremeRows }: Settings): Weighing {
  const asGiven = { weights: numbers.weights, setAside: [] };
  const setAside = extremeRows === "aside" ? extremeRowsOf(numbers) : [];
  if (setAside.length === 0) return asGiven;
  const weights = numbers.weights?.slice() ?? new Float64Array(numbers.matrix.rows).fill(1);
  for (const row of setAside) weights[row] = 0;
  return weights.some((weight) => weight > 0) ? { weights, setAside } : asGiven;
}
