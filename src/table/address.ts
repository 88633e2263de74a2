import type { Position } from "./cells";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** A rectangle of cells; `row` and `column` are its top left corner, from 0. */
export interface Area extends Position {
  rows: number;
  columns: number;
}

export function cellArea({ row, column }: Position): Area {
  return { row, column, rows: 1, columns: 1 };
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export function cellAddress({ row, column }: Position): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function areaAddress(area: Area): string {
  const first = cellAddress(area);
  const last = cellAddress({
    row: area.row + area.rows - 1,
    column: area.column + area.columns - 1,
  });
  return first === last ? first : `${first}:${last}`;
}

/** Reads "B2", "B2:D9", "B:D" or "2:9", with or without dollar signs; null if it is none of them. */
export function parseArea(address: string): Area | null {
  const text = address.replaceAll("$", "").trim().toUpperCase();
  if (!/^([A-Z]+\d+(:[A-Z]+\d+)?|[A-Z]+:[A-Z]+|\d+:\d+)$/.test(text)) return null;

  const rows = span(text.match(/\d+/g)?.map(Number), SHEET_ROWS);
  const columns = span(text.match(/[A-Z]+/g)?.map(columnNumber), SHEET_COLUMNS);
  if (!rows || !columns) return null;
  return { row: rows.start, column: columns.start, rows: rows.count, columns: columns.count };
}

export function intersect(a: Area, b: Area): Area | null {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { row, column, rows, columns } : null;
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

/** From ends that count from 1, in either order. No ends means all rows, or all columns. */
function span(ends: number[] | undefined, limit: number): { start: number; count: number } | null {
  const first = ends ? Math.min(...ends) : 1;
  const last = ends ? Math.max(...ends) : limit;
  return first >= 1 && last <= limit ? { start: first - 1, count: last - first + 1 } : null;
}
