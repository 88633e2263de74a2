export type Scalar = string | number | boolean;

/** What a cell holds; `undefined` is a blank. */
export type Cell = Scalar | { error: string } | { formula: string } | undefined;

const ERROR_TEXT = /^#(N\/A|(DIV\/0|VALUE|REF|NUM|NULL|SPILL|CALC)!|NAME\?)$/;

/** Stores a value without parsing it, except that the text of an error is that error. */
export function literalCell(value: Scalar | null | undefined): Cell {
  if (value === "" || value === null) return undefined;
  return typeof value === "string" && ERROR_TEXT.test(value) ? { error: value } : value;
}

/** The value that Excel reports. Nothing is calculated here, so a formula reads as an error. */
export function cellValue(cell: Cell): Scalar {
  if (typeof cell !== "object") return cell ?? "";
  return "error" in cell ? cell.error : "#NAME?";
}

export function cellText(cell: Cell): string {
  return typeof cell === "boolean" ? String(cell).toUpperCase() : String(cellValue(cell));
}

export function cellType(cell: Cell): string {
  if (cell === undefined) return "Empty";
  if (typeof cell === "object") return "Error";
  if (typeof cell === "string") return "String";
  return typeof cell === "number" ? "Double" : "Boolean";
}
