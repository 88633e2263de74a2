import type { CellStyle, SheetChart, WriteSheet } from "hucre/xlsx";
import { areaAddress, type Area } from "../../../table/address";
import type { Cell, Position } from "../../../table/cells";
import { quotedSheet } from "../../source";

/** A sheet that is ready to be written. */
export interface SheetDraft {
  /** Everything but the cells. */
  frame: WriteSheet;
  /** As a reference, with the sheet's name. */
  printArea?: string;
  /** From A1. */
  size: Pick<Area, "rows" | "columns">;
  /** All that its cells have. */
  styles: readonly CellStyle[];
  /**
   * Made anew on each call, so that a long sheet is never held whole. Keep none: V8 would then make
   * all later cells in the part of its heap that it seldom clears.
   */
  rowAt: (row: number) => DraftRow;
  hiddenRows: readonly number[];
  /** In points, for the rows that need more than one line. */
  rowHeights?: ReadonlyMap<number, number>;
  /** To cells of the same workbook. */
  links?: readonly { at: Position; location: string }[];
}

/** From column A, with gaps where nothing is written. */
export type DraftRow = (DraftCell | undefined)[];

export interface DraftCell {
  value: Cell;
  /** In place of the value, without its "=". It is worked out when the file is opened. */
  formula?: string;
  /** One of the sheet's `styles`. */
  style?: CellStyle;
  /** The value is an error such as #N/A, rather than text that reads like one. */
  isError?: boolean;
}

/** "#1B3A57" as a workbook spells it. */
export function rgb(colour: string): string {
  return colour.slice(1).toUpperCase();
}

/** Such as 'Ann''s data'!$A$1:$B$9. */
export function reference(sheetName: string, area: Area): string {
  const absolute = areaAddress(area).replace(/[A-Z]+|\d+/g, (part) => `$${part}`);
  return `${quotedSheet(sheetName)}!${absolute}`;
}

export function numberFormatStyle(numberFormat: string | undefined): CellStyle {
  return numberFormat === "General" ? {} : { numFmt: numberFormat };
}

/** Of a chart that covers these cells. */
export function anchorOver({ row, column, rows, columns }: Area): SheetChart["anchor"] {
  return { from: { row, col: column }, to: { row: row + rows, col: column + columns } };
}
