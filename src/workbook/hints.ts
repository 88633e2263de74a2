import type { Area } from "../table/address";
import type { Hints } from "../table/cells";
import { sheetColumnsOf, sheetRowsOf, within } from "./gather";
import type { Source } from "./source";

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
