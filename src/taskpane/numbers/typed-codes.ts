// The values that mean missing are kept as they were typed, since the decimal sign may yet change.
import { splitCodes } from "../../analysis/options/codes";
import { itemText, splitOutsideQuotes } from "../../analysis/options/text";
import { PLAIN_NUMBER } from "../../table/values/cell-value";
import type { Choices } from "../choices/choices";
import { decimalSign } from "./shown";
import { numberNotation } from "./typed";

/** Numbers among them have a decimal point. */
export function typedCodes({ missingCodes = "", decimal }: Choices): string[] {
  // A point parts thousands only for a user whose own sign is the comma.
  const isOneNumber = (piece: string): boolean =>
    decimalSign() === "," ? /[.,]/.test(piece) : decimal === "comma" && piece.includes(",");
  return splitOutsideQuotes(missingCodes, ";").flatMap((part) => splitCodes(part, isOneNumber));
}

/** As the user would type them. No codes leave the option unset. */
export function shownCodes(codes: readonly string[] = []): string | undefined {
  const shown = (code: string): string =>
    PLAIN_NUMBER.test(code) ? numberNotation().shown(code) : itemText(code);
  return codes.map(shown).join(decimalSign() === "," ? "; " : ", ") || undefined;
}
