/** One cell's value. Blank is `null` or empty text; an error cell is its text, such as "#N/A". */
export type Cell = string | number | boolean | null;

/** A sheet's rows. Rows may differ in length. */
export type Cells = readonly (readonly Cell[])[];

/** What a workbook knows about cells that their values cannot show. Indexes count from 0. */
export interface Hints {
  /** Where the first cell stands on its sheet, so that messages name the right cells. */
  origin?: Position;
  /** The sheet's index of each row, where the cells were gathered from several areas. */
  sheetRows?: readonly number[];
  /** The same for each column. */
  sheetColumns?: readonly number[];
  /** An Excel number format for each column. Dates are told from numbers by these. */
  numberFormats?: readonly string[];
  /** Cells that show a date though their column does not, as a heading may. */
  dateCells?: readonly (Position & { numberFormat: string })[];
  /** Excel's own, or for a file the user's locale's. It is evidence for text such as 1,200. */
  decimalSeparator?: string;
  /** What stood between the cells of a text file. Semicolons go with decimal commas. */
  delimiter?: string;
  /** Rows of `cells` that are hidden or filtered out. */
  hiddenRows?: readonly number[];
  /** Columns of `cells` that are hidden. */
  hiddenColumns?: readonly number[];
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

export function withoutBlankRows(cells: Cells): Cells {
  return cells.filter((row) => !row.every(isBlank));
}
