import type { Body } from "./body";
import { outlineTotals } from "./outline";
import { ENOUGH } from "./total-evidence";
import { TotalWalk, type Found } from "./total-walk";
import { labelledRows, type Statistic } from "./total-words";

export interface Totals {
  certain: number[];
  /** Too little speaks for these to leave them out, and too much to say nothing. */
  doubtful: number[];
}

type Walked = Record<keyof Totals, Found[]>;

/** A pivot table's total of averages, say, cannot be told from its values. */
const NEVER_A_NAME = /^\s*(grand total|sub-?total|gesamtergebnis|total général)\W*$/i;
/** "North total" is worth a warning whatever its values, but "Total Wines" and "Max" are not. */
const SELDOM_A_NAME = /^\s*(sum|average|mean)\W*$|\b(sub)?totals?\W*$/i;

/** The rows that sum up others: below them or, as in a pivot table, above them. */
export function findTotals(body: Body, rows: readonly number[]): Totals {
  if (body.measures.length === 0 || rows.length < 2) return { certain: [], doubtful: [] };
  const labels = labelledRows(body.grid, rows, body.columns);

  const outline = labels.get(rows[rows.length - 1]) === "sum" ? outlineTotals(body, rows) : [];
  if (outline.length > 0) return { certain: outline, doubtful: [] };

  const walks = [
    (some: readonly number[]): Walked => totalsAlong(body, some, labels),
    (some: readonly number[]): Walked => totalsAlong(body, [...some].reverse(), labels),
  ];
  const results = walks.map((walk) => walk(rows));
  // A subtotal may nearly fit the group on its other side too, so the better direction goes first.
  const first = sumOfEvidence(results[1].certain) > sumOfEvidence(results[0].certain) ? 1 : 0;
  const certain = new Set(results[first].certain.map(({ row }) => row));
  if (certain.size > 0)
    results[1 - first] = walks[1 - first](rows.filter((row) => !certain.has(row)));
  for (const { row } of results[1 - first].certain) certain.add(row);

  for (const row of labels.keys()) if (hasLabel(body, row, NEVER_A_NAME)) certain.add(row);
  const named = [...labels.keys()].filter((row) => hasLabel(body, row, SELDOM_A_NAME));
  const unproven = results.flatMap(({ doubtful }) => doubtful.map(({ row }) => row));
  const doubtful = new Set([...unproven, ...named]);
  const inOrder = (some: Iterable<number>): number[] => [...some].sort((a, b) => a - b);
  return {
    certain: inOrder(certain),
    doubtful: inOrder(doubtful).filter((row) => !certain.has(row)),
  };
}

function hasLabel({ grid, columns }: Body, row: number, label: RegExp): boolean {
  return columns.some((column) => label.test(String(grid.cells[row][column])));
}

function totalsAlong(body: Body, all: readonly number[], labels: Map<number, Statistic>): Walked {
  // A grand total at this end would spoil the sums of the first group.
  const start = all.findIndex((row) => !labels.has(row));
  const attempts = start > 0 ? [all, all.slice(start)] : [all];
  return attempts
    .map((rows) => walkWithHope(body, rows, labels))
    .reduce((a, b) => (sumOfEvidence(b.certain) > sumOfEvidence(a.certain) ? b : a));
}

/** Small subtotals with no label prove little one by one, but much if they cover the table. */
function walkWithHope(body: Body, rows: readonly number[], labels: Map<number, Statistic>): Walked {
  const hopeful = new TotalWalk(body, rows, labels).find(ENOUGH.inFamily);
  const isFamily =
    hopeful.length > 1 &&
    hopeful.at(-1)?.row === rows.at(-1) &&
    sumOfEvidence(hopeful) >= ENOUGH.family;
  if (isFamily || hopeful.every(({ isCertain }) => isCertain))
    return { certain: hopeful, doubtful: [] };

  const areMany = hopeful.length > 1 && sumOfEvidence(hopeful) >= ENOUGH.family;
  const isWorthAWarning = ({ row, evidence }: Found): boolean =>
    evidence >= (areMany || row === rows.at(-1) ? 1 : 2) * ENOUGH.forDoubt;
  return {
    certain: new TotalWalk(body, rows, labels).find(Infinity),
    doubtful: hopeful.filter(isWorthAWarning),
  };
}

function sumOfEvidence(found: readonly Found[]): number {
  return found.reduce((total, { evidence }) => total + evidence, 0);
}
