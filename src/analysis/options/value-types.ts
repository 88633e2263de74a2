// The kinds of value that options take, and how each is read from a program or from a user's text.
import { LARGEST_VALUE } from "../../common/matrix";
import { didYouMean, grouped, series } from "../../common/wording";
import type { MapSize } from "../../engine/methods/map";
import type { Cell, Cells } from "../../table/cells";
import { unquote } from "../../table/names";
import { parseSpan } from "../../table/rows/spans";
import { isWeight } from "../../table/scaling/weights";
import { numberIn } from "../../table/values/cell-value";
import { codesText, plainCode } from "./codes";
import { ksIn, MOST_COMPARED, rangeText } from "./k-range";
import { namesIn, type Choice, type ValueType } from "./option";
import { itemText, listText, protect, splitOutsideQuotes, wordKey } from "./text";

export function numberFrom(least: number, most = LARGEST_VALUE): ValueType<number> {
  return {
    expects:
      most === LARGEST_VALUE ? `a number of ${least} or more` : `a number from ${least} to ${most}`,
    read: (given) => {
      const number = numberIn(given as Cell);
      return number >= least && number <= most ? number : undefined;
    },
  };
}

export function aboveZero(most = LARGEST_VALUE): ValueType<number> {
  return {
    expects: `a number above 0${most === LARGEST_VALUE ? "" : `, up to ${most}`}`,
    read: (given) => numberFrom(0, most).read(given) || undefined,
  };
}

/** A program may give a function in place of a word. */
export function orFunction<Callback>(): <Word extends string>(
  type: ValueType<Word>,
) => ValueType<Word | Callback> {
  return ({ read, store: _asItIs, ...type }) => ({
    ...type,
    read: (given) => (typeof given === "function" ? (given as Callback) : read(given)),
    write: (value) => (typeof value === "string" ? value : null),
  });
}

const LONGEST_SIDE = 100;

export const gridSize: ValueType<MapSize, string | number | readonly number[]> = {
  expects: `a size such as 4x3, or 4 for 4x4, with sides from 1 to ${LONGEST_SIDE}`,
  read: (given) => {
    const sides = String(given)
      .split(/[x×*,]|by/i)
      .map(wholeNumber(1, LONGEST_SIDE).read);
    const [across, down] = [sides[0], sides.at(-1)];
    return sides.length <= 2 && across && down ? { across, down } : undefined;
  },
  write: gridText,
  store: gridText,
};

export function gridText({ across, down }: MapSize): string {
  return `${across}x${down}`;
}

export const corners: ValueType<number[], string | readonly number[]> = {
  expects: "four numbers, such as 24,-125,50,-66",
  read: (given) => {
    const numbers = itemsOf(given)?.map(numberFrom(-LARGEST_VALUE).read);
    return numbers?.length === 4 && !numbers.includes(undefined)
      ? (numbers as number[])
      : undefined;
  },
};

export const amountList: ValueType<number[], string | readonly number[]> = {
  expects: "a list of numbers above 0, such as 400,250,250",
  read: (given) => {
    const amounts = itemsOf(given)?.map(aboveZero().read) ?? [];
    return amounts.length > 0 && !amounts.includes(undefined) ? (amounts as number[]) : undefined;
  },
};

export const dataRows: ValueType<number[], string | readonly number[]> = {
  expects: "a list of different data rows from 1, such as 1,4,7",
  read: (given) => {
    const rows = itemsOf(given)?.map(wholeNumber(1, Infinity).read) ?? [];
    const isSound =
      rows.length > 0 && !rows.includes(undefined) && new Set(rows).size === rows.length;
    return isSound ? (rows as number[]) : undefined;
  },
};

export const centreNumbers: ValueType<"all" | number[], string | number | readonly number[]> = {
  expects: "all, or a list of different centres' numbers from 1, such as 1,3",
  read: (given) => (wordKey(String(given)) === "all" ? "all" : dataRows.read(given)),
};

