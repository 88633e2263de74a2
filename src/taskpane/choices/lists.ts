import { splitOutsideQuotes } from "../../analysis/options/text";

export function itemsOf(list = ""): string[] {
  return splitOutsideQuotes(list, ",");
}

/** An empty list leaves its option unset. */
export function listOf(items: readonly string[]): string | undefined {
  return items.join(",") || undefined;
}
