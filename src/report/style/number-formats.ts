import { format } from "numfmt";
import { extent } from "../../common/numbers";
import type { Cell } from "../../table/cells";

export const WHOLE = "#,##0";
/** Differences of a few units count, however large it is. */
export const BIC = "#,##0.0";
export const PERCENT = "0.0%";
export const WHOLE_PERCENT = "0%";

const SIGNIFICANT_DIGITS = 4;
/** What a cell can hold. */
export const MOST_DIGITS = 15;
export const SCIENTIFIC = "0.000E+00";
const ROUGH_FROM = 1e10;
const SMALLEST_PLAIN = 1e-4;
/** Numbers that may be years look wrong with a separator. */
const YEARS = { from: 1_800, to: 2_200 };

/** The user's own format; for "General", just enough decimals to tell the values apart. */
export function formatFor(values: readonly (number | null)[], userFormat = "General"): string {
  if (userFormat !== "General") return userFormat;
  const { lowest, highest } = extent(values);
  const largest = Math.max(Math.abs(lowest), Math.abs(highest));
  if (values.every((value) => value === null || Number.isInteger(value))) {
    return fixedFormat(largest, 0);
  }
  const detail = Math.min(largest, 10 * (highest - lowest)) || largest;
  return fixedFormat(largest, SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(detail)));
}

/**
 * For means that stand beside those of other columns: all have so many decimals, and thousands none.
 * Only values that would then look alike get more.
 */
export function evenFormat(
  values: readonly (number | null)[],
  decimals: number,
  userFormat = "General",
): string {
  if (userFormat !== "General") return userFormat;
  const { lowest, highest } = extent(values);
  const largest = Math.max(Math.abs(lowest), Math.abs(highest));
  const needed = -Math.floor(Math.log10(highest - lowest || largest || 1));
  return fixedFormat(
    largest,
    largest >= 1_000 ? needed : Math.max(decimals, needed + decimals - 1),
    lowest >= YEARS.from,
  );
}

/** For sums of squares, whose last digits tell a reader nothing. */
export function roughFormat(values: readonly (number | null)[]): string {
  return extent(values).highest >= ROUGH_FROM ? SCIENTIFIC : formatFor(values);
}

/** For numbers up to `largest`. Extreme ones get an exponent instead. */
export function fixedFormat(largest: number, decimals: number, mayBeYears = true): string {
  if (largest >= 10 ** MOST_DIGITS || (largest > 0 && largest < SMALLEST_PLAIN)) return SCIENTIFIC;
  const whole = largest >= (mayBeYears ? YEARS.to : 1_000) ? "#,##0" : "0";
  const shown = Math.min(decimals, MOST_DIGITS - String(Math.floor(largest)).length);
  return shown > 0 ? `${whole}.${"0".repeat(shown)}` : whole;
}

/** A cell as a sheet shows it. */
export function shownText(cell: Cell | undefined, numberFormat = "General", locale = ""): string {
  if (typeof cell === "string") return cell;
  return format(numberFormat, cell ?? "", { throws: false, nbsp: false, locale });
}
