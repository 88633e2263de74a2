import { distance } from "fastest-levenshtein";

export const LISTED_ITEMS = 5;
export const QUOTED_LENGTH = 60;

/** "2,500". */
export function grouped(whole: number): string {
  return whole.toLocaleString("en-US");
}

/** For a sentence, without the digits that are only rounding. */
export function plainNumber(number: number): string {
  return number.toLocaleString("en-US", { maximumSignificantDigits: 10 });
}

/** "1 row", "2,500 rows". */
export function count(number: number, noun: string): string {
  return `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** "A, B and C". A long list ends in "and 12 more". */
export function list<Item>(
  items: readonly Item[],
  name: (item: Item) => string = String,
  most = LISTED_ITEMS,
): string {
  const names = items.slice(0, most).map((item) => name(item));
  return listFirst(names, items.length);
}

/** The same, for the first few names out of `total`. */
export function listFirst(names: readonly string[], total: number): string {
  const unlisted = total - names.length;
  return series(unlisted > 0 ? [...names, `${grouped(unlisted)} more`] : names, "and");
}

export function series(words: readonly string[], conjunction: "and" | "or"): string {
  if (words.length < 2) return words.join("");
  return `${words.slice(0, -1).join(", ")} ${conjunction} ${words[words.length - 1]}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A user's value as it should stand in a message. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return shorten(JSON.stringify(value));
  return typeof value === "string" ? `"${shorten(value)}"` : String(value);
}

/** The candidate that `word` is most likely a slip for, if it is near any. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.slice(0, QUOTED_LENGTH).toLowerCase();
  const slips = candidates.map((one) => slip(typed, one.slice(0, QUOTED_LENGTH).toLowerCase()));
  const least = Math.min(...slips);
  return least < Infinity ? candidates[slips.indexOf(least)] : undefined;
}

/** A sentence to follow another; empty if no candidate is near. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? "" : ` Did you mean ${quote(meant)}?`;
}

/** Fewer letters turn up in a word by chance. */
const SHORTEST_PART = 4;

/** The share of the letters that differ; Infinity for another word altogether. */
function slip(typed: string, meant: string): number {
  const [edits, length] = [distance(typed, meant), Math.max(typed.length, meant.length)];
  // A word that was cut short is no typing mistake.
  if (typed !== "" && meant.startsWith(typed)) return edits / length / 2;
  const letters = (text: string): string => [...text].sort().join("");
  const holds = (whole: string, part: string): boolean =>
    part.length >= SHORTEST_PART && whole.includes(part);
  const isNear =
    edits <= length / 3 ||
    (edits === 2 && letters(typed) === letters(meant)) ||
    holds(meant, typed) ||
    holds(typed, meant);
  return isNear ? edits / length : Infinity;
}

/** For headings, which often differ only at the end, as by a year. */
export function shortenInMiddle(text: string, longest: number): string {
  const characters = [...text];
  if (characters.length <= longest) return text;
  const head = Math.ceil(longest / 2);
  return [...characters.slice(0, head), "…", ...characters.slice(head + 1 - longest)].join("");
}

export function shorten(text: string, longest = QUOTED_LENGTH): string {
  return text.length > longest ? `${cut(text, longest - 1)}…` : text;
}

/** Never ends in half of a character that takes two code units. */
export function cut(text: string, length: number): string {
  return text.length > length ? text.slice(0, length).replace(/\p{Surrogate}$/u, "") : text;
}

/** Breaks at spaces. A word longer than `width` keeps a line to itself. */
export function wrap(text: string, width: number): string[] {
  const line = new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, "g");
  return text.replace(/\s+/g, " ").trim().match(line) ?? [];
}