export function wholeNumber(least: number, most: number): ValueType<number> {
  return {
    expects: `a whole number from ${least} to ${grouped(most)}`,
    read: (given) => {
      const number = numberIn(given as Cell);
      return Number.isInteger(number) && number >= least && number <= most ? number : undefined;
    },
  };
}

export function autoOr<Value>({ expects, read }: ValueType<Value>): ValueType<"auto" | Value> {
  return {
    expects: `auto, or ${expects}`,
    read: (given) => (/^auto(matic)?$/.test(wordKey(String(given))) ? "auto" : read(given)),
  };
}

export const kRange: ValueType<number[], string | readonly number[]> = {
  expects: `a range such as 2-10, or a list such as 3,5,8, of up to ${MOST_COMPARED} whole numbers from 1`,
  read: (given) => {
    const ks = isReference(given) || Array.isArray(given) ? ksIn(String(given)) : [];
    return ks.length > 0 ? ks : undefined;
  },
  write: rangeText,
  store: rangeText,
};

const LONGEST_NAME = 80;

export const nameList: ValueType<readonly string[]> = {
  expects: `a list of names of up to ${LONGEST_NAME} characters, such as Loyal,Lapsed`,
  read: (given) => {
    const names = itemsOf(given)?.map((name) =>
      (Array.isArray(given) ? name : unquote(name)).trim(),
    );
    return names?.every(({ length }) => length <= LONGEST_NAME) ? names : undefined;
  },
  // These are the only items whose quotes were taken off when they were read.
  write: (names) => names.map(protect).join(","),
};

const OTHER_WORDS: Partial<Record<string, string[]>> = {
  auto: ["Automatic"],
  true: ["Yes", "On"],
  false: ["No", "Off"],
};

/** It also takes what the pane calls each value. */
export function oneOf<const Value extends string | boolean>(
  values: readonly Value[],
  labelsOf = (value: Value): string[] => OTHER_WORDS[String(value)] ?? [],
): ValueType<Value> {
  const words = values.map(String);
  return {
    expects: series(words, "or"),
    read: (given) => {
      const isGiven = (word: string): boolean => wordKey(word) === wordKey(String(given));
      return values[words.findIndex(isGiven)] ?? values.find((one) => labelsOf(one).some(isGiven));
    },
    advise: (given) =>
      didYouMean(String(given), words) || didYouMean(String(given), values.flatMap(labelsOf)),
  };
}

export function choice<Word extends string>(choices: Record<Word, Choice>): ValueType<Word> {
  return { ...oneOf(namesIn(choices), (word) => namesOf(choices[word])), choices };
}

function namesOf({ label, formerLabel = label }: Choice): string[] {
  return [label, label.replace(/ \(.+\)$/, ""), formerLabel];
}

export const yesOrNo = oneOf([false, true]);

export const column: ValueType<string> = {
  expects: "auto, none, a heading, or a place such as #3",
  read: (given) => (isReference(given) ? String(given).trim() : undefined),
  write: itemText,
  store: (reference, byHeading) => byHeading(reference),
  namesColumns: true,
};

export const oneColumn = { ...column, expects: "a heading, or a place such as #3" };

export const columnList = listOf("a list of one or more headings, or places such as #3", 1);
export const optionalColumns = listOf("a list of headings, or places such as #3", 0);

export const codeList: ValueType<string[], (string | number)[]> = {
  expects: "a list of numbers or words, such as 99,refused",
  read: (given) => itemsOf(given)?.map(plainCode),
  write: codesText,
  grows: true,
};

export const rowList: typeof codeList = {
  expects: "a list of the sheet's row numbers, such as 12,40-60",
  read: (given) => {
    const items = itemsOf(given);
    return items?.every(parseSpan) ? items : undefined;
  },
  write: listText,
  grows: true,
};

