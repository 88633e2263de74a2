import { optionOf, optionsWith, type OptionWith } from "../../analysis/options/options";
import { splitOutsideQuotes } from "../../analysis/options/text";

/** These mean the same whichever way the table is turned. */
const ABOUT_THE_SHEET = optionsWith("scope", "sheet", "rows").filter(
  (name) => optionOf(name).group === "reading",
);

/** The options that make sense for one table only. */
export type CorrectionName = Exclude<OptionWith<"scope", "table" | "sheet" | "rows">, "centroids">;

/**
 * Only what the user changed, as text; the rest is decided at the run, from all of the rows.
 * Columns are named by their places. An empty `columns` means that no number column is ticked.
 */
export type Corrections = Partial<Record<CorrectionName, string>>;

/** Makes a change, and drops the earlier ones that it makes meaningless. */
export function corrected(corrections: Corrections, change: Corrections): Corrections {
  const kept: Corrections =
    "transpose" in change
      ? Object.fromEntries(ABOUT_THE_SHEET.map((name) => [name, corrections[name]]))
      : { ...corrections };
  if ("header" in change) delete kept.headerRow;
  if ("headerRow" in change) delete kept.header;
  return { ...kept, ...change };
}

export function itemsOf(list = ""): string[] {
  return splitOutsideQuotes(list, ",");
}

/** An empty list leaves its option unset. */
export function listOf(items: readonly string[]): string | undefined {
  return items.join(",") || undefined;
}
