import { Refusal, say } from "../../common/message";
import { note, type Fix, type Note } from "../../common/notes";
import { isBlank } from "../cells";
import { nameRows, type Grid } from "../grid";
import type { ParsedGrid } from "../values/parse-grid";
import { filledIn, filledRowsOf, findBody, numbersIn, type Body } from "./body";
import { findHeader } from "./header";
import { otherTable, remarkRows, repeatedHeaders, unitRows } from "./remarks";
import { RowSieve, type SieveChoices } from "./row-sieve";
import { findTotals } from "./totals";

export interface RowChoices extends SieveChoices {
  header: "auto" | boolean;
  /** Its number on the sheet. */
  headerRow: number | undefined;
}

/** Indexes into the grid's cells. */
export interface RowRoles {
  headerRow: number | null;
  /** The row above the header, if headings that are merged down into it start there. */
  upperHeaderRow: number | null;
  dataRows: number[];
  /** The data rows, and those that were only hidden or not wanted. */
  tableRows: number[];
  notes: Note[];
}

/** Tells data rows from title, header, blank, total, footnote and hidden rows. */
export function findRows(grid: ParsedGrid, choices: RowChoices): RowRoles {
  const filledRows = filledRowsOf(grid);
  const outline = findBody(grid, filledRows);
  const headerRow = chooseHeader(outline, choices);
  const others = filledRows.slice();
  if (headerRow !== null) others.splice(others.indexOf(headerRow), 1);
  const sieve = new RowSieve(grid, others, choices);

  const titles = filledRows.slice(0, headerRow === null ? 0 : filledRows.indexOf(headerRow));
  sieve.leaveOut("title-rows", "above the header row", titles);
  const body = titles.length > 0 ? findBody(grid, filledRows.slice(titles.length)) : outline;
  if (headerRow !== null) {
    sieve.leaveOut("unit-row", "it belongs to the header", unitRows(body, sieve.rows, headerRow));
    sieve.leaveOut(
      "repeated-header",
      "the header again",
      repeatedHeaders(body, sieve.rows, headerRow),
    );
  }
  sieve.leaveOut(
    "other-table",
    "another table, under a header of its own",
    otherTable(body, sieve.rows),
  );
  sieve.leaveOut(
    "remark-rows",
    "a remark, not data",
    remarkRows(body, sieve.rows, headerRow !== null),
  );
  sieve.leaveOutTotals((rows) => findTotals(body, rows));
  const tableRows = sieve.rows;
  sieve.leaveOutUnwanted();

  const isGuess = choices.header === "auto" && !choices.headerRow && !grid.hints.startsWithHeader;
  return {
    headerRow,
    upperHeaderRow: upperHeaderRow(body, headerRow),
    dataRows: sieve.rows,
    tableRows,
    notes: [...(isGuess ? headerDoubt(body, headerRow, tableRows) : []), ...sieve.notes],
  };
}

/** The grid's row for the `headerRow` option. */
export function namedHeaderRow(grid: Grid, headerRow: number): number {
  const row = grid.cells.findIndex((_, at) => grid.rowNumber(at) === headerRow);
  if (grid.cells[row]?.some((cell) => !isBlank(cell))) return row;
  throw new Refusal(
    say`{headerRow} is ${headerRow}, but that row is ${row < 0 ? "outside the range" : "blank"}.
    Give the number that the row of headings has on the sheet.`,
  );
}

function chooseHeader(body: Body, { header, headerRow }: RowChoices): number | null {
  const { grid, sample } = body;
  if (headerRow !== undefined && header === false) {
    throw new Refusal(
      say`{headerRow} is ${headerRow}, but {header is false}. Leave one of them out.`,
    );
  }
  if (header === false || sample.length === 0) return null;
  if (headerRow !== undefined) return namedHeaderRow(grid, headerRow);
  if (grid.hints.startsWithHeader) return sample[0];
  const found = findHeader(body);
  if (found !== null || header === "auto") return found;
  return (
    sample.find((row) => 2 * filledIn(grid, row, body.columns).length > body.columns.length) ??
    sample[0]
  );
}

function upperHeaderRow({ grid, columns }: Body, headerRow: number | null): number | null {
  return headerRow && filledIn(grid, headerRow - 1, columns).length > 1 ? headerRow - 1 : null;
}

function headerDoubt(body: Body, headerRow: number | null, rows: readonly number[]): Note[] {
  const { grid } = body;
  if (rows.length === 0) return [];
  if (headerRow === null) {
    const message = say`No header was found, so ${nameRows(grid, [rows[0]])} is taken as data.
      If it holds headings, set {header to true}.`;
    const fix: Fix = { title: "It holds headings", option: "header", value: "true" };
    return [note("no-header", message, fix)];
  }
  if (numbersIn(body, headerRow) === 0) return [];
  const message = say`Took ${nameRows(grid, [headerRow])} as the header, though it holds numbers.
    If it is data, set {header to false}.`;
  const fix: Fix = { title: "It is data", option: "header", value: "false" };
  return [note("numbers-as-header", message, fix)];
}
