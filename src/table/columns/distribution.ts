// A column at a glance: how much of it is missing, and how its values lie.
import { levelReader } from "../features/levels";
import type { Layout } from "../layout";
import { formatOfNumbers } from "../values/column-format";
import { readWantedColumn } from "../values/wanted-column";
import type { Column } from "./columns";

export type Histogram =
  /** Bars of equal width, or one for each whole number where those are few. */
  | { of: "numbers"; counts: number[]; lowest: number; highest: number; numberFormat: string }
  /** The commonest, from the most common on. */
  | { of: "answers"; counts: number[]; answers: string[] };

export interface Distribution {
  /** The share of the data rows that have no value. Among numbers, text is none. */
  gaps: number;
  histogram: Histogram;
}

const MOST_BARS = { numbers: 12, answers: 6 };

/** As it is read in `role`; in one that takes any type, as what it mostly holds. */
export function distributionOf(layout: Layout, column: Column, role: string): Distribution {
  if (role === "category" || role === "tokens") return ofAnswers(layout, column, role);
  const isOfNumbers = column.hasNumbers && (role === "number" || column.kind !== "text");
  return isOfNumbers ? ofNumbers(layout, column) : ofAnswers(layout, column, "category");
}

function ofNumbers({ grid, dataRows }: Layout, column: Column): Distribution {
  readWantedColumn(grid, dataRows, column);
  const { numbers } = grid.parsed[column.index];
  const values = dataRows.map((row) => numbers[row]).filter(Number.isFinite);
  const lowest = values.reduce((a, b) => Math.min(a, b), values.at(0) ?? 0);
  const highest = values.reduce((a, b) => Math.max(a, b), lowest);
  const span = highest - lowest;
  const areSteps = span === 0 || (span < MOST_BARS.numbers && values.every(Number.isInteger));
  const bars = values.length === 0 ? 0 : areSteps ? span + 1 : MOST_BARS.numbers;
  const counts = new Array<number>(bars).fill(0);
  for (const value of values)
    counts[Math.min(Math.floor(((value - lowest) / span) * bars) || 0, bars - 1)]++;
  const numberFormat = formatOfNumbers(grid, column);
  return {
    gaps: shareLacking(values.length, dataRows),
    histogram: { of: "numbers", counts, lowest, highest, numberFormat },
  };
}

function ofAnswers(
  { grid, dataRows }: Layout,
  column: Column,
  role: "category" | "tokens",
): Distribution {
  const levelsIn = levelReader(grid, { column, role });
  const tallies = new Map<string, { name: string; count: number }>();
  let filled = 0;
  for (const row of dataRows) {
    const levels = levelsIn(row);
    if (levels.length > 0) filled++;
    for (const { key, name } of levels) {
      const tally = tallies.get(key) ?? { name, count: 0 };
      tally.count++;
      tallies.set(key, tally);
    }
  }
  const commonest = [...tallies.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_BARS.answers);
  return {
    gaps: shareLacking(filled, dataRows),
    histogram: {
      of: "answers",
      counts: commonest.map(({ count }) => count),
      answers: commonest.map(({ name }) => name),
    },
  };
}

function shareLacking(filled: number, { length }: readonly number[]): number {
  return length === 0 ? 0 : (length - filled) / length;
}
