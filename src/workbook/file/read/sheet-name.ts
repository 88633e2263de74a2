import { LONGEST_SHEET_NAME } from "../../workbook";

/** The file's name without its extension, changed as little as Excel's rules for sheets allow. */
export function sheetNameFor(fileName: string): string {
  const name = fileName
    .replace(/\.[^.]*$/, "")
    .slice(0, LONGEST_SHEET_NAME)
    .replace(/[[\]:*?/\\\p{Control}\p{Surrogate}]/gu, "_")
    .replace(/^['\s]+|['\s]+$/g, "");
  if (name === "") return "Data";
  // Excel keeps this name for its change tracking.
  return name.toLowerCase() === "history" ? `${name} data` : name;
}
