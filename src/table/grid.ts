import { list, quote, shorten } from "../common/wording";
import { cellAddress, columnLetters } from "./address";
import { textReader } from "./values/cell-value";
import { cellAt, mapRows, rowAt, widthOf, type CellStore } from "./cell-store";
import type { Cell, Hints } from "./cells";

const ROW_TEXT_LENGTH = 24;

/** Cells that know where they stand, so that a message can name them as the user sees them. */
export interface Grid {
  cells: CellStore;
  hints: Hints;
  width: number;
  /** Its rows are the sheet's columns, and its columns the sheet's rows. */
  turned: boolean;
  /** On the sheet, from 1. */
  rowNumber: (row: number) => number;
  columnNumber: (column: number) => number;
  /** Only where each row stands for several `lines`, and so has no cells on the sheet. */
  grouped?: { lines: Grid; nameOf: (row: number) => string; rowsOf: (row: number) => number[] };
}

export function createGrid(cells: CellStore, hints: Hints = {}): Grid {
  const origin = hints.origin ?? { row: 0, column: 0 };
  return {
    cells: withDatesAsText(cells, hints),
    hints,
    width: widthOf(cells),
    turned: false,
    rowNumber: (row) => (hints.sheetRows?.[row] ?? origin.row + row) + 1,
    columnNumber: (column) => (hints.sheetColumns?.[column] ?? origin.column + column) + 1,
  };
}

export function addressOf(grid: Grid, row: number, column: number): string {
  if (grid.grouped)
    return `${quote(cellAt(grid.cells, 0, column))} of ${quote(grid.grouped.nameOf(row))}`;
  const [down, across] = [grid.rowNumber(row) - 1, grid.columnNumber(column) - 1];
  return cellAddress(grid.turned ? { row: across, column: down } : { row: down, column: across });
}

/** As in: "n/a" in B4. */
export function quoteCell(grid: Grid, row: number, column: number): string {
  return `${quote(cellAt(grid.cells, row, column))} in ${addressOf(grid, row, column)}`;
}

/** What the user calls one of the grid's rows. */
export function rowWord({ turned }: Grid): string {
  return turned ? "column" : "row";
}

/** As in the sheet's margin: "4", or "D" in a turned grid. */
export function rowMark(grid: Grid, row: number): string {
  return mark(grid.rowNumber(row), grid.turned);
}

/** "row 4", "rows 4, 7 and 9". */
export function nameRows(grid: Grid, rows: readonly number[]): string {
  const plural = rows.length === 1 ? "" : "s";
  const { nameOf } = grid.grouped ?? {};
  if (nameOf) return `the row${plural} of ${list(rows, (row) => quote(nameOf(row)))}`;
  return `${rowWord(grid)}${plural} ${list(rows, (row) => rowMark(grid, row))}`;
}

/** The same, each with its first text, as in: row 9 ("Total"). */
export function quoteRows(grid: Grid, rows: readonly number[], most?: number): string {
  const quoted = (row: number): string => {
    const text = rowAt(grid.cells, row).find(
      (cell) => typeof cell === "string" && /\p{L}/u.test(cell),
    );
    return `${rowMark(grid, row)}${text ? ` (${quote(shorten(String(text), ROW_TEXT_LENGTH))})` : ""}`;
  };
  return `${rowWord(grid)}${rows.length === 1 ? "" : "s"} ${list(rows, quoted, most)}`;
}

/** "column C". */
export function columnPlace(grid: Grid, column: number): string {
  return `${grid.turned ? "row" : "column"} ${mark(grid.columnNumber(column), !grid.turned)}`;
}

function mark(number: number, asLetters: boolean): string {
  return asLetters ? columnLetters(number - 1) : String(number);
}

/** A date over or among numbers is a heading or a slip, and must not count as 45,000. */
function withDatesAsText(cells: CellStore, { dateCells = [] }: Hints): CellStore {
  if (dateCells.length === 0) return cells;
  const copies = new Map<number, Cell[]>();
  for (const { row, column, numberFormat } of dateCells) {
    if (typeof cellAt(cells, row, column) !== "number") continue;
    const copy = copies.get(row) ?? [...rowAt(cells, row)];
    copy[column] = textReader(numberFormat)(copy[column]);
    copies.set(row, copy);
  }
  return mapRows(cells, (original, row) => copies.get(row) ?? original);
}
