import { LARGEST_VALUE } from "../../common/matrix";
import { showsDate } from "../values/cell-value";
import { mayBeCodes } from "./column-doubts";
import { holdsText, type Column } from "./columns";
import { findFeatures } from "../features/features";
import type { Layout } from "../layout";
import { levelReader } from "../features/levels";
import { nameKey } from "../names";
import { formatOfNumbers, SHARE } from "../values/column-format";

/** A column of numbers, or one value of a column of text as ones and zeros. */
export interface UnusedColumn {
  name: string;
  numberFormat: string;
  /** Its values are the steps of answers in words. */
  isOrdered?: boolean;
  /** NaN where a row has no number. */
  values: Float64Array;
}

/** Text with more values than `most` names things, and does not group them. */
const LEVELS = { most: 60, shown: 12 };

/** Those that can describe the clusters, though they took no part. One at a time, to save memory. */
export function* unusedColumns(layout: Layout, rows: readonly number[]): Generator<UnusedColumn> {
  const taken = new Set([
    layout.weights,
    layout.pinned,
    ...layout.inputs.map(({ column }) => column),
  ]);
  for (const column of layout.columns.filter(
    (one) => !taken.has(one) && !layout.ignored?.has(one),
  )) {
    if (isOfGroups(column)) yield* levelsOf(layout, column, rows);
    else if (isMeasure(column) && column !== layout.label) yield* numbersOf(layout, column, rows);
  }
}

/** Whether it would be among them if it had no other role. Names and IDs would not. */
export function canDescribe(layout: Layout, column: Column): boolean {
  return isOfGroups(column)
    ? !levelsOf(layout, column, layout.dataRows).next().done
    : isMeasure(column);
}

function isOfGroups(column: Column): boolean {
  return holdsText(column) || column.kind === "code" || mayBeCodes(column);
}

function isMeasure({ kind, numberFormat }: Column): boolean {
  return (
    ["number", "year", "sparse", "total"].includes(kind) ||
    (["date", "duration"].includes(kind) && showsDate(numberFormat))
  );
}

function numbersOf({ grid }: Layout, column: Column, rows: readonly number[]): UnusedColumn[] {
  const { numbers } = grid.parsed[column.index];
  const values = new Float64Array(rows.length).map((_, at) => numbers[rows[at]]);
  if (values.some((value) => Math.abs(value) > LARGEST_VALUE)) return [];
  const numberFormat = formatOfNumbers(grid, column);
  return [{ name: column.name, numberFormat, isOrdered: !!column.order, values }];
}

/** The commonest of them. A blank counts as 0, so that a share is of all the rows. */
function* levelsOf(
  { grid }: Layout,
  column: Column,
  rows: readonly number[],
): Generator<UnusedColumn> {
  const input = { column, role: "category" } as const;
  const levelsIn = levelReader(grid, input);
  const counts = new Map<string, number>();
  const keys: (string | undefined)[] = [];
  for (const row of rows) {
    const key = levelsIn(row)[0]?.key;
    keys.push(key);
    if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + 1);
    if (counts.size > Math.min(LEVELS.most, rows.length / 2)) return;
  }
  const isConstant = counts.size === 1 && !keys.includes(undefined);
  if (counts.size === 0 || isConstant) return;

  const levels = findFeatures(grid, [input], rows)
    .map(({ name, source }) => ({ name, key: nameKey(source?.level ?? "") }))
    .sort((a, b) => (counts.get(b.key) ?? 0) - (counts.get(a.key) ?? 0));
  for (const { name, key } of levels.slice(0, LEVELS.shown)) {
    const values = new Float64Array(rows.length).map((_, at) => Number(keys[at] === key));
    yield { name, numberFormat: SHARE, values };
  }
}
