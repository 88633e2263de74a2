import type { OutcomeSummary } from "../../analysis/describe/worth";

/** What goes above or before an outcome's figures: "Mean Rating", "Response rate" or "Status: Left". */
export function outcomeTitle({ column, counted }: OutcomeSummary): string {
  if (counted === undefined) return `Mean ${column}`;
  if (!/^(1|true|y|yes)$/i.test(counted)) return `${column}: ${counted}`;
  return /\brate$|\?$/i.test(column) ? column : `${column} rate`;
}
