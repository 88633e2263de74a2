import { numbered, OTHER_SPACES, type Dialect, type Expression } from "../../../common/dialect";
import { Refusal } from "../../../common/message";
import { quote } from "../../../common/wording";
import { inQuotes, unquote } from "../../../table/names";

/** Stands for a missing number in the join, where NULL would equal nothing. */
const NO_NUMBER = "-1e300";
/** Each pass halves a run of spaces. */
const SPACE_PASSES = 5;

export interface SqlDialect extends Dialect {
  /** The columns that each step adds, as "expression AS name". */
  steps: string[][];
}

export function keyName(input: number): string {
  return `key_${input + 1}`;
}

export function textKey(column: string): Expression {
  return `COALESCE(${asText(column)}, '')`;
}

/** A column of text is converted by the database, which stops at a value that is no number. */
export function numberKey(column: string, missingWords: readonly string[]): Expression {
  const words = missingWords.map(sqlText).join(", ");
  return (
    `CASE WHEN LOWER(TRIM(${textKey(column)})) IN ('', ${words}) THEN ${NO_NUMBER} ` +
    `ELSE CAST(${column} AS DOUBLE PRECISION) END`
  );
}

export function sqlDialect(): SqlDialect {
  const steps: string[][] = [];
  const least = (values: Expression[]): Expression => callOn("LEAST", values);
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
    number: (_, value) => sqlNumber(value),
    texts: (_, values) => values.map((value) => `LOWER(${sqlText(value)})`),
    numberIn: (input) => `NULLIF(${keyName(input)}, ${NO_NUMBER})`,
    textIn: (input) => tidied(keyName(input)),
    nothing: "NULL",
    isPresent: (value) => `${value} IS NOT NULL`,
    when: (condition, then, otherwise) =>
      `CASE WHEN ${condition} THEN ${then} ELSE ${otherwise} END`,
    all: (conditions) => `(${conditions.join(" AND ")})`,
    any: (conditions) => `(${conditions.join(" OR ")})`,
    isAmong: (text, texts) => `${text} IN (${texts.join(", ")})`,
    holdsOnly: (text, characters) =>
      `${[...characters].reduce((rest, one) => `REPLACE(${rest}, ${sqlText(one)}, '')`, text)}=''`,
    squared: (value) => `POWER(${value}, 2)`,
    greatest: (values) => callOn("GREATEST", values),
    placeOfFirstLeast: (values) =>
      `CASE ${least(values)} ${values.map((value, at) => `WHEN ${value} THEN ${at + 1}`).join(" ")} END`,
    pick: (place, values) =>
      `CASE ${place} ${values.map((value, at) => `WHEN ${at + 1} THEN ${value}`).join(" ")} END`,
  };
}

/** Some databases want at least two arguments. */
function callOn(name: string, values: Expression[]): Expression {
  return values.length === 1 ? values[0] : `${name}(${values.join(", ")})`;
}

function asText(column: string): Expression {
  return `CAST(${column} AS VARCHAR(4000))`;
}

function tidied(text: Expression): Expression {
  let spaced = OTHER_SPACES.reduce((rest, code) => `REPLACE(${rest}, CHR(${code}), ' ')`, text);
  for (let pass = 0; pass < SPACE_PASSES; pass++) spaced = `REPLACE(${spaced}, '  ', ' ')`;
  return `LOWER(TRIM(${spaced}))`;
}

/** Some databases take a backslash as an escape, and editors change line breaks. */
const UNSAFE_IN_LITERAL = /([\\\p{Control}])/u;
const TABLE_NAME = /^("([^"]|"")+"|[^."][^.]*)(\.("([^"]|"")+"|[^."][^.]*))*$/;
const NAME_PART = /"(?:[^"]|"")+"(?=\.|$)|[^.]+/g;

export function sqlText(text: string): string {
  const pieces = text
    .split(UNSAFE_IN_LITERAL)
    .map((piece, at) =>
      at % 2 ? `CHR(${piece.charCodeAt(0)})` : `'${piece.replaceAll("'", "''")}'`,
    );
  return pieces.length === 1 ? pieces[0] : `(${pieces.join(" || ")})`;
}

/** With an exponent, or it would be a decimal; in brackets if negative, as "--" starts a comment. */
function sqlNumber(value: number): string {
  const digits = /e/.test(String(value)) ? String(value) : `${value}e0`;
  return value < 0 ? `(${digits})` : digits;
}

export function sqlName(name: string): string {
  if (name === "" || name.includes("\0")) {
    throw new Refusal(`${quote(name)} cannot be a name in SQL. Give it another name.`);
  }
  return inQuotes(name);
}

/** Dots separate a schema from its table, unless they stand within double quotes. */
export function sqlTableName(table: unknown): string {
  if (typeof table !== "string" || !TABLE_NAME.test(table)) {
    throw new Refusal(
      `The SQL table is ${quote(table)}, but it must be a name such as customers or sales.customers.`,
    );
  }
  return (table.match(NAME_PART) ?? []).map((part) => sqlName(unquote(part))).join(".");
}
