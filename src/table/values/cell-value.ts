import { format, isDateFormat } from "numfmt";
import { isBlank, type Cell } from "../cells";

export type CellKind = "number" | "text" | "missing" | "blank";

export const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const MISSING_MARKER = /^(n\/?a|n\.a\.?|nan|null|none|missing|[-–—−.…?]+)$/i;
/** In any language: #N/A, #DIV/0!, #NAME?, #WERT!, #¡VALOR!, #NV. */
const ERROR_CELL = /^#(¡?¿?[\p{L}/0_]+[!?]|n\/[abd]|nv|getting_data)$/iu;
const ZERO_PADDED_FORMAT = /^00+$/;

/** The cell's number, also when it is stored as plain text such as "-1.5"; otherwise NaN. */
export function numberIn(cell: Cell | undefined): number {
  if (typeof cell === "number") return cell;
  return typeof cell === "string" && PLAIN_NUMBER.test(cell.trim()) ? Number(cell) : NaN;
}

export function kindOf(cell: Cell | undefined): CellKind {
  if (!Number.isNaN(numberIn(cell))) return "number";
  if (isBlank(cell)) return "blank";
  return marksMissing(String(cell).trim()) ? "missing" : "text";
}

export function marksMissing(text: string): boolean {
  return (text.startsWith("#") ? ERROR_CELL : MISSING_MARKER).test(text);
}

export function showsDate(numberFormat: string): boolean {
  try {
    return isDateFormat(numberFormat);
  } catch {
    // A format that cannot be parsed is no evidence of a date.
    return false;
  }
}

/** Turns a column's cells into names. Dates and zero-padded numbers read as the sheet shows them. */
export function textReader(numberFormat = "General"): (cell: Cell | undefined) => string {
  const formatted = showsDate(numberFormat) || ZERO_PADDED_FORMAT.test(numberFormat);
  return (cell) => {
    if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
    return typeof cell === "number" && formatted ? format(numberFormat, cell) : String(cell ?? "");
  };
}
