import { intersect, type Area } from "../table/address";
import type { Cells, Hints } from "../table/cells";

export interface SheetTable {
  /** With its header and totals rows. */
  area: Area;
  hasHeader: boolean;
  hasTotals: boolean;
}

/**
 * For each column, the row whose number format stands for all of it; null if it has no number.
 * The second number is taken where there is one, since the first may be a heading such as 2023.
 */
export function formatRows(cells: Cells, width: number): (number | null)[] {
  return Array.from({ length: width }, (_, column) => {
    let first: number | null = null;
    for (let row = 0; row < cells.length; row++) {
      if (typeof cells[row][column] !== "number") continue;
      if (first !== null) return row;
      first = row;
    }
    return first;
  });
}

/** What both kinds of workbook tell the analysis about `area`. */
export function hintsFor(
  area: Area,
  formats: readonly (string | undefined)[],
  tables: readonly SheetTable[],
): Hints {
  const touching = tables.filter((table) => intersect(table.area, area));
  return {
    origin: { row: area.row, column: area.column },
    // A centroid in the text format would not be a number.
    numberFormats: formats.map((format) => (!format || format === "@" ? "General" : format)),
    startsWithHeader: touching.some((table) => table.hasHeader && table.area.row === area.row),
    totalRows: touching
      .filter((table) => table.hasTotals)
      .map((table) => table.area.row + table.area.rows - 1 - area.row),
  };
}
