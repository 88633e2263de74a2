import { Refusal } from "../common/message";
import { count, list, quote } from "../common/wording";
import { areaAddress, intersect, parseArea, type Area } from "../table/address";

/** One or more rectangles of cells on a named sheet. */
export interface Source {
  sheet: string;
  areas: readonly Area[];
}

const SHEET_PREFIX = /^(?:'((?:[^']|'')+)'!|([^:!]+)!)?/;

/** Sheet1!A1:C9, 'My sheet'!A1:C9 or Sheet1!A1:A9,C1:C9. */
export function sourceAddress({ sheet, areas }: Source): string {
  const isPlain = /^[\p{L}_][\p{L}\d_.]*$/u.test(sheet) && parseArea(sheet) === null;
  const name = isPlain ? sheet : quotedSheet(sheet);
  return `${name}!${areas.map(areaAddress).join(",")}`;
}

export function quotedSheet(name: string): string {
  return `'${name.replaceAll("'", "''")}'`;
}

/** Null for text that is no address on one sheet. Excel repeats the sheet before each area. */
export function parseSource(address: string, defaultSheet: string): Source | null {
  const text = address.trim().replace(/^=/, "");
  const [prefix = "", quoted, plain] = SHEET_PREFIX.exec(text) ?? [];
  // Where the comma is the decimal separator, Excel puts semicolons between areas.
  const areas = text.replaceAll(prefix, "").split(/[,;]/).map(parseArea);
  if (!areas.every((area) => area !== null)) return null;
  return { sheet: quoted?.replaceAll("''", "'") ?? plain ?? defaultSheet, areas };
}

export function requireSource(address: string, defaultSheet: string): Source {
  const source = parseSource(address, defaultSheet);
  if (source) return source;
  const fault = address.trim() === "" ? "No range is given" : `${quote(address)} is not a range`;
  throw new Refusal(`${fault}. Write one such as A1:D50, B:F, A:A,C:E or Sheet2!A1.`);
}

export function isOneCell([first, ...others]: readonly Area[]): boolean {
  return others.length === 0 && first.rows === 1 && first.columns === 1;
}

/** Rows or columns that follow each other, from `start` up to but without `end`. */
interface Span {
  start: number;
  end: number;
}

/** Each area costs Excel a call of its own. */
const MOST_AREAS = 500;

export function requireFewAreas(areas: number): void {
  if (areas <= MOST_AREAS) return;
  throw new Refusal(
    `${count(areas, "separate range")} are selected, and at most ${MOST_AREAS} can be read. ` +
      "Select the whole table: its hidden and filtered rows are left out anyway.",
  );
}

/**
 * The table that `selected` makes, without its empty margins: areas that neither overlap nor touch,
 * in reading order. `used` has the part of each selected area that holds values.
 */
export function gather(selected: readonly Area[], used: readonly (Area | null)[]): Area[] {
  const filled = used.filter((area) => area !== null);
  if (filled.length === 0) return [];
  const areas = within(selected, boundsOf(filled));
  if (!lineUp(areas)) {
    throw new Refusal(
      `The ranges ${list(selected, areaAddress)} do not make one table. Select the same rows in ` +
        "each, as in A1:A50,C1:E50, or the same columns, as in A1:E1,A20:E50.",
    );
  }
  const columns = columnSpans(areas);
  return rowSpans(areas).flatMap((rows) => columns.map((span) => areaAcross(rows, span)));
}

export function sizeOf({ areas }: Source): { rows: number; columns: number } {
  return { rows: lengthOf(rowSpans(areas)), columns: lengthOf(columnSpans(areas)) };
}

/** The sheet's index of each of the table's rows. */
export function sheetRowsOf({ areas }: Source): number[] {
  return indexesIn(rowSpans(areas));
}

export function sheetColumnsOf({ areas }: Source): number[] {
  return indexesIn(columnSpans(areas));
}

/** At most `rows` of the table's rows, from its row `first`. */
export function sliceRows({ sheet, areas }: Source, first: number, rows: number): Source {
  const spans = rowSpans(areas);
  const row = indexAt(spans, first);
  const last = indexAt(spans, Math.min(first + rows, lengthOf(spans)) - 1);
  return { sheet, areas: within(areas, { ...boundsOf(areas), row, rows: last - row + 1 }) };
}

/** The table's first column, which has one cell for each of its rows. */
export function firstColumnOf({ sheet, areas }: Source): Source {
  return { sheet, areas: within(areas, { ...boundsOf(areas), columns: 1 }) };
}

/** The smallest rectangle around them all. */
export function boundsOf(areas: readonly Area[]): Area {
  const around = (spans: Span[]): Span => ({ ...spans[0], end: spans[spans.length - 1].end });
  return areaAcross(around(rowSpans(areas)), around(columnSpans(areas)));
}

export function within(areas: readonly Area[], bounds: Area): Area[] {
  return areas.flatMap((area) => intersect(area, bounds) ?? []);
}

/** Each selected column must have all the rows. Which rows it has changes only at an edge. */
function lineUp(areas: readonly Area[]): boolean {
  const bounds = boundsOf(areas);
  const allRows = lengthOf(rowSpans(areas));
  const edges = new Set(areas.flatMap(({ column, columns }) => [column, column + columns]));
  return [...edges].every((column) => {
    const rows = lengthOf(rowSpans(within(areas, { ...bounds, column, columns: 1 })));
    return rows === 0 || rows === allRows;
  });
}

function rowSpans(areas: readonly Area[]): Span[] {
  return merged(areas.map(({ row, rows }) => ({ start: row, end: row + rows })));
}

function columnSpans(areas: readonly Area[]): Span[] {
  return merged(areas.map(({ column, columns }) => ({ start: column, end: column + columns })));
}

function merged(spans: Span[]): Span[] {
  const apart: Span[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const last = apart.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
    else apart.push(span);
  }
  return apart;
}

function areaAcross(rows: Span, columns: Span): Area {
  return {
    row: rows.start,
    column: columns.start,
    rows: rows.end - rows.start,
    columns: columns.end - columns.start,
  };
}

function lengthOf(spans: readonly Span[]): number {
  return spans.reduce((length, { start, end }) => length + end - start, 0);
}

function indexesIn(spans: readonly Span[]): number[] {
  const indexes: number[] = [];
  for (const { start, end } of spans) {
    for (let index = start; index < end; index++) indexes.push(index);
  }
  return indexes;
}

function indexAt([{ start, end }, ...later]: readonly Span[], place: number): number {
  return start + place < end ? start + place : indexAt(later, place - (end - start));
}
