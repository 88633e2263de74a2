import type { Body } from "./body";
import { creditFor, ENOUGH, evidenceFor } from "./total-evidence";
import type { Labels } from "./total-words";

const MOST_LEVELS = 6;
const TOLERANCE = 1e-9;

/**
 * The subtotals of a pivot table, which have no word to tell them by, and may sum a single row.
 * If the rows add up to several times the grand total, they hold that many levels; they are then
 * read as an outline, and only one that adds up at every level counts.
 */
export function outlineTotals(
  { grid, measures }: Body,
  rows: readonly number[],
  labels: Labels,
): number[] {
  const grandTotal = rows[rows.length - 1];
  const label = labels.get(grandTotal);
  if (label?.statistic !== "sum") return [];
  const others = rows.slice(0, -1);
  const columns = measures.map((column) => grid.parsed[column].numbers);
  const levelsIn = (numbers: Float64Array): number => {
    const times = others.reduce((sum, row) => sum + (numbers[row] || 0), 0) / numbers[grandTotal];
    return Math.abs(times - Math.round(times)) < TOLERANCE ? Math.round(times) : 0;
  };
  const levels = columns.map(levelsIn);
  const depth = levels.find((level) => level >= 2 && level <= MOST_LEVELS);
  if (depth === undefined) return [];

  const summed = columns.filter((_, j) => levels[j] === depth);
  for (const order of [others, [...others].reverse()]) {
    const outline = [grandTotal, ...order];
    const totals: number[] = [];
    if (readGroup(outline, 0, depth, summed, totals) !== outline.length) continue;

    const heads = new Set(totals);
    const members = Int32Array.from(order.filter((row) => !heads.has(row)));
    // Where subtotals do have words, the outline must agree with them.
    if (members.some((row) => labels.get(row)?.statistic === "sum")) continue;

    // A few equal numbers in one column, such as a year, make an outline too.
    const shown = evidenceFor({ row: grandTotal, members, statistic: "sum" }, summed);
    const flawless = 2 * summed.length >= columns.length ? (shown?.flawless ?? 0) : 0;
    if (creditFor(label) + (shown?.digits ?? 0) + flawless >= ENOUGH) return totals;
  }
  return [];
}

/** Adds the group's totals to `totals`, and gives the place after it; NaN if it does not add up. */
function readGroup(
  outline: readonly number[],
  start: number,
  depth: number,
  columns: readonly Float64Array[],
  totals: number[],
): number {
  if (depth === 0) return start + 1;
  const head = outline[start];
  totals.push(head);
  const missing = columns.map((numbers) => numbers[head] || 0);
  const addsUp = (): boolean =>
    missing.every((rest, j) => Math.abs(rest) <= TOLERANCE * Math.abs(columns[j][head] || 1));
  for (let at = start + 1; at < outline.length;) {
    columns.forEach((numbers, j) => (missing[j] -= numbers[outline[at]] || 0));
    at = readGroup(outline, at, depth - 1, columns, totals);
    if (addsUp()) return at;
  }
  return NaN;
}
