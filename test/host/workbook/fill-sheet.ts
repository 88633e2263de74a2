import { parseArea } from "./address";
import { areaAt, columnOf, forEachCell } from "./area";
import { type Scalar, literalCell } from "./cell";
import type { Sheet } from "./sheet";
import { Table } from "./table";

export type Rows = readonly (readonly (Scalar | null | undefined)[])[];

export interface SheetOptions {
  /** The top-left cell of the rows; A1 by default. */
  origin?: string;
  /** One format for each column. */
  numberFormats?: readonly (string | null | undefined)[];
  /** Indexes into the rows. */
  hiddenRows?: readonly number[];
  hiddenColumns?: readonly number[];
  /** Formats of single cells, by their addresses on the sheet. */
  cellFormats?: Record<string, string>;
  /** Makes the rows a table: headers first and, with `totals`, the totals row last. */
  table?: boolean | { totals: boolean };
}

/** Puts a test's data on a sheet exactly as given. */
export function fillSheet(sheet: Sheet, rows: Rows, options: SheetOptions): void {
  const { origin = "A1", numberFormats = [], hiddenRows = [], table } = options;
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) return;
  const { top, left } = parseArea(origin);
  const area = areaAt(top, left, rows.length, width);

  forEachCell(area, (row, column) =>
    sheet.cells.set(row, column, literalCell(rows[row - top][column - left])),
  );
  numberFormats.forEach((format, offset) => {
    if (!format) return;
    forEachCell(columnOf(area, left + offset), (row, column) =>
      sheet.numberFormats.set(row, column, format),
    );
  });
  for (const [address, format] of Object.entries(options.cellFormats ?? {})) {
    forEachCell(parseArea(address), (row, column) => sheet.numberFormats.set(row, column, format));
  }
  for (const offset of hiddenRows) sheet.hiddenRows.add(top + offset);
  for (const offset of options.hiddenColumns ?? []) sheet.hiddenColumns.add(left + offset);

  if (!table) return;
  const totals = table !== true && table.totals;
  Table.add({ sheet, area: { ...area, bottom: area.bottom - Number(totals) } }).showTotals = totals;
}
