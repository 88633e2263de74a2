import { PLAIN_NUMBER } from "./cell-value";
import { readAmount } from "./amount";
import { Holds, type ParsedColumn } from "./parsed-column";

/** Zero-width spaces and direction marks, which come along with text copied from the web. */
const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060]/g;
const FULL_WIDTH = /[\uff01-\uff5e\uffe5]/g;
const ZERO_PADDED = /^0\d+$/;

const [COMMA, MINUS, POINT, ZERO] = [",", "-", ".", "0"].map((sign) => sign.charCodeAt(0));
/** So many digits are a whole number without rounding, which one division then rounds correctly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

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
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let signAt = -1;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
    else if ((code === POINT || code === COMMA) && signAt < 0) signAt = at;
    else return null;
  }
  const whole = (signAt < 0 ? text.length : signAt) - start;
  const decimals = signAt < 0 ? 0 : text.length - signAt - 1;
  if (whole === 0 || signAt === text.length - 1) return null;

  const isComma = signAt >= 0 && text.charCodeAt(signAt) === COMMA;
  const startsWithZero = text.charCodeAt(start) === ZERO;
  const mayBeGrouped = decimals === 3 && whole <= 3 && !startsWithZero;
  if (mayBeGrouped) column.ambiguousRow ??= row;
  else if (isComma) column.evidence.comma++;
  else if (signAt >= 0) column.evidence.point++;

  column.numbers[row] =
    whole + decimals > EXACT_DIGITS
      ? Number(isComma ? text.replace(",", ".") : text)
      : (start > 0 ? -digits : digits) / POWERS_OF_TEN[isComma && mayBeGrouped ? 0 : decimals];
  if (isComma) return Holds.Amount;
  return startsWithZero && whole > 1 && whole === text.length ? Holds.Code : Holds.PlainText;
}