export const perRowAmounts: ValueType<string | ArrayLike<number>> = {
  expects: "a heading, a place such as #3, or in a program a number for each row",
  read: (given) => column.read(given) ?? numbersIn(given),
  write: (amounts) => (typeof amounts === "string" ? itemText(amounts) : null),
  store: (amounts, byHeading) => (typeof amounts === "string" ? byHeading(amounts) : amounts),
  namesColumns: true,
};

export const perRowCells: ValueType<string | readonly Cell[]> = {
  expects: "a heading, a place such as #3, or in a program a cluster's number or null for each row",
  read: (given) =>
    column.read(given) ?? (Array.isArray(given) ? Array.from<Cell>(given) : numberList(given)),
  write: (cells) => (typeof cells === "string" ? itemText(cells) : null),
  store: (cells, byHeading) => (typeof cells === "string" ? byHeading(cells) : cells),
  namesColumns: true,
};

function numberList(given: unknown): number[] | undefined {
  const numbers = numbersIn(given);
  return numbers && Array.from(numbers);
}

/** One for each column that is used; or else by column. */
export type ColumnWeights =
  { inOrder: number[] } | { byColumn: [reference: string, weight: number][] };

export const columnWeights: ValueType<
  ColumnWeights,
  Readonly<Record<string, number>> | ArrayLike<number>
> = {
  expects: "a list of columns with weights of 0 or more, such as Spend:2,Age:0.5",
  read: (given) => {
    const weights = typeof given === "string" ? weightsInText(given) : given;
    if (typeof weights !== "object" || !weights || !Object.values(weights).every(isWeight))
      return undefined;
    const listed = numbersIn(weights);
    return listed ? { inOrder: Array.from(listed) } : { byColumn: Object.entries(weights) };
  },
  write: (weights) =>
    "inOrder" in weights
      ? listText(weights.inOrder)
      : weights.byColumn.map(([name, weight]) => `${itemText(name)}:${weight}`).join(","),
  store: (weights, byHeading) =>
    "inOrder" in weights
      ? weights.inOrder
      : Object.fromEntries(weights.byColumn.map(([name, weight]) => [byHeading(name), weight])),
  namesColumns: true,
};

export const cellRows: ValueType<Cells> = {
  expects: "a table with one row for each starting centre",
  read: (given) => (isRows(given) ? given : undefined),
};

export function isRows(given: unknown): given is Cells {
  return Array.isArray(given) && Array.from(given).every(Array.isArray);
}

function isReference(given: unknown): given is string | number {
  return typeof given === "string" || typeof given === "number";
}

function listOf(expects: string, fewest: number): ValueType<string[]> {
  return {
    expects,
    read: (given) => {
      const items = itemsOf(given);
      return items && items.length >= fewest ? items : undefined;
    },
    write: listText,
    store: (references, byHeading) => references.map(byHeading),
    grows: fewest === 0,
    namesColumns: true,
  };
}

function itemsOf(given: unknown): string[] | undefined {
  const items: unknown = isReference(given) ? splitOutsideQuotes(String(given), ",") : given;
  return Array.isArray(items) && items.every(isReference) ? items.map(String) : undefined;
}

function numbersIn(given: unknown): ArrayLike<number> | undefined {
  const isList = Array.isArray(given) || ArrayBuffer.isView(given);
  const isNumber = (item: unknown): boolean => typeof item === "number";
  return isList && Array.from(given as unknown[]).every(isNumber) ? (given as number[]) : undefined;
}

/** Null if a column comes twice. */
function weightsInText(text: string): object | null {
  const items = splitOutsideQuotes(text, ",");
  if (!text.includes(":")) return items.map(numberIn);
  const pairs = items.map((item): [string, number] => {
    const [, column = item, weight] = /^(.+):([^:]+)$/s.exec(item) ?? [];
    return [column.trim(), numberIn(weight)];
  });
  const weights = Object.fromEntries(pairs);
  return Object.keys(weights).length === pairs.length ? weights : null;
}
