import type { Note } from "../common/note";
import { list } from "../common/wording";
import { isBlank } from "./cells";
import type { Grid } from "./grid";
import { findHeader } from "./header";

export interface RowChoices {
  header: "auto" | boolean;
  hiddenRows: "skip" | "include";
}

/** Indexes into the grid's cells. */
export interface RowRoles {
  headerRow: number | null;
  dataRows: number[];
  notes: Note[];
}

/** Tells data rows from title, header, blank, total and hidden rows. */
export function findRows(grid: Grid, choices: RowChoices): RowRoles {
  const filledRows = [...grid.cells.keys()].filter((row) => !grid.cells[row].every(isBlank));
  const headerRow = chooseHeader(grid, filledRows, choices.header);
  const notes: Note[] = [];
  if (headerRow === null && choices.header === "auto" && filledRows.length > 0) {
    notes.push({
      code: "no-header",
      message:
        `No header row was found, so row ${grid.rowNumber(filledRows[0])} is taken as data. ` +
        "If it holds headings, set header to true.",
    });
  }

  let dataRows = filledRows.filter((row) => row !== headerRow);
  const leaveOut = (code: string, why: string, applies: (row: number) => boolean): void => {
    const rows = dataRows.filter(applies);
    if (rows.length === 0) return;
    dataRows = dataRows.filter((row) => !applies(row));
    notes.push({ code, message: `Left out ${nameRows(grid, rows)}: ${why}.` });
  };

  const totals = new Set(grid.hints.totalRows);
  const hidden = new Set(choices.hiddenRows === "skip" ? grid.hints.hiddenRows : []);
  leaveOut("title-rows", "above the header row", (row) => row < (headerRow ?? 0));
  leaveOut("total-rows", "the table's totals", (row) => totals.has(row));
  leaveOut("hidden-rows", "hidden or filtered out", (row) => hidden.has(row));
  return { headerRow, dataRows, notes };
}

/** "row 4", "rows 4, 7 and 9". */
export function nameRows(grid: Grid, rows: readonly number[]): string {
  return `${rows.length === 1 ? "row" : "rows"} ${list(rows.map(grid.rowNumber))}`;
}

function chooseHeader(
  grid: Grid,
  filledRows: readonly number[],
  choice: RowChoices["header"],
): number | null {
  if (choice === false || filledRows.length === 0) return null;
  if (grid.hints.startsWithHeader) return filledRows[0];
  return findHeader(grid, filledRows) ?? (choice === true ? filledRows[0] : null);
}
