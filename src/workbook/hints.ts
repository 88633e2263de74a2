import type { Area } from "../table/address";
import { cellAt, type CellStore } from "../table/cell-store";
import type { Hints, Position } from "../table/cells";
import { showsDate } from "../table/values/cell-value";
import { sheetColumnsOf, sheetRowsOf, within, type Source } from "./source";

export interface SheetTable {
  /** With its header and totals rows. */
  area: Area;
  hasHeader: boolean;
  hasTotals: boolean;
}

/** Where the cells of `source` stand: on their sheet, and in its tables. */
export function placeHints(source: Source, tables: readonly SheetTable[]): Hints {
  const { areas } = source;
  const [{ row, column }] = areas;
  const sheetRows = sheetRowsOf(source);
  const touching = tables.filter((table) => within(areas, table.area).length > 0);
  return {
    origin: { row, column },
    ...(areas.some((area) => area.row !== row) && { sheetRows }),
    ...(areas.some((area) => area.column !== column) && { sheetColumns: sheetColumnsOf(source) }),
    startsWithHeader: touching.some((table) => table.hasHeader && table.area.row === row),
    totalRows: touching
      .filter((table) => table.hasTotals)
      .map((table) => sheetRows.indexOf(table.area.row + table.area.rows - 1))
      .filter((index) => index >= 0),
  };
}

/** Enough to outvote the numbers in titles and headings. */
const NUMBERS_LOOKED_AT = 10;

/** For each column, the cells whose formats are needed. */
export function firstNumbers(cells: CellStore, width: number): Position[][] {
  const found = Array.from({ length: width }, (): Position[] => []);
  addFirstNumbers(found, cells, 0);
  return found;
}

/** Carries on with further rows of the table, from the one at `offset`. */
export function addFirstNumbers(found: Position[][], rows: CellStore, offset: number): void {
  found.forEach((own, column) => {
    for (let row = 0; row < rows.length && own.length < NUMBERS_LOOKED_AT; row++) {
      if (typeof cellAt(rows, row, column) === "number") own.push({ row: offset + row, column });
    }
  });
}

export function formatHints(
  numbers: readonly Position[][],
  formatAt: (cell: Position) => string | undefined,
): Pick<Hints, "numberFormats" | "dateCells"> {
  const columns = numbers.map((column) =>
    column.map((cell) => ({ ...cell, numberFormat: forNumbers(formatAt(cell)) })),
  );
  const numberFormats = columns.map((column) =>
    prevailing(column.map(({ numberFormat }) => numberFormat)),
  );
  const dateCells = columns
    .filter((_, column) => !showsDate(numberFormats[column]))
    .flatMap((column) => column.filter(({ numberFormat }) => showsDate(numberFormat)));
  return { numberFormats, dateCells };
}

/** The first number may be a heading, and the last a total. A tie goes to the lower cells. */
function prevailing(formats: readonly string[]): string {
  const voters = formats.length > 2 ? formats.slice(1, -1) : formats;
  const votes = voters.map((format) => voters.filter((other) => other === format).length);
  return voters[votes.lastIndexOf(Math.max(...votes))] ?? "General";
}

/** A centroid in the text format would not be a number. */
function forNumbers(format: string | undefined): string {
  return !format || format === "@" ? "General" : format;
}
