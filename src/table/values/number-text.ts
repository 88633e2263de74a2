import { PLAIN_NUMBER } from "./cell-value";
import { readAmount } from "./amount";
import {
  decimalsOf,
  decimalValue,
  hasComma,
  scanDecimal,
  type ScannedDecimal,
} from "./decimal-form";
import { Holds, type ParsedColumn } from "./parsed-column";

/** Zero-width spaces and direction marks, which come along with text copied from the web. */
const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060]/g;
const FULL_WIDTH = /[\uff01-\uff5e\uffe5]/g;
const ZERO_PADDED = /^0\d+$/;
const BARE_DECIMAL = /^-?\d+([.,]\d+)?$/;

const scanned: ScannedDecimal = { digits: 0, form: 0 };

export function visibleText(text: string): string {
  return text
    .replace(INVISIBLE, "")
    .replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"))
    .trim();
}

/** Enters the text's number in the column, and says what the cell holds; null if it has none. */
export function readNumberText(text: string, row: number, column: ParsedColumn): number | null {
  const isPlain = PLAIN_NUMBER.test(text);
  const amount =
    readAmount(text) ?? (isPlain ? { point: Number(text), comma: NaN, unit: "" } : null);
  if (!amount) return null;

  const { point, comma, unit } = amount;
  column.numbers[row] = Number.isNaN(point) ? comma : point;
  if (Number.isNaN(comma)) column.evidence.point++;
  else if (Number.isNaN(point)) column.evidence.comma++;
  else if (point !== comma) column.ambiguousRow ??= row;
  if (unit && !column.units.has(unit)) column.units.set(unit, row);
  if (!isPlain) return Holds.Amount;
  return ZERO_PADDED.test(text) ? Holds.Code : Holds.PlainText;
}

/** The same for text such as "-12.5" or "12,5", which fills whole files, at a tenth of the cost. */
export function readShortDecimal(text: string, row: number, column: ParsedColumn): number | null {
  if (scanDecimal(text, scanned)) return readDecimal(scanned.digits, scanned.form, row, column);
  // Or it is too long or padded for that, and then its sign cannot be one between thousands.
  if (!BARE_DECIMAL.test(text)) return null;
  const isComma = text.includes(",");
  if (isComma) column.evidence.comma++;
  else if (text.includes(".")) column.evidence.point++;
  column.numbers[row] = Number(isComma ? text.replace(",", ".") : text);
  if (isComma) return Holds.Amount;
  return ZERO_PADDED.test(text) ? Holds.Code : Holds.PlainText;
}

/** The same for such text once it is scanned. */
export function readDecimal(
  digits: number,
  form: number,
  row: number,
  column: ParsedColumn,
): number {
  const isComma = hasComma(form);
  const mayBeGrouped = decimalsOf(form) === 3 && digits >= 1e3 && digits < 1e6;
  if (mayBeGrouped) column.ambiguousRow ??= row;
  else if (isComma) column.evidence.comma++;
  else if (decimalsOf(form) > 0) column.evidence.point++;
  column.numbers[row] = decimalValue(digits, form, isComma && mayBeGrouped ? 0 : decimalsOf(form));
  return isComma ? Holds.Amount : Holds.PlainText;
}
