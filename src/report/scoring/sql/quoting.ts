// The only ways in which a model's names, texts and numbers enter a query.
import type { Expression } from "../../../common/dialect";
import { Refusal } from "../../../common/message";
import { quote } from "../../../common/wording";
import type { Database } from "./database";

/**
 * Some databases take a backslash as an escape, some clients fill in variables after a dollar sign,
 * and editors change line breaks.
 */
const UNSAFE = String.raw`[\\\p{Control}\u2028\u2029]|\$(?=[{(])`;

export function sqlText(text: string, { literal, character, lacksDoubling }: Database): Expression {
  const pieces = text
    .split(new RegExp(`(${UNSAFE}${lacksDoubling ? "|'" : ""})`, "u"))
    .map((piece, at) =>
      at % 2 ? character(piece.charCodeAt(0)) : literal(piece.replaceAll("'", "''")),
    );
  return pieces.length === 1 ? pieces[0] : `CONCAT(${pieces.join(", ")})`;
}

/** In brackets, as "--" starts a comment, and some parsers read on past an exponent. */
export function sqlNumber(value: number, { float }: Database): Expression {
  return `(${float(/e/.test(String(value)) ? String(value) : `${value}e0`)})`;
}

export function sqlName(name: string, database: Database): string {
  const { quotes, unfitInName, label } = database;
  if (name === "" || name.includes("\0") || unfitInName?.test(name)) {
    throw new Refusal(`${quote(name)} cannot be a name in ${label}. Give it another name.`);
  }
  const [opening, closing] = quotes;
  return opening + name.replaceAll(closing, closing + closing) + closing;
}

/** Dots separate a schema from its table, unless they stand in double quotes or the database's own. */
export function tableNameParts(table: unknown, { quotes, foldTableName }: Database): string[] {
  const [opening, closing] = quotes.map((sign) => `\\${sign}`);
  const quoted = `"(?:[^"]|"")+"|${opening}(?:[^${closing}]|${closing}${closing})+${closing}`;
  const part = `(?:${quoted})(?=\\.|$)|[^."${opening}][^.]*`;
  const parts = typeof table === "string" ? table.match(new RegExp(part, "g")) : null;
  if (!parts || parts.join(".") !== table) {
    throw new Refusal(
      `The SQL table is ${quote(table)}, but it must be a name such as customers or sales.customers.`,
    );
  }
  return parts.map((own) => {
    if (own[0] !== '"' && own[0] !== quotes[0]) return foldTableName?.(own) ?? own;
    const last = own[own.length - 1];
    return own.slice(1, -1).replaceAll(last + last, last);
  });
}
