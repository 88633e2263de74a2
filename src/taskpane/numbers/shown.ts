// The pane's twins of the report's functions, which write in US English for the sheet.
import { shownText as inLocale } from "../../report/style/number-formats";
import type { Cell } from "../../table/cells";
import { OWN_LOCALE } from "./signs";

export function shownText(cell: Cell | undefined, numberFormat?: string): string {
  return inLocale(cell, numberFormat, OWN_LOCALE);
}

/** "1 row", "2.500 rows". */
export function count(number: number, noun: string): string {
  return `${shownText(number, "#,##0")} ${noun}${number === 1 ? "" : "s"}`;
}
