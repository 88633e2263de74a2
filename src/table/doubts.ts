import { say } from "../common/message";
import { note, type Fix, type Note } from "../common/notes";
import { count, list, quote } from "../common/wording";
import { cellAt, rowLength } from "./cell-store";
import { isBlank } from "./cells";
import { nameColumn, type Column } from "./columns/columns";
import { tallyColumn } from "./columns/tally";
import { addressOf, nameRows } from "./grid";
import type { Shape } from "./layout";

/** What surveys and instruments write for "no answer". */
export const USUAL_CODES = [-9999, -999, -99, -9, 99, 999, 9999];
/** A code lies this many times the other values' range away from them. */
const CODE_DISTANCE = 1.5;
const FEWEST_ROWS_FOR_CODES = 10;

/** Where the numbers were read as they stand, but may well have been meant otherwise. */
export function doubts(layout: Shape, numbers: readonly Column[]): Note[] {
  // Its lines have been looked at, and 99 days are no code.
  if (layout.grouping) return [];
  return [...overlongRows(layout), ...possibleMissingCodes(layout, numbers)];
}

/** In a text file, an unquoted 1,200 becomes two cells, and pushes the rest of its row along. */
function overlongRows(layout: Shape): Note[] {
  const { grid, headerRow, headingRows, dataRows, columns, hasShortHeader } = layout;
  if (!grid.hints.untyped || headerRow === null) return [];
  const length =
    Math.max(...headingRows.map((row) => rowLength(grid.cells, row))) + Number(hasShortHeader);
  if (length === columns.length) return [];
  const overlong = dataRows.filter((row) => !isBlank(cellAt(grid.cells, row, length)));
  if (overlong.length === 0) return [];
  const message =
    `There are more cells than headings in ${nameRows(grid, overlong)}, so values may be in the ` +
    "wrong columns. Look there for a stray separator, as in 1,200.";
  return [{ code: "overlong-rows", message }];
}

function possibleMissingCodes(layout: Shape, columns: readonly Column[]): Note[] {
  const { grid } = layout;
  return USUAL_CODES.flatMap((code) => {
    const found = columns
      .map((column) => ({ column, rows: rowsApart(layout, column, code) }))
      .filter(({ rows }) => rows.length > 0);
    if (found.length === 0) return [];
    const cells = found.reduce((total, { rows }) => total + rows.length, 0);
    const [{ column, rows }] = found;
    const others =
      found.length === 1 ? nameColumn(grid, column) : list(found, (one) => quote(one.column.name));
    return missingCodeNote(
      code,
      cells,
      addressOf(grid, rows[0], column.index),
      `the other values of ${others}`,
    );
  });
}

export function missingCodeNote(
  code: number,
  cells: number,
  example: string,
  farFrom: string,
): Note {
  const message = say`Used ${code} as a number in ${count(cells, "cell")}, such as ${example}, though it
    lies far from ${farFrom}. If it means "missing", set {missingCodes=${code}}.`;
  const fix: Fix = {
    title: `Treat ${code} as missing`,
    option: "missingCodes",
    value: String(code),
  };
  return note("possible-missing-code", message, fix);
}

/** The rows that hold `code`, if all other values lie far from it. */
function rowsApart({ grid, dataRows }: Shape, { index, tally }: Column, code: number): number[] {
  const isExtreme = code === tally.lowest || code === tally.highest;
  if (!isExtreme || (code > -99 && tally.numbers < FEWEST_ROWS_FOR_CODES)) return [];
  const { numbers } = grid.parsed[index];
  const others = tallyColumn(
    grid.parsed[index],
    dataRows.filter((row) => numbers[row] !== code),
  );
  const distance = Math.max(others.lowest - code, code - others.highest);
  const range = others.highest - others.lowest;
  const isApart = range > 0 && distance > CODE_DISTANCE * range;
  const isOnlyNegative = code < -9 && others.lowest >= 0;
  return (isApart || isOnlyNegative) && others.numbers > tally.numbers / 2
    ? dataRows.filter((row) => numbers[row] === code)
    : [];
}
