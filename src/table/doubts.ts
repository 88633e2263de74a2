import type { Note } from "../common/note";
import { quote } from "../common/wording";
import { isBlank } from "./cells";
import type { Column } from "./columns";
import type { Grid } from "./grid";
import { nameColumn, type Layout } from "./layout";
import { nameRows } from "./rows";

const POINT_GROUPED = /^-?[1-9]\d{0,2}\.\d{3}$/;
const BELOW_A_THOUSAND = /^-?\d{1,3}$/;

/** Where the numbers were read as they stand, but may well have been meant otherwise. */
export function doubts(grid: Grid, layout: Layout): Note[] {
  const { dataRows, used } = layout;
  return [
    ...used.flatMap((column) => ambiguousPoint(grid, dataRows, column)),
    ...overlongRows(grid, layout),
  ];
}

/** In a column such as "1.200", "950", "12.000", the point may separate thousands. */
function ambiguousPoint(grid: Grid, dataRows: readonly number[], column: Column): Note[] {
  let example: number | undefined;
  for (const row of dataRows) {
    const cell = grid.cells[row][column.index];
    if (isBlank(cell)) continue;
    const text = String(cell).trim();
    if (typeof cell === "string" && POINT_GROUPED.test(text)) example ??= row;
    else if (text.includes(".") || (/\d/.test(text) && !BELOW_A_THOUSAND.test(text))) return [];
  }
  if (example === undefined) return [];
  const cell = grid.cells[example][column.index];
  const message =
    `Read ${quote(cell)} in ${grid.address(example, column.index)} as ${Number(cell)}. If the ` +
    `points in ${nameColumn(grid, column)} separate thousands, remove them and run again.`;
  return [{ code: "ambiguous-number", message }];
}

/** In a text file, an unquoted 1,200 becomes two cells, and pushes the rest of its row along. */
function overlongRows(grid: Grid, { headerRow, dataRows }: Layout): Note[] {
  if (!grid.hints.untyped || headerRow === null) return [];
  const { length } = grid.cells[headerRow];
  const overlong = dataRows.filter((row) => !grid.cells[row].slice(length).every(isBlank));
  if (overlong.length === 0) return [];
  const message =
    `There are more cells than headings in ${nameRows(grid, overlong)}, so values may be in the ` +
    "wrong columns. Look there for a stray separator, as in 1,200.";
  return [{ code: "overlong-rows", message }];
}
