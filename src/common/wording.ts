import { distance } from "fastest-levenshtein";

const LISTED_ITEMS = 5;
const QUOTED_LENGTH = 60;

/** "1 row", "2,500 rows". */
export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en-US")} ${noun}${number === 1 ? "" : "s"}`;
}

/** "A, B and C". A long list ends in "and 12 more". */
export function list<Item>(items: readonly Item[], name: (item: Item) => string = String): string {
  const names = items.slice(0, LISTED_ITEMS).map((item) => name(item));
  const unlisted = items.length - names.length;
  if (unlisted > 0) names.push(`${unlisted.toLocaleString("en-US")} more`);
  return series(names, "and");
}

export function series(words: readonly string[], conjunction: "and" | "or"): string {
  if (words.length < 2) return words.join("");
  return `${words.slice(0, -1).join(", ")} ${conjunction} ${words[words.length - 1]}`;
}

/** A user's value as it should stand in a message. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return shorten(JSON.stringify(value));
  return typeof value === "string" ? `"${shorten(value)}"` : String(value);
}

/** The candidate that `word` is most likely a slip for. */
export function nearest(word: string, candidates: readonly string[]): string {
  const typed = word.slice(0, QUOTED_LENGTH).toLowerCase();
  const slips = candidates.map((candidate) => {
    const meant = candidate.slice(0, QUOTED_LENGTH).toLowerCase();
    return distance(typed, meant) / Math.max(typed.length, meant.length);
  });
  return candidates[slips.indexOf(Math.min(...slips))];
}

function shorten(text: string): string {
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH - 1)}…` : text;
}
