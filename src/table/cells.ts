/** One cell's value. Blank is `null` or empty text; an error cell is its text, such as "#N/A". */
export type Cell = string | number | boolean | null;

/** A sheet's rows. Rows may differ in length. */
export type Cells = readonly (readonly Cell[])[];

/** What a workbook knows about cells that their values cannot show. Indexes count from 0. */
export interface Hints {
  /** Where the first cell stands on its sheet, so that messages name the right cells. */
  origin?: Position;
  /** An Excel number format for each column. Dates are told from numbers by these. */
  numberFormats?: readonly string[];
  /** Rows of `cells` that are hidden or filtered out. */
  hiddenRows?: readonly number[];
  /** Rows of `cells` that are the totals row of an Excel table. */
  totalRows?: readonly number[];
  /** The first row of `cells` is the header row of an Excel table. */
  startsWithHeader?: boolean;
  /** The source has no types (a CSV file), so a number written as text is nothing to remark on. */
  untyped?: boolean;
}

export interface Position {
  row: number;
  column: number;
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

export function widthOf(cells: Cells): number {
  return cells.reduce((widest, row) => Math.max(widest, row.length), 0);
}
