// The CSV libraries' own guesses cut "1,5;2,5" at its commas, or are misled by a title.
import { sum } from "../../../common/numbers";
import { isBlank } from "../../../table/cells";

/** On equal evidence the first wins. A comma before a space is mostly prose, and counts apart. */
const SIGNS = [
  { delimiter: "\t", pattern: /\t/ },
  { delimiter: ";", pattern: /;/ },
  { delimiter: "|", pattern: /\|/ },
  { delimiter: ",", pattern: /,(?! )/ },
  { delimiter: ",", pattern: /, / },
];
const SAMPLE_LENGTH = 200_000;
const QUOTED_CELL = /(?<=^|[\t;|,])"[^"]*(?:""[^"]*)*" *(?=[\t;|,]|$)/gm;

/** 12, -3.5, 1,5, 1.234,5 or 1,234.5, with any sign, exponent, currency or percent mark. */
const NUMBER =
  /^\s*[-+]?\p{Sc}?\s?(\d+([.,]\d+)?|\d{1,3}([.\s]\d{3})+([.,]\d+)?|\d{1,3}(,\d{3})+(\.\d+)?)(e[-+]?\d+)?\s?[%\p{Sc}]?\s*$/iu;

export const isNumber = (text: string): boolean => NUMBER.test(text);

/** The first lines that hold anything. */
export function sampleLines(text: string): string[] {
  const lines = text.slice(0, SAMPLE_LENGTH).split("\n", 1000);
  return lines.filter((line) => !isBlank(line));
}

export function mostly<Item>(items: readonly Item[], holds: (item: Item) => boolean): boolean {
  return items.filter(holds).length > items.length / 2;
}

/** `expected` is taken if it is there at all. A single column has none. */
export function findDelimiter(text: string, expected?: string): string | undefined {
  const lines = sampleLines(text.slice(0, SAMPLE_LENGTH).replace(QUOTED_CELL, '""'));
  if (expected && lines.some((line) => line.includes(expected))) return expected;
  const readings = SIGNS.flatMap(({ delimiter, pattern }) => {
    const cut = lines.filter((line) => pattern.test(line));
    const rows = cut.map((line) => line.split(delimiter));
    const isRectangle = cut.length === lines.length && haveOneWidth(rows);
    if (cut.length === 0 || !(isRectangle || isUntidyTable(rows, cut, lines))) return [];
    return { delimiter, isRectangle, tidiness: sum(rows.map(tidyShare)) };
  });
  readings.sort((a, b) => Number(b.isRectangle) - Number(a.isRectangle) || b.tidiness - a.tidiness);
  return readings.at(0)?.delimiter;
}

/** Tells a table with titles or short rows from one column of "1,5" or "Smith, John". */
function isUntidyTable(rows: string[][], cut: string[], lines: string[]): boolean {
  const [hasHeader, isProse] = [cut[0] === lines[0], rows[0][1].startsWith(" ")];
  const heading = lines[lines.findIndex(isNumber) - 1];
  if (mostly(lines, isNumber) && !cut.includes(heading)) return false;
  if (rows.length === 1) return hasHeader && !isProse;
  if (rows.flat().some(isValue)) return true;
  return 2 * cut.length >= lines.length && (hasHeader || (haveOneWidth(rows) && !isProse));
}

function haveOneWidth(rows: string[][]): boolean {
  return rows.every(({ length }) => length === rows[0].length);
}

/** The right delimiter leaves cells free of the others. */
function tidyShare(row: string[]): number {
  return row.filter((cell) => isValue(cell) || !/[\t;|]|,(?! )/.test(cell)).length / row.length;
}

function isValue(cell: string): boolean {
  return cell === '""' || isNumber(cell);
}
