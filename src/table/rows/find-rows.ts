import { Refusal, say } from "../../common/message";
import { note, type Fix, type Note } from "../../common/notes";
import { quote } from "../../common/wording";
import { cellAt, rowAt } from "../cell-store";
import { isBlank } from "../cells";
import { columnPlace, nameRows, type Grid } from "../grid";
import { stepFinder, type Order } from "../ordered/order";
import { isGrandTotal, isRowLabels } from "./pivot-captions";
import { isFootnoted, readDashesAsZero, readMarkedNumbers } from "../values/marks";
import type { ParseChoices, ParsedGrid } from "../values/parse-grid";
import { Holds } from "../values/parsed-column";
import { filledIn, filledRowsOf, findBody, numbersIn, type Body } from "./body";
import { findHeader, holdsYearsOverData } from "./header";
import { groupRows, lowerRows } from "./header-rows";
import { remarkRows, repeatedHeaders } from "./remarks";
import { RowSieve, type SieveChoices } from "./row-sieve";
import { stackedTables, tablesBeside } from "./tables";
import { findTotals } from "./totals";

export interface RowChoices extends SieveChoices, Pick<ParseChoices, "missingCodes"> {
  header: "auto" | boolean;
  /** Its number on the sheet. */
  headerRow: number | undefined;
  /** Of several tables, one with these headings is the one meant. */
  columns?: readonly string[];
  /** A row of their answers is no header. */
  knownOrders?: readonly Order[];
}

/** Indexes into the grid's cells. */
export interface RowRoles {
  headerRow: number | null;
  /** The row above the header, if headings that are merged down into it start there. */
  upperHeaderRow: number | null;
  /** Those whose cells make the columns' names, from the top. The header is one of them. */
  headingRows: number[];
  dataRows: number[];
  /** The data rows, and those that were only hidden or not wanted. */
  tableRows: number[];
  /** The columns of other tables. */
  otherColumns: number[];
  notes: Note[];
}

/** More tables than this share a note. */
const MOST_NAMED_TABLES = 3;

/** Tells data rows from title, header, blank, total, footnote and hidden rows. */
export function findRows(sheet: ParsedGrid, choices: RowChoices): RowRoles {
  const named = choices.headerRow && namedHeaderRow(sheet, choices.headerRow);
  const wanted = {
    row: named ?? (sheet.hints.startsWithHeader ? 0 : undefined),
    columns: choices.columns,
  };
  const beside = tablesBeside(sheet, wanted);
  const grid = without(sheet, beside.flat());
  const filledRows = filledRowsOf(grid);
  const { chosen, others, titles } = stackedTables(grid, filledRows, wanted);

  const outline = findBody(grid, chosen, isFootnoted);
  const headerRow = chooseHeader(outline, choices);
  const start = headerRow === null ? 0 : Math.max(chosen.indexOf(headerRow), 0);
  const belowHeader = chosen.slice(headerRow === null ? 0 : start + 1);
  readMarkedNumbers(grid, belowHeader, headerRow);
  if (!choices.missingCodes?.includes("-")) readDashesAsZero(grid, belowHeader);
  const body = findBody(grid, chosen.slice(start));

  const standsAlone = headerRow === null || named !== undefined;
  const groups = standsAlone ? [] : groupRows({ ...body, sample: chosen }, headerRow);
  const header = headerRow === null ? [] : [...groups, headerRow];
  const lower = headerRow === null ? [] : lowerRows(body, header);

  const sieve = new RowSieve(
    grid,
    filledRows.filter((row) => !header.includes(row)),
    choices,
  );
  sieve.leaveOut("title-rows", "above the header row", [...titles, ...chosen.slice(0, start)]);
  for (const rows of others.length > MOST_NAMED_TABLES ? [others.flat()] : others)
    sieve.leaveOut("other-table", "another table, under a header of its own", rows);
  sieve.leaveOut(
    "unit-row",
    "part of the header",
    lower.map(({ row }) => row),
  );
  const units = lower.filter(({ row }) => !sieve.rows.includes(row));
  const repeats = [...header, ...units.map(({ row }) => row)].flatMap((row) =>
    repeatedHeaders(body, sieve.rows, row),
  );
  sieve.leaveOut("repeated-header", "the header again", repeats);
  sieve.leaveOut(
    "remark-rows",
    "a remark, not data",
    remarkRows(body, sieve.rows, headerRow !== null),
  );
  sieve.leaveOutTotals((rows) => findTotals(body, rows));
  const tableRows = sieve.rows;
  sieve.leaveOutUnwanted();

  const isGuess = choices.header === "auto" && !choices.headerRow && !grid.hints.startsWithHeader;
  const naming = standsAlone ? [] : units.filter(({ isNaming }) => isNaming);
  return {
    headerRow,
    upperHeaderRow: upperHeaderRow(body, headerRow),
    headingRows: [...header, ...naming.map(({ row }) => row)],
    dataRows: sieve.rows,
    tableRows,
    otherColumns: beside.flat(),
    notes: [
      ...(isGuess && groups.length === 0 ? headerDoubt(body, headerRow, tableRows) : []),
      ...beside.map((columns) => tableBesideNote(sheet, columns)),
      ...sieve.notes,
    ],
  };
}

