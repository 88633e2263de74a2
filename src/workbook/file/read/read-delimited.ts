import Papa from "papaparse";
import type { Note } from "../../../common/notes";
import { SHEET_ROWS } from "../../../table/address";
import { unpacked, type CellStore } from "../../../table/cell-store";
import { CellPacker } from "../../../table/packed-cells";
import { findDelimiter, isNumber, mostly, sampleLines } from "./find-delimiter";
import { requireFewCells, requireSheetSize } from "./limits";
import { mendQuotes } from "./mend-quotes";

interface Delimited {
  /** Blank lines included, with every cell as it was typed. */
  cells: CellStore;
  delimiter?: string;
  notes: Note[];
}

/** Excel obeys a first line such as "sep=;", and does not show it as a row. */
const DECLARATION = /^"?sep=([^"\n])"?[\t;, ]*(?:\n|$)/i;
const QUOTED_LINE = /^"([^"\n]*(?:""[^"\n]*)*)"$/gm;
/** Text never holds a zero, so this delimiter keeps every line whole. */
const NO_DELIMITER = "\0";

/** `expected` is the delimiter that the file's name promises. Lines end in "\n". */
export function readDelimited(source: string, chosen?: string, expected?: string): Delimited {
  const text = source.replace(DECLARATION, "");
  const known = chosen ?? DECLARATION.exec(source)?.[1];
  if (known === " ") return { ...split(withTabsForSpaces(text), "\t"), delimiter: " " };
  const table = split(text, known ?? findDelimiter(text, expected));
  const first = unpacked(table.cells, 1000).map((row) => row.map(String));
  if (!mostly(first, ({ length }) => length === 1) || mostly(first.flat(), isNumber)) return table;

  // One column of text may be a whole table in disguise.
  const unquoted = text.replace(QUOTED_LINE, (_, line: string) => line.replaceAll('""', '"'));
  const inner = known ?? findDelimiter(unquoted);
  if (inner && holdsNumbers(unquoted, inner, 1)) {
    return noting(
      split(unquoted, inner),
      "Each line was one cell in quotation marks, and was split into columns.",
    );
  }
  if (known || !holdsNumbers(withTabsForSpaces(text), "\t", 2)) return table;
  return noting(readDelimited(text, " "), "Each line was split into columns at its spaces.");
}

function split(source: string, delimiter?: string): Delimited {
  const sign = delimiter ?? NO_DELIMITER;
  requireFewCells(source, sign);
  const { text, strayAt } = mendQuotes(source, sign);
  const cells = parse(text.replace(/\n$/, ""), sign);
  requireSheetSize(cells);
  if (strayAt === undefined) return { cells, delimiter, notes: [] };
  const message =
    `A cell on line ${source.slice(0, strayAt).split("\n").length} starts with a quotation mark ` +
    '(") that it does not close. The mark was read as text, so that it swallows no rows. ' +
    "If that row looks wrong, remove the mark or add the closing one in a text editor.";
  return { cells, delimiter, notes: [{ code: "stray-quote", message }] };
}

/** Each row is packed at once, so that its strings die young. */
function parse(text: string, delimiter: string): CellStore {
  const packer = new CellPacker();
  let rows = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    // The fast mode would first cut all the text into lines.
    fastMode: false,
    step: ({ data }, parser) => {
      packer.addRow(data);
      // One row more than fits is enough to refuse, and spares the memory for the rest.
      if (++rows > SHEET_ROWS) parser.abort();
    },
  });
  return packer.cells;
}

/** Where wider gaps alone make even columns, a single space is part of a cell: "New York". */
function withTabsForSpaces(text: string): string {
  const trimmed = text.replace(/^[ \t]+|(?<![ \t])[ \t]+$/gm, "");
  const [width, ...others] = sampleLines(trimmed).map((line) => line.split(/ {2,}/).length);
  const isAligned = width > 1 && others.every((other) => other === width);
  const gap = isAligned ? /("[^"\n]*")| {2,}/g : /("[^"\n]*")|[ \t]+/g;
  return trimmed.replace(gap, (_, quoted?: string) => quoted ?? "\t");
}

/** Whether most lines have one width, and so many numbers. */
function holdsNumbers(text: string, delimiter: string, numbers: number): boolean {
  const rows = sampleLines(text).map((line) => line.split(delimiter));
  const width = rows[rows.length >> 1]?.length;
  const fits = (row: string[]): boolean =>
    row.length === width && row.filter(isNumber).length >= numbers;
  return width > 1 && mostly(rows, fits);
}

function noting(table: Delimited, done: string): Delimited {
  const message = `${done} If the columns look wrong, set the delimiter.`;
  return { ...table, notes: [{ code: "lines-split", message }, ...table.notes] };
}
