import { nearest, quote, series } from "../common/wording";
import { numberIn } from "../table/cell-value";
import type { Cell, Cells } from "../table/cells";
import { splitOutsideQuotes } from "./option-text";

/** The values that an option takes. Each reads both a program's value and a user's text. */
export interface OptionType<Value> {
  /** Completes "it must be ...". */
  expects: string;
  /** Undefined for a value that it does not take. */
  read: (given: unknown) => Value | undefined;
  /** A sentence that follows the refusal of a value. */
  advise?: (given: unknown) => string;
}

export function wholeNumber(least: number, most: number, upTo?: string): OptionType<number> {
  return {
    expects: `a whole number from ${least} to ${upTo ?? most.toLocaleString("en-US")}`,
    read: (given) => {
      const number = numberIn(given as Cell);
      return Number.isInteger(number) && number >= least && number <= most ? number : undefined;
    },
  };
}

export function oneOf<const Value extends string | boolean>(
  values: readonly Value[],
): OptionType<Value> {
  const words = values.map(String);
  return {
    expects: series(words, "or"),
    read: (given) => values[words.indexOf(String(given).trim().toLowerCase())],
    advise: (given) => `Did you mean ${quote(nearest(String(given), words))}?`,
  };
}

export function column(expects: string): OptionType<string> {
  return { expects, read: (given) => (isReference(given) ? String(given).trim() : undefined) };
}

export const columnList: OptionType<string[]> = {
  expects: "a list of one or more headings, or places such as #3",
  read: (given) => {
    const items: unknown = isReference(given) ? splitOutsideQuotes(String(given), ",") : given;
    const valid = Array.isArray(items) && items.length > 0 && items.every(isReference);
    return valid ? items.map(String) : undefined;
  },
};

export const cellRows: OptionType<Cells> = {
  expects: "a table with one row for each starting centre",
  read: (given) => (isRows(given) ? given : undefined),
};

export function isRows(given: unknown): given is Cells {
  return Array.isArray(given) && Array.from(given).every(Array.isArray);
}

function isReference(given: unknown): given is string | number {
  return typeof given === "string" || typeof given === "number";
}
