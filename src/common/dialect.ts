/**
 * Text in a dialect. Arithmetic, comparisons, ABS, SIGN, SQRT, EXP and the trigonometric
 * functions read the same in each, and are written as they are.
 */
export type Expression = string;

/** What a worksheet and a database say differently. A model's own values enter only through it. */
export interface Dialect {
  /** Works out each expression once for a row, and gives what to call them by from then on. */
  define: (name: string, expressions: Expression[], onlyIf?: Expression) => Expression[];
  number: (name: string, value: number) => Expression;
  /** The texts, in lower case. */
  texts: (name: string, values: readonly string[]) => Expression[];

  /** The number in an input, counted from 0, or its date or duration in days; `nothing` if it holds none. */
  numberIn: (input: number) => Expression;
  /** The text in an input, in lower case and without stray spaces; empty if it holds none. */
  textIn: (input: number) => Expression;
  /** That an input holds text which may stand for a number. Unset where the engine converts it. */
  hidesNumber?: (input: number, missingWords: Expression[]) => Expression;

  nothing: Expression;
  isPresent: (value: Expression) => Expression;
  when: (condition: Expression, then: Expression, otherwise: Expression) => Expression;
  /** 1 or 0, of a type that divides without rounding. */
  indicator: (condition: Expression) => Expression;
  all: (conditions: Expression[]) => Expression;
  any: (conditions: Expression[]) => Expression;
  isAmong: (text: Expression, texts: Expression[]) => Expression;
  holdsOnly: (text: Expression, characters: string) => Expression;
  squared: (value: Expression) => Expression;
  /** The natural one. */
  logarithm: (value: Expression) => Expression;
  /** These three take what one call of `define` or `texts` gave, or a run of new numbers. Places count from 1. */
  greatest: (values: Expression[]) => Expression;
  placeOfFirstLeast: (values: Expression[]) => Expression;
  pick: (place: Expression, values: Expression[]) => Expression;
}

/** `define`, for the part of the rule that is worked out only for rows that can have a cluster. */
export type Define = (name: string, expressions: Expression[]) => Expression[];

/** Tabs, line breaks, and the no-break and ideographic spaces. */
export const OTHER_SPACES = [9, 10, 13, 160, 0x202f, 0x3000];

export function added(terms: Expression[]): Expression {
  return terms.length === 0 ? "0" : `(${terms.join("+")})`;
}

export function numbered(name: string, at: number, among: number): string {
  return among === 1 ? name : `${name}_${at + 1}`;
}

/** Values that are all equal leave less than this share of their mean's square, through rounding. */
const FLAT_SHARE = 1e-26;

/** The dialect, for a row that is known to have a cluster, but may have gaps. */
export interface RowArithmetic extends Omit<Dialect, "define"> {
  define: Define;
  hasGaps: boolean;
  /** `result` if there is a `value`, and else a gap. */
  keepingGap: (value: Expression, result: Expression) => Expression;
  /** The sum of a term for each value that is there. */
  sumOver: (values: Expression[], term: (at: number) => Expression) => Expression;
  /** A sum of squares around a mean, as 0 if it is only rounding. */
  beyondRounding: (squares: Expression, mean: Expression, weight: Expression) => Expression;
}

export function rowArithmetic(
  dialect: Dialect,
  isSound: Expression,
  hasGaps: boolean,
): RowArithmetic {
  const { when, isPresent, squared } = dialect;
  const ifPresent = (value: Expression, result: Expression, otherwise: Expression): Expression =>
    hasGaps ? when(isPresent(value), result, otherwise) : result;
  return {
    ...dialect,
    hasGaps,
    define: (name, expressions) => dialect.define(name, expressions, isSound),
    keepingGap: (value, result) =>
      result === value ? value : ifPresent(value, result, dialect.nothing),
    sumOver: (values, term) => added(values.map((value, at) => ifPresent(value, term(at), "0"))),
    beyondRounding: (squares, mean, weight) =>
      when(
        `${squares}>${String(FLAT_SHARE).toUpperCase()}*${weight}*${squared(mean)}`,
        squares,
        "0",
      ),
  };
}