/** As though these columns were blank. */
function without(grid: ParsedGrid, columns: readonly number[]): ParsedGrid {
  const parsed = grid.parsed.map((column, index) => {
    if (!columns.includes(index)) return column;
    return {
      ...column,
      holds: column.holds.map(() => Holds.Blank),
      numbers: column.numbers.map(() => NaN),
    };
  });
  return { ...grid, parsed };
}

function tableBesideNote(grid: ParsedGrid, columns: readonly number[]): Note {
  const [first, last] = [columns[0], columns[columns.length - 1]];
  const text = cellAt(grid.cells, grid.parsed[first].holds.indexOf(Holds.Text), first);
  const place = [...new Set([first, last])].map((column) => columnPlace(grid, column)).join(" to ");
  const message =
    `Left out ${place}${text ? ` (${quote(text)})` : ""}: another table, beside this one. ` +
    "To cluster that one, select it alone.";
  return { code: "other-table", message };
}

/** The grid's row for the `headerRow` option. */
export function namedHeaderRow(grid: Grid, headerRow: number): number {
  const row = [...Array(grid.cells.length).keys()].findIndex(
    (at) => grid.rowNumber(at) === headerRow,
  );
  if (rowAt(grid.cells, row).some((cell) => !isBlank(cell))) return row;
  throw new Refusal(
    say`{headerRow} is ${headerRow}, but that row is ${row < 0 ? "outside the range" : "blank"}.
    Give the number that the row of headings has on the sheet.`,
  );
}

function chooseHeader(body: Body, choices: RowChoices): number | null {
  const { header, headerRow, knownOrders = [] } = choices;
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
  if (found !== null && header === "auto" && holdsAnswers(body, found, knownOrders)) return null;
  if (found !== null || header === "auto") return found;
  return (
    sample.find((row) => 2 * filledIn(grid, row, body.columns).length > body.columns.length) ??
    sample[0]
  );
}

/** Over numbers, Low and High are headings. */
function holdsAnswers(
  { grid, columns, measures }: Body,
  row: number,
  orders: readonly Order[],
): boolean {
  const stepOf = stepFinder(orders);
  const answers = columns.filter((column) => stepOf(cellAt(grid.cells, row, column)));
  return measures.length === 0 && answers.length > 0 && 2 * answers.length >= columns.length - 1;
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
  if (numbersIn(body, headerRow) === 0 || isBeyondDoubt(body, headerRow)) return [];
  const message = say`Took ${nameRows(grid, [headerRow])} as the header, though it holds numbers.
    If it is data, set {header to false}.`;
  const fix: Fix = { title: "It is data", option: "header", value: "false" };
  return [note("numbers-as-header", message, fix)];
}

/** Data does not count up by the year, nor hold a PivotTable's captions. */
function isBeyondDoubt(body: Body, row: number): boolean {
  const { grid, measures } = body;
  const years = measures.map((column) => grid.parsed[column].numbers[row]);
  const countsUp = years.length > 2 && years.every((year, at) => year === years[0] + at);
  return (
    (countsUp && holdsYearsOverData(body, row)) ||
    rowAt(grid.cells, row).some((cell) => isRowLabels(cell) || isGrandTotal(cell))
  );
}
