import type { Body } from "./body";
import { ENOUGH } from "./total-evidence";
import { TotalWalk } from "./total-walk";
import { labelledRows, type Statistic } from "./total-words";

export interface Totals {
  certain: number[];
  /** Too little speaks for these to leave them out, and too much to say nothing. */
  doubtful: number[];
}

/** The rows that sum up others: below them or, as in a pivot table, above them. */
export function findTotals(body: Body, rows: readonly number[]): Totals {
  if (body.measures.length === 0 || rows.length < 2) return { certain: [], doubtful: [] };
  const labels = labelledRows(body.grid, rows, body.columns);

  // A grand total at the foot would spoil the sums of groups that have their totals on top.
  let end = rows.length;
  while (end > 0 && labels.has(rows[end - 1])) end--;
  const above = totalsAlong(body, rows.slice(0, end).reverse(), labels);
  const onTop = new Set(above.certain);
  const below = totalsAlong(
    body,
    onTop.size > 0 ? rows.filter((row) => !onTop.has(row)) : rows,
    labels,
  );

  const certain = new Set([...above.certain, ...below.certain]);
  const named = [...labels].filter(([row, statistic]) => isSuspect(body, row, statistic));
  const doubtful = new Set([...above.doubtful, ...below.doubtful, ...named.map(([row]) => row)]);
  const inOrder = (some: Iterable<number>): number[] => [...some].sort((a, b) => a - b);
  return {
    certain: inOrder(certain),
    doubtful: inOrder(doubtful).filter((row) => !certain.has(row)),
  };
}

/** "North total" is worth a warning whatever its values, but "Total Wines" and "Max" are not. */
function isSuspect({ grid, columns }: Body, row: number, statistic: Statistic): boolean {
  const label = /^\s*(sum|average|mean)\W*$|\b(sub)?totals?\W*$/i;
  return (
    (statistic === "sum" || statistic === "mean") &&
    columns.some((column) => label.test(String(grid.cells[row][column])))
  );
}

/** Small subtotals with no label prove little one by one, but much if they cover the table. */
function totalsAlong(body: Body, rows: readonly number[], labels: Map<number, Statistic>): Totals {
  const hopeful = new TotalWalk(body, rows, labels).find(ENOUGH.inFamily);
  const isFamily =
    hopeful.length > 1 &&
    hopeful.at(-1)?.row === rows.at(-1) &&
    hopeful.reduce((total, { evidence }) => total + evidence, 0) >= ENOUGH.family;
  if (isFamily || hopeful.every(({ isCertain }) => isCertain)) {
    return { certain: hopeful.map(({ row }) => row), doubtful: [] };
  }

  const sure = new TotalWalk(body, rows, labels).find(Infinity);
  const doubtful = hopeful.filter(
    ({ row, evidence }) =>
      evidence >= (row === rows.at(-1) ? ENOUGH.forDoubt : 2 * ENOUGH.forDoubt),
  );
  return { certain: sure.map(({ row }) => row), doubtful: doubtful.map(({ row }) => row) };
}
