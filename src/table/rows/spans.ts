import { Refusal, say } from "../../common/message";
import type { Fix } from "../../common/notes";
import { quote } from "../../common/wording";
import { parseArea } from "../address";
import { rowMark, type Grid } from "../grid";

/** Rows of the sheet, as in "12" or "40-60"; or its columns, as in "F", for a turned table. */
export interface Span {
  ofColumns: boolean;
  first: number;
  last: number;
}

export function parseSpan(text: string | number): Span | null {
  const [, first, last = first] =
    /^\s*(\d+|[a-z]+)\s*(?:[-:]\s*(\d+|[a-z]+)\s*)?$/i.exec(String(text)) ?? [];
  const area = first === undefined ? null : parseArea(`${first}:${last}`);
  if (!area) return null;
  return /\d/.test(first)
    ? { ofColumns: false, first: area.row + 1, last: area.row + area.rows }
    : { ofColumns: true, first: area.column + 1, last: area.column + area.columns };
}

/** The rows of the grid that the spans name. */
export function rowsIn(grid: Grid, spans: readonly (string | number)[] = []): Set<number> {
  const named = spans
    .flatMap((text) => parseSpan(text) ?? [])
    .filter(({ ofColumns }) => ofColumns === grid.turned);
  const rows = new Set<number>();
  for (let row = 0; named.length > 0 && row < grid.cells.length; row++) {
    const number = grid.rowNumber(row);
    if (named.some(({ first, last }) => number >= first && number <= last)) rows.add(row);
  }
  return rows;
}

export function leavingOut(grid: Grid, rows: readonly number[]): Fix {
  return { title: "Leave out", option: "skipRows", value: spansOf(grid, rows) };
}

/** As option text, with runs written short. `rows` are in order. */
export function spansOf(grid: Grid, rows: readonly number[]): string {
  if (grid.grouped) {
    const lines = rows.flatMap(grid.grouped.rowsOf).sort((a, b) => a - b);
    return spansOf(grid.grouped.lines, lines);
  }
  const runs: [first: number, last: number][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run && grid.rowNumber(run[1]) === grid.rowNumber(row) - 1) run[1] = row;
    else runs.push([row, row]);
  }
  return runs.map((run) => [...new Set(run)].map((row) => rowMark(grid, row)).join("-")).join(",");
}

/** A span that misses the table is a slip, and would otherwise do nothing in silence. */
export function requireSpansInGrid(
  grid: Grid,
  option: string,
  spans: readonly (string | number)[] | undefined,
  transpose: boolean,
): void {
  if (grid.cells.length === 0) return;
  const [top, bottom] = [grid.rowNumber(0), grid.rowNumber(grid.cells.length - 1)];
  for (const text of spans ?? []) {
    const span = parseSpan(text);
    if (span?.ofColumns && !transpose) {
      throw new Refusal(
        say`{${option}} names ${quote(text)}, a column. Give row numbers, such as 12 or 40-60.`,
      );
    }
    if (span && !span.ofColumns && span.last < top) {
      throw new Refusal(
        say`{${option}} names row ${text}, but the range has rows ${top} to ${bottom}.
        Give the numbers that the rows have on the sheet.`,
      );
    }
  }
}
