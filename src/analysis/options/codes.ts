// A comma parts the values that mean missing, but may also be the decimal sign of one of them.
import { unquote } from "../../table/names";
import { readAmount } from "../../table/values/amount";
import { itemText, splitOutsideQuotes } from "./text";

/** Digits with commas between them, and whatever else stands between two other commas. */
const RUN = /(?:"[^"]*"|\d(?:,\d+)+|[^,])+/g;
const SHORT_DECIMAL = /^[-+−]?\d+,\d\d?$/;
/** Lists such as 98,99 or 8,9 or -1,0 have always been two codes, and are likelier than a fraction. */
const TWO_USUAL_CODES = /,([6-9]{2}|0)$|^\D?\d,[7-9]$/;

/** Splits at commas, but for those within a piece that `isOneNumber`. That gets a decimal point. */
export function splitCodes(text: string, isOneNumber: (piece: string) => boolean): string[] {
  return (text.match(RUN) ?? []).flatMap((run) => {
    const piece = run.trim();
    const value = readAmount(unquote(piece))?.comma ?? NaN;
    if (Number.isNaN(value) || !isOneNumber(piece)) return splitOutsideQuotes(piece, ",");
    return String(value);
  });
}

/** Option text that comes with `decimal=comma`. */
export function codesWithDecimalCommas(text: string): string[] {
  return splitCodes(text, (piece) => /^".*,.*"$/.test(piece) || readsAsFraction(piece));
}

/** A single value such as "-9,5" as a plain number, which reads the same under either sign. */
export function plainCode(code: string): string {
  const amount = code.includes(",") ? readAmount(unquote(code.trim())) : null;
  if (!amount) return code;
  return String(Number.isNaN(amount.point) ? amount.comma : amount.point);
}

/** A space keeps two codes from reading back as one number. */
export function codesText(codes: readonly string[]): string {
  const follows = (code: string, at: number): boolean =>
    at > 0 && readsAsFraction(`${codes[at - 1]},${code}`);
  return codes.map((code, at) => (follows(code, at) ? " " : "") + itemText(code)).join(",");
}

function readsAsFraction(piece: string): boolean {
  return SHORT_DECIMAL.test(piece) && !TWO_USUAL_CODES.test(piece);
}
