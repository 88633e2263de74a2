import type { Note } from "../common/note";
import { showsDate, textReader } from "./values/cell-value";
import type { Grid } from "./grid";
import { filledIn, filledRowsOf, findBody } from "./rows/body";
import { namedHeaderRow, type RowChoices } from "./rows/find-rows";
import { RowSieve } from "./rows/row-sieve";
import { findTotals } from "./rows/totals";
import type { ParsedGrid } from "./values/parse-grid";

const MOST_CELLS_IN_A_REMARK = 3;

/**
 * Makes the columns rows. What belongs to the sheet's rows goes first, while it still can be told:
 * titles, footnotes, totals and hidden rows.
 */
export function transposed(
  upright: ParsedGrid,
  choices: RowChoices,
): { grid: Grid; notes: Note[] } {
  const filledRows = filledRowsOf(upright);
  const body = findBody(upright, filledRows);
  const isTableRow = (row: number): boolean => {
    const filled = filledIn(upright, row, body.columns).length;
    return filled > MOST_CELLS_IN_A_REMARK || 2 * filled > body.columns.length;
  };
  const tableRows = filledRows.filter(isTableRow);
  const top = choices.headerRow ? namedHeaderRow(upright, choices.headerRow) : tableRows[0];
  const bottom = tableRows[tableRows.length - 1];

  const sieve = new RowSieve(upright, filledRows, choices);
  sieve.leaveOut(
    "title-rows",
    "above the table",
    filledRows.filter((row) => row < top),
  );
  sieve.leaveOut(
    "remark-rows",
    "a remark, not data",
    filledRows.filter((row) => row > bottom),
  );
  sieve.leaveOutTotals((rows) => findTotals(body, rows.slice(1)));
  sieve.leaveOutUnwanted();
  return { grid: turn(upright, sieve.rows), notes: sieve.notes };
}

function turn(upright: Grid, rows: readonly number[]): Grid {
  const { numberFormats, untyped, decimalSeparator } = upright.hints;
  const cells = Array.from({ length: upright.width }, (_, column) => {
    const format = numberFormats?.[column] ?? "General";
    const values = rows.map((row) => upright.cells[row][column] ?? null);
    return showsDate(format) ? values.map(textReader(format)) : values;
  });
  return {
    cells,
    hints: { untyped, decimalSeparator },
    width: rows.length,
    turned: true,
    rowNumber: upright.columnNumber,
    columnNumber: (column) => upright.rowNumber(rows[column]),
  };
}
