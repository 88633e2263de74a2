import { Refusal } from "../../../common/message";
import { count, grouped, quote } from "../../../common/wording";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../table/address";
import { widthOf, type CellStore } from "../../../table/cell-store";
import { Unreadable } from "./unreadable";

/** A little less than the longest text that JavaScript can hold. A full sheet of 10 columns takes 400. */
const MOST_MEGABYTES = 500;
/** Each may be a string of its own, and more would exhaust the memory. */
const MOST_TEXT_CELLS = 50_000_000;
const REMEDY = "Copy just the rows and columns that you need to a new file.";

/** Before it is read. */
export function requireOpenable(name: string, bytes: number): void {
  if (bytes <= MOST_MEGABYTES * 1e6) return;
  throw new Refusal(`${quote(name)} cannot be read. It takes ${overTheLimit(bytes)}`);
}

/** Before it is unpacked. */
export function requireUnpackable(bytes: number): void {
  if (bytes > MOST_MEGABYTES * 1e6)
    throw new Unreadable(`Unzipped, it takes ${overTheLimit(bytes)}`);
}

/** Before it is parsed, and so by its delimiters, whether or not they are in quotes. */
export function requireFewCells(text: string, delimiter: string): void {
  const mark = delimiter.charCodeAt(0);
  // It ends once the rest of the text is too short to hold too many.
  for (let at = 0, cells = 0; cells + text.length - at > MOST_TEXT_CELLS; at++) {
    if (text.charCodeAt(at) !== mark || ++cells <= MOST_TEXT_CELLS) continue;
    throw new Unreadable(
      `It has more than the ${count(MOST_TEXT_CELLS, "cell")} that can be read. ${REMEDY}`,
    );
  }
}

/** Gives their width. */
export function requireSheetSize(rows: CellStore): number {
  if (rows.length > SHEET_ROWS) {
    throw new Unreadable(
      `It has more than the ${count(SHEET_ROWS, "row")} that a sheet holds. ` +
        "Split the file, or take a sample of its rows.",
    );
  }
  const columns = widthOf(rows);
  if (columns <= SHEET_COLUMNS) return columns;
  throw new Unreadable(
    `It has ${count(columns, "column")}, and a sheet holds ${count(SHEET_COLUMNS, "column")}. ` +
      "Remove the columns that you do not need, and check that each row is on a line of its own.",
  );
}

function overTheLimit(bytes: number): string {
  return `${grouped(Math.ceil(bytes / 1e6))} MB, and the most is ${MOST_MEGABYTES} MB. ${REMEDY}`;
}
