// An option's value as the text that reads back as that value.
import { inQuotes } from "../table/names";
import { numbersIn } from "./options/option";
import type { OptionName } from "./options";

const NAMING_ONE_COLUMN: OptionName[] = ["label", "weights", "load"];

/** Not a program's function, nor its number for each row. */
export function canBeWritten(name: OptionName, value: unknown): boolean {
  return (
    typeof value !== "function" && !(NAMING_ONE_COLUMN.includes(name) && typeof value === "object")
  );
}

export function optionText(name: OptionName, value: unknown): string {
  if (typeof value !== "object" || value === null) {
    return NAMING_ONE_COLUMN.includes(name) ? itemText(value) : String(value);
  }
  // Names are the only items whose quotes were taken off when they were read.
  if (name === "clusterNames") return (value as string[]).map(protect).join(",");
  if (Array.isArray(value) || numbersIn(value))
    return Array.from(value as unknown[], itemText).join(",");
  return Object.entries(value)
    .map(([column, weight]) => `${itemText(column)}:${weight}`)
    .join(",");
}

export function protect(text: string): string {
  return /^$|[,;:=#"]/.test(text) ? inQuotes(text) : text;
}

/** A place such as #3, or a heading that already has its quotes, stays as it is. */
function itemText(item: unknown): string {
  const text = String(item);
  return /^(#\d+|"([^"]|"")*")$/.test(text) ? text : protect(text);
}
