import type { AsRead } from "../../../table/as-read";
import { rowAt } from "../../../table/cell-store";
import { heightWithAdded, withAddedCells } from "../add-columns";
import type { FileRow, FileSheet } from "../file-sheet";
import { typedRows } from "./typed-rows";

/** The rows of a sheet's copy, which are made when they are asked for. */
export interface SourceRows {
  count: number;
  at: (row: number) => FileRow;
}

export function sourceRows(sheet: FileSheet, asRead?: AsRead): SourceRows {
  const own = sheet.untyped
    ? typedRows(sheet, asRead)
    : (row: number): FileRow => ({
        values: rowAt(sheet.cells, row),
        formats: sheet.numberFormats[row],
      });
  return { count: heightWithAdded(sheet), at: (row) => withAddedCells(sheet, row, own(row)) };
}
