import type { Expression } from "../../../common/dialect";

/** What one database says differently from the others. */
export interface Database {
  label: string;

  /** Around a name. The closing one is doubled within it. */
  quotes: [opening: string, closing: string];
  /** What a name cannot hold, even in quotes. */
  unfitInName?: RegExp;
  /** How it stores the name of a table that was made without quotes. */
  foldTableName?: (name: string) => string;
  /** A column of the result cannot have brackets in its name. */
  needsPlainAliases?: boolean;

  /** Of text with no backslash or control character in it. */
  literal: (text: string) => Expression;
  character: (code: number) => Expression;
  /** Two apostrophes within a literal do not stand for one. */
  lacksDoubling?: boolean;
  /** A floating-point number, from digits with an exponent. */
  float: (digits: string) => Expression;

  /** Of a value of any type. */
  toText: (value: Expression) => Expression;
  /** With a date as 2024-01-31, where that takes more than `toText`. */
  toIsoText?: (value: Expression) => Expression;
  /** It must stop the query at text that is no number. */
  toNumber: (value: Expression) => Expression;
  /** A column of numbers goes to `toNumber` as it is, and not as its text. */
  convertsDirectly?: boolean;
  /** That the column is of a type of numbers. */
  holdsNumbers: (column: Expression, text: Expression) => Expression;
  /** It stores true and false as 1 and 0. */
  lacksBooleans?: boolean;
  /** Excel's count of days, from text such as 2024-01-31. */
  dayOf: (text: Expression) => Expression;
  /** From the text of an interval, such as 2 days 03:00:00. */
  secondsOf?: (text: Expression) => Expression;

  logarithm: string;
  extreme: (which: "LEAST" | "GREATEST", values: Expression[]) => Expression;
  /**
   * Follows a step's name. Each step uses the last one's columns many times, so a planner that puts
   * their expressions in their place multiplies the query's size at every step.
   */
  step: (columns: string, source: string) => string;
}
