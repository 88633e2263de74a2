import type { Body } from "./body";
import { partsOf, type Parts } from "./total-match";
import type { Label, Labels } from "./total-words";

const GRAND_TOTAL = /^\s*(grand total|gesamtergebnis|total général)\W*$/i;
const SUBTOTAL = /^\s*sub-?total\W*$/i;
/** "North total" is worth a warning whatever its values, but "Total Wines" and "Max" are not. */
const SELDOM_A_NAME =
  /^\s*(sum|average|mean)\W*$|(^|[^,\s]\s+)(sub)?totals?\W*$|^\s*\p{L}+\s*:\s*\S/iu;

/**
 * What labels alone tell, since a pivot table's total of distinct counts, say, cannot be told from
 * its values. `proven` are the totals that their values gave away.
 */
export function namedTotals(
  { grid, measures }: Body,
  rows: readonly number[],
  labels: Labels,
  proven: ReadonlySet<number>,
): { certain: number[]; doubtful: number[] } {
  const unproven = [...labels].filter(([row]) => !proven.has(row));
  if (unproven.length === 0) return { certain: [], doubtful: [] };
  const data = Int32Array.from(rows.filter((row) => !labels.has(row) && !proven.has(row)));
  const columns = measures.map((column) => partsOf(grid.parsed[column].numbers, 0, data));
  const isMostly = (row: number, test: (value: number, parts: Parts) => boolean): boolean => {
    const filled = columns.filter(({ numbers }) => !Number.isNaN(numbers[row]));
    return 2 * filled.filter((parts) => test(parts.numbers[row], parts)).length > filled.length;
  };
  // No sum, mean or extreme of positive numbers is less than all of them.
  const isTooSmall = (row: number): boolean => isMostly(row, (x, { min }) => min >= 0 && x < min);
  const isOutside = (row: number): boolean => row < data[0] || row > data[data.length - 1];

  const grandTotal = unproven.find(
    ([row, { text, copies }]) =>
      copies === 1 && isOutside(row) && GRAND_TOTAL.test(text) && !isTooSmall(row),
  )?.[0];
  const isReport = grandTotal !== undefined || [...proven].some((row) => labels.has(row));
  const closesReport = grandTotal !== undefined && grandTotal > data[0];
  const isCertain = (row: number, { text }: Label): boolean =>
    row === grandTotal ||
    (closesReport && row > grandTotal) ||
    (isReport && SUBTOTAL.test(text) && !isTooSmall(row));

  const isDoubtful = (row: number, { text, form, statistic, copies }: Label): boolean => {
    if (copies > 1) return form === "bare" && statistic === "sum" && SELDOM_A_NAME.test(text);
    if (form === "whole")
      return isOutside(row) ? !isTooSmall(row) : isMostly(row, (x, { max }) => x > max);
    const isSumOrMean = statistic === "sum" || statistic === "mean";
    return SELDOM_A_NAME.test(text) || (form === "bare" && isSumOrMean && isOutside(row));
  };
  return {
    certain: unproven.filter(([row, label]) => isCertain(row, label)).map(([row]) => row),
    doubtful: unproven.filter(([row, label]) => isDoubtful(row, label)).map(([row]) => row),
  };
}
