import type { AsRead } from "../../../table/as-read";
import { rowWithAdded, sizeWithAdded } from "../add-columns";
import type { FileRow, FileSheet } from "../file-sheet";
import { typedRows } from "./typed-rows";

/** The rows of a sheet's copy, which are made when they are asked for. */
export interface SourceRows {
  count: number;
  at: (row: number) => FileRow;
}

export function sourceRows(sheet: FileSheet, asRead?: AsRead): SourceRows {
  const typedAt = sheet.untyped ? typedRows(sheet, asRead) : undefined;
  return {
    count: sizeWithAdded(sheet).rows,
    at: (row) => rowWithAdded(sheet, row, typedAt?.(row)),
  };
}
