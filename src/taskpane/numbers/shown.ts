import { addLocale } from "numfmt";
import { shownText as inLocale } from "../../report/style/number-formats";
import type { Cell } from "../../table/cells";

export interface Signs {
  decimal: string;
  group: string;
}

/** numfmt takes separators only as a locale of its own. */
const OWN_LOCALE = "xx";

let signs: Signs = { decimal: ".", group: "," };
addLocale({ ...signs }, OWN_LOCALE);

export function decimalSign(): string {
  return signs.decimal;
}

/** Excel's decimal sign need not be that of its language, and it is the one in the user's cells. */
export function signsFor(language: string | undefined, excelsDecimal?: string): Signs {
  const parts = numberFormatOf(language).formatToParts(1_234_567.5);
  const part = (wanted: string): string | undefined =>
    parts.find(({ type }) => type === wanted)?.value;
  const decimal = excelsDecimal || (part("decimal") ?? ".");
  const group = decimal === part("decimal") ? part("group") : undefined;
  return { decimal, group: group ?? (decimal === "," ? "." : ",") };
}

export function setSigns(users: Signs): void {
  signs = users;
  addLocale({ ...users }, OWN_LOCALE);
}

function numberFormatOf(language: string | undefined): Intl.NumberFormat {
  const options = { numberingSystem: "latn" };
  try {
    return new Intl.NumberFormat(language || undefined, options);
  } catch {
    // Office may name a language in a way that Intl does not take.
    return new Intl.NumberFormat(undefined, options);
  }
}

export function shownText(cell: Cell | undefined, numberFormat?: string): string {
  return inLocale(cell, numberFormat, OWN_LOCALE);
}

/** "1 row", "2.500 rows". */
export function count(number: number, noun: string): string {
  return `${shownText(number, "#,##0")} ${noun}${number === 1 ? "" : "s"}`;
}

/** A cluster that has rows is never said to hold 0% of them. */
export function shownShare(share: number): string {
  return share > 0 && share < 0.01 ? "<1%" : shownText(share, "0%");
}
