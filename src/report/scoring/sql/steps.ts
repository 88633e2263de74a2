import { numbered, OTHER_SPACES, type Dialect, type Expression } from "../../../common/dialect";
import type { ScoringInput } from "../inputs";
import type { Database } from "./database";
import { keyName, NO_NUMBER } from "./keys";
import { sqlNumber, sqlText } from "./quoting";
import { daysIn } from "./times";

/** Each pass halves a run of spaces. */
const SPACE_PASSES = 5;

export interface SqlSteps extends Dialect {
  /** The columns that each step adds, as "expression AS name". */
  steps: string[][];
}

/** Collects a rule's workings as steps of a query, which start from the inputs' keys. */
export function sqlSteps(inputs: ScoringInput[], database: Database): SqlSteps {
  const steps: string[][] = [];
  const number = (value: number): Expression => sqlNumber(value, database);
  const text = (value: string): Expression => sqlText(value, database);
  // Some databases want at least two arguments.
  const extreme: Database["extreme"] = (which, values) =>
    values.length === 1 ? values[0] : database.extreme(which, values);
  return {
    steps,
    define(name, expressions, onlyIf) {
      const names = expressions.map((_, at) => numbered(name, at, expressions.length));
      const guarded = expressions.map((own) =>
        onlyIf ? `CASE WHEN ${onlyIf} THEN ${own} END` : own,
      );
      steps.push(guarded.map((own, at) => `${own} AS ${names[at]}`));
      return names;
    },
    number: (_, value) => number(value),
    texts: (_, values) => values.map((value) => `LOWER(${text(value)})`),
    numberIn(input) {
      const [key, { time, order }] = [keyName(input), inputs[input]];
      if (order) return database.toNumber(key);
      return time ? daysIn(key, time, database) : `NULLIF(${key}, ${number(NO_NUMBER)})`;
    },
    textIn: (input) => tidied(keyName(input), database),
    nothing: "NULL",
    isPresent: (value) => `${value} IS NOT NULL`,
    when: (condition, then, otherwise) =>
      `CASE WHEN ${condition} THEN ${then} ELSE ${otherwise} END`,
    indicator: (condition) => `CASE WHEN ${condition} THEN ${number(1)} ELSE 0 END`,
    all: (conditions) => `(${conditions.join(" AND ")})`,
    any: (conditions) => `(${conditions.join(" OR ")})`,
    isAmong: (own, texts) => `${own} IN (${texts.join(", ")})`,
    holdsOnly: (own, characters) =>
      `${[...characters].reduce((rest, one) => `REPLACE(${rest}, ${text(one)}, '')`, own)}=''`,
    squared: (value) => `POWER(${value}, 2)`,
    logarithm: (value) => `${database.logarithm}(${value})`,
    greatest: (values) => extreme("GREATEST", values),
    placeOfFirstLeast: (values) =>
      `CASE ${extreme("LEAST", values)} ${values.map((value, at) => `WHEN ${value} THEN ${at + 1}`).join(" ")} END`,
    pick: (place, values) =>
      `CASE ${place} ${values.map((value, at) => `WHEN ${at + 1} THEN ${value}`).join(" ")} END`,
  };
}

function tidied(text: Expression, { character }: Database): Expression {
  let spaced = OTHER_SPACES.reduce(
    (rest, code) => `REPLACE(${rest}, ${character(code)}, ' ')`,
    text,
  );
  for (let pass = 0; pass < SPACE_PASSES; pass++) spaced = `REPLACE(${spaced}, '  ', ' ')`;
  return `LOWER(TRIM(${spaced}))`;
}
