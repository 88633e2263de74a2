import { LARGEST_VALUE } from "../../common/matrix";
import { grouped, nearest, quote, series } from "../../common/wording";
import { numberIn } from "../../table/values/cell-value";
import type { Cell, Cells } from "../../table/cells";
import { unquote } from "../../table/names";
import { parseSpan } from "../../table/rows/spans";
import { isWeight } from "../../table/scaling/weights";
import { ksIn, MOST_COMPARED, rangeText } from "./k-range";
import { splitOutsideQuotes } from "./text";

/** The values that an option takes. Each reads both a program's value and a user's text. */
export interface OptionType<Value> {
  /** Completes "it must be ...". */
  expects: string;
  /** Undefined for a value that it does not take. */
  read: (given: unknown) => Value | undefined;
  /** A sentence that follows the refusal of a value. */
  advise?: (given: unknown) => string;
}

export interface Option<Value, Default> {
  /** What the pane calls it. */
  title: string;
  help: string;
  type: OptionType<Value>;
  default: Default;
}

export function option<Value, const Default>(
  declaration: Option<Value, Default>,
): Option<Value, Default> {
  return declaration;
}

export function numberFrom(least: number, most = LARGEST_VALUE): OptionType<number> {
  return {
    expects:
      most === LARGEST_VALUE ? `a number of ${least} or more` : `a number from ${least} to ${most}`,
    read: (given) => {
      const number = numberIn(given as Cell);
      return number >= least && number <= most ? number : undefined;
    },
  };
}

export function aboveZero(most = LARGEST_VALUE): OptionType<number> {
  return {
    expects: `a number above 0${most === LARGEST_VALUE ? "" : `, up to ${most}`}`,
    read: (given) => numberFrom(0, most).read(given) || undefined,
  };
}

/** A program may give a function in place of a word. */
export function orFunction<Callback>(): <Value>(
  type: OptionType<Value>,
) => OptionType<Value | Callback> {
  return (type) => ({
    ...type,
    read: (given) => (typeof given === "function" ? (given as Callback) : type.read(given)),
  });
}

const LONGEST_SIDE = 100;

export const gridSize: OptionType<string | number | readonly number[]> = {
  expects: `a size such as 4x3, or 4 for 4x4, with sides from 1 to ${LONGEST_SIDE}`,
  read: (given) => {
    const sides = String(given)
      .split(/[x×*,]|by/i)
      .map(wholeNumber(1, LONGEST_SIDE).read);
    return sides.length <= 2 && sides.every(Boolean) ? `${sides[0]}x${sides.at(-1)}` : undefined;
  },
};

export const corners: OptionType<string | readonly number[]> = {
  expects: "four numbers, such as 24,-125,50,-66",
  read: (given) => {
    const numbers = itemsOf(given)?.map(numberFrom(-LARGEST_VALUE).read);
    return numbers?.length === 4 && !numbers.includes(undefined)
      ? (numbers as number[])
      : undefined;
  },
};

export const dataRows: OptionType<string | readonly number[]> = {
  expects: "a list of different data rows from 1, such as 1,4,7",
  read: (given) => {
    const rows = itemsOf(given)?.map(wholeNumber(1, Infinity).read) ?? [];
    const isSound =
      rows.length > 0 && !rows.includes(undefined) && new Set(rows).size === rows.length;
    return isSound ? (rows as number[]) : undefined;
  },
};

export function wholeNumber(least: number, most: number): OptionType<number> {
  return {
    expects: `a whole number from ${least} to ${grouped(most)}`,
    read: (given) => {
      const number = numberIn(given as Cell);
      return Number.isInteger(number) && number >= least && number <= most ? number : undefined;
    },
  };
}

export function autoOr<Value>({ expects, read }: OptionType<Value>): OptionType<"auto" | Value> {
  return {
    expects: `auto, or ${expects}`,
    read: (given) => (String(given).trim().toLowerCase() === "auto" ? "auto" : read(given)),
  };
}

export const kRange: OptionType<string | readonly number[]> = {
  expects: `a range such as 2-10, or a list such as 3,5,8, of up to ${MOST_COMPARED} whole numbers from 1`,
  read: (given) => {
    const ks = isReference(given) || Array.isArray(given) ? ksIn(String(given)) : [];
    return ks.length > 0 ? rangeText(ks) : undefined;
  },
};

const LONGEST_NAME = 80;

export const nameList: OptionType<readonly string[]> = {
  expects: `a list of names of up to ${LONGEST_NAME} characters, such as Loyal,Lapsed`,
  read: (given) => {
    const names = itemsOf(given)?.map((name) =>
      (Array.isArray(given) ? name : unquote(name)).trim(),
    );
    return names?.every(({ length }) => length <= LONGEST_NAME) ? names : undefined;
  },
};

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

export const columnList = listOf("a list of one or more headings, or places such as #3", 1);
export const optionalColumns = listOf("a list of headings, or places such as #3", 0);

export const codeList: OptionType<(string | number)[]> = {
  expects: "a list of numbers or words, such as 99,refused",
  read: (given) => itemsOf(given),
};

export const rowList: OptionType<(string | number)[]> = {
  expects: "a list of the sheet's row numbers, such as 12,40-60",
  read: (given) => {
    const items = itemsOf(given);
    return items?.every(parseSpan) ? items : undefined;
  },
};

export const perRowAmounts: OptionType<string | ArrayLike<number>> = {
  expects: "a heading, a place such as #3, or in a program a number for each row",
  read: (given) => (isReference(given) ? String(given).trim() : numbersIn(given)),
};

/** By column, or as one number for each column that is used. */
export type ColumnWeights = Readonly<Record<string, number>> | ArrayLike<number>;

export const columnWeights: OptionType<ColumnWeights> = {
  expects: "a list of columns with weights of 0 or more, such as Spend:2,Age:0.5",
  read: (given) => {
    const weights = typeof given === "string" ? weightsInText(given) : given;
    if (typeof weights !== "object" || weights === null) return undefined;
    return Object.values(weights).every(isWeight) ? (weights as ColumnWeights) : undefined;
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

function listOf(expects: string, fewest: number): OptionType<string[]> {
  return {
    expects,
    read: (given) => {
      const items = itemsOf(given);
      return items && items.length >= fewest ? items : undefined;
    },
  };
}

function itemsOf(given: unknown): string[] | undefined {
  const items: unknown = isReference(given) ? splitOutsideQuotes(String(given), ",") : given;
  return Array.isArray(items) && items.every(isReference) ? items.map(String) : undefined;
}

export function numbersIn(given: unknown): ArrayLike<number> | undefined {
  const isList = Array.isArray(given) || ArrayBuffer.isView(given);
  const isNumber = (item: unknown): boolean => typeof item === "number";
  return isList && Array.from(given as unknown[]).every(isNumber) ? (given as number[]) : undefined;
}

/** Null if a column comes twice. */
function weightsInText(text: string): ColumnWeights | null {
  const items = splitOutsideQuotes(text, ",");
  if (!text.includes(":")) return items.map(numberIn);
  const pairs = items.map((item): [string, number] => {
    const [, column = item, weight] = /^(.+):([^:]+)$/s.exec(item) ?? [];
    return [column.trim(), numberIn(weight)];
  });
  const weights = Object.fromEntries(pairs);
  return Object.keys(weights).length === pairs.length ? weights : null;
}
