// What differs between two plans of one result under other names. The user may since have sorted the
// sheet or inserted rows and columns, so each difference is known by the texts around it.
import type { Cell, Position } from "../../table/cells";
import type { ReportColumn } from "./blocks";
import type { SheetPlan, TableBlock, TextBlock } from "./sheet-plan";

export interface Rewordings {
  cells: RewordedCell[];
  columns: RewordedColumn[];
  /** The new names of the charts' series, by their old ones. */
  series: Map<string, string>;
}

export interface RewordedCell {
  /** Where it was drawn. */
  at: Position;
  from: string;
  to: string;
  /** Another heading of its row. */
  beside?: string;
}

export interface RewordedColumn {
  /** Where its first value was drawn. */
  at: Position;
  rows: number;
  /** Its own and that of its key, a column that stays. Without them, the key stands at its left. */
  headings: { own: string; key: string } | null;
  changes: KeyedChange[];
  /** In characters, if it runs on over empty columns. */
  width?: number;
}

export interface KeyedChange {
  key: Cell;
  from: string;
  to: string;
  /** In so many rows. */
  count: number;
}

export function rewordings(before: SheetPlan, after: SheetPlan): Rewordings {
  const tables = before.tables.map((table, at) => inTable(table, after.tables[at]));
  const [oldNames, newNames] = [before, after].map(({ charts }) =>
    charts.flatMap(({ chart }) => chart.series.map(({ name }) => name)),
  );
  return {
    cells: [...inTexts(before.texts, after.texts), ...tables.flatMap(({ cells }) => cells)],
    columns: tables.flatMap(({ columns }) => columns),
    series: new Map(
      oldNames.flatMap((name, at) => (name === newNames[at] ? [] : [[name, newNames[at]]])),
    ),
  };
}

/** Excel may keep only 15 digits of a number. */
export function keyText(key: Cell | undefined): string {
  return typeof key === "number" ? key.toPrecision(10) : String(key ?? "");
}

/** A paragraph keeps the lines that it has, so the last takes whatever is over. */
function inTexts(before: readonly TextBlock[], after: readonly TextBlock[]): RewordedCell[] {
  const paragraphs = linesNotIn(after, before);
  return linesNotIn(before, after).flatMap((lines, paragraph) => {
    const words = (paragraphs.at(paragraph) ?? []).map(({ text }) => text);
    return lines.map(({ at, text }, line) => ({
      at,
      from: text,
      to: words.slice(line, line === lines.length - 1 ? undefined : line + 1).join(" "),
    }));
  });
}

/** In runs of neighbours. */
function linesNotIn(lines: readonly TextBlock[], others: readonly TextBlock[]): TextBlock[][] {
  const shared = new Set(others.map(({ text }) => text));
  const runs: TextBlock[][] = [[]];
  for (const line of lines) {
    if (shared.has(line.text)) runs.push([]);
    else runs[runs.length - 1].push(line);
  }
  return runs.filter(({ length }) => length > 0);
}

function inTable(before: TableBlock, after: TableBlock): Omit<Rewordings, "series"> {
  const [olds, news] = [before, after].map(({ columns }): ReportColumn[] =>
    columns.filter(({ heading, values }) => heading !== "" || values.some((one) => one !== null)),
  );
  const pairs = olds.map((old, j) => ({
    old,
    next: news[j],
    at: { ...before.at, column: before.at.column + before.columns.indexOf(old) },
    isReworded: old.values.some((value, row) => value !== news[j].values[row]),
  }));
  const steady = pairs
    .filter(({ old, next, isReworded }) => !isReworded && old.heading === next.heading)
    .map(({ old }) => old);
  // A cluster's number says best whose name stands beside it.
  const key = steady.find(({ colourRules }) => colourRules) ?? steady.at(0);
  return {
    cells: pairs
      .filter(({ old, next }) => old.heading !== next.heading)
      .map(({ old, next, at }) => ({
        at,
        from: old.heading,
        to: next.heading,
        beside: key?.heading,
      })),
    columns: pairs
      .filter(({ isReworded }) => isReworded)
      .map(({ old, next, at }) => {
        const { heading, values } = key ?? old;
        const changes = changesOf(values, old.values, next.values);
        const longest = changes.reduce((most, { to }) => Math.max(most, to.length), 0);
        return {
          at: { ...at, row: at.row + 1 },
          rows: old.values.length,
          headings: { own: old.heading, key: heading },
          changes,
          width: old.fit === "spans" ? longest : undefined,
        };
      }),
  };
}

function changesOf(
  keys: readonly Cell[],
  before: readonly Cell[],
  after: readonly Cell[],
): KeyedChange[] {
  const changes = new Map<string, KeyedChange>();
  before.forEach((from, row) => {
    if (from === after[row]) return;
    const id = `${keys[row]}\n${from}`;
    const change = changes.get(id) ?? {
      key: keys[row],
      from: `${from}`,
      to: `${after[row]}`,
      count: 0,
    };
    change.count++;
    changes.set(id, change);
  });
  return [...changes.values()];
}
