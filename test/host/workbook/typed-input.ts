import { type Cell, literalCell } from "./cell";

/** A cell's new content, and the format that Excel gives it if it had none. */
export interface Entry {
  cell: Cell;
  numberFormat?: string;
}

const NUMBER = /^([+-]?)(\$?)((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(e[+-]?\d+)?(%?)$/i;
const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const SERIAL_OF_1970 = 25_569;
const MILLISECONDS_PER_DAY = 86_400_000;

/** Reads a string as Excel does when it is typed into a cell, in US English. */
export function parseTypedInput(input: string, currentFormat: string): Entry {
  if (input.startsWith("'")) return { cell: input.slice(1) };
  // Nothing shows that the text format stops a formula, so assume the worst.
  if (input.startsWith("=")) return { cell: { formula: input } };
  if (currentFormat === "@") return { cell: input || undefined };

  const text = input.trim();
  const entry = parseNumber(text) ?? parseBoolean(text) ?? parseDate(text) ?? parseTime(text);
  if (entry) return entry;
  return { cell: /^[+@-]/.test(input) ? { formula: `=${input}` } : literalCell(input) };
}

function parseNumber(text: string): Entry | undefined {
  const match = NUMBER.exec(text.replace(/^\((.+)\)$/, "-$1"));
  if (!match) return undefined;
  const [, sign, currency, digits, exponent = "", percent] = match;
  const cell = Number(sign + digits.replaceAll(",", "") + exponent);
  if (!Number.isFinite(cell)) return undefined;
  if (percent) return { cell: cell / 100, numberFormat: "0%" };
  if (currency) return { cell, numberFormat: "$#,##0.00" };
  return exponent ? { cell, numberFormat: "0.00E+00" } : { cell };
}

function parseBoolean(text: string): Entry | undefined {
  return /^(true|false)$/i.test(text) ? { cell: text.toLowerCase() === "true" } : undefined;
}

function parseDate(text: string): Entry | undefined {
  const thisYear = new Date().getFullYear();
  if (/^\d+([-/]\d+){1,2}$/.test(text)) {
    const [first, second, third] = text.split(/[-/]/).map(Number);
    if (third === undefined) return dateEntry(thisYear, first, second, "d-mmm");
    if (first >= 1900) return dateEntry(first, second, third, "m/d/yyyy");
    return dateEntry(fullYear(third), first, second, "m/d/yyyy");
  }
  const named = /^([a-z]{3,})[- ]?(\d\d?)$/i.exec(text);
  if (!named) return undefined;
  const month = MONTHS.findIndex((name) => name.startsWith(named[1].toLowerCase())) + 1;
  return dateEntry(thisYear, month, Number(named[2]), "d-mmm");
}

function fullYear(year: number): number {
  if (year >= 100) return year;
  return year + (year < 30 ? 2000 : 1900);
}

function dateEntry(
  year: number,
  month: number,
  day: number,
  numberFormat: string,
): Entry | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1900 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  if (!exists) return undefined;
  return { cell: date.getTime() / MILLISECONDS_PER_DAY + SERIAL_OF_1970, numberFormat };
}

function parseTime(text: string): Entry | undefined {
  if (!/^\d\d?(:[0-5]?\d){1,2}$/.test(text)) return undefined;
  const [hours, minutes, seconds = 0] = text.split(":").map(Number);
  return { cell: (hours + minutes / 60 + seconds / 3600) / 24, numberFormat: "h:mm" };
}
