// Where a result's two columns go beside the data, in Excel and in a file alike.
import { Refusal } from "../common/message";
import { columnLetters, intersect, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../table/address";
import { isBlank, type Cell, type Cells } from "../table/cells";
import { addedHeadings, CLUSTER_FORMAT } from "../table/columns/added";
import type { SheetTable } from "./hints";
import { boundsOf, type Source } from "./source";

/** Indexes are the sheet's, from 0. Where the table `isTurned`, its rows are the sheet's columns. */
export interface NewColumns {
  data: Source;
  isTurned: boolean;
  headerRow: number | null;
  /** The cluster and its name, for each row that has either. */
  values: Map<number, readonly Cell[]>;
}

/** Cells to write, as they will stand on the sheet. Null leaves a cell empty. */
export interface Block {
  area: Area;
  cells: Cells;
  /** One for each column. */
  numberFormats: string[];
  /** Null where the data has no header. */
  headings: string[] | null;
  /** The Excel table that is to take them in. */
  table?: SheetTable;
  /** An empty column lies between them and the data. */
  isApart: boolean;
}

export interface AddedColumns extends Pick<Block, "area" | "headings" | "isApart"> {
  /** The sheet has a filter of its own, which does not grow as a table's does. */
  hasFilter?: boolean;
}

/** A hidden line, or one that a table would grow over, is empty but `unfit`. */
export type Occupancy = "free" | "filled" | "unfit";

export interface Survey {
  /** Those that the data touches. */
  tables: readonly SheetTable[];
  occupancy(lines: Area[]): Promise<Occupancy[]>;
  cellsIn(area: Area): Promise<Cells>;
}

const WIDTH = 2;
const LINES_PER_LOOK = 16;
const EMPTY = [null, null];

export async function placeColumns(columns: NewColumns, sheet: Survey): Promise<Block> {
  const { isTurned, values } = columns;
  // All below is worked out for an upright table.
  const turn = (area: Area): Area => (isTurned ? turned(area) : area);
  const survey: Survey = {
    tables: isTurned ? [] : sheet.tables,
    occupancy: (lines) => sheet.occupancy(lines.map(turn)),
    cellsIn: (area) => sheet.cellsIn(turn(area)),
  };
  const data = turn(boundsOf(columns.data.areas));
  const table = survey.tables.find((one) => holdsAll(one, data, [...values.keys()]));
  const headerRow = table?.hasHeader
    ? table.area.row
    : (columns.headerRow ?? (table ? null : await headerAbove(data, survey)));

  const top = headerRow ?? data.row;
  const list = table?.area ?? { ...data, row: top, rows: data.row + data.rows - top };
  const { column, isApart } = table
    ? await roomAfterTable(table, survey)
    : await roomBeside(list, survey, isTurned);
  const before = { ...list, row: top, rows: 1, columns: column - list.column };
  const headings =
    headerRow === null ? null : addedHeadings((await survey.cellsIn(before)).flat().map(String));

  const rows = Array.from({ length: list.rows }, (_, at) =>
    headings && list.row + at === headerRow ? headings : (values.get(list.row + at) ?? EMPTY),
  );
  return {
    area: turn({ ...list, column, columns: WIDTH }),
    cells: isTurned ? EMPTY.map((_, at) => rows.map((row) => row[at])) : rows,
    numberFormats: isTurned
      ? rows.map(() => "General")
      : [headings ? "General" : CLUSTER_FORMAT, "General"],
    headings,
    table,
    isApart,
  };
}

function turned({ row, column, rows, columns }: Area): Area {
  return { row: column, column: row, rows: columns, columns: rows };
}

function holdsAll({ area }: SheetTable, data: Area, rows: readonly number[]): boolean {
  const reachesEdge = area.column + area.columns >= data.column + data.columns;
  return (
    reachesEdge &&
    intersect(area, data) !== null &&
    rows.every((row) => row >= area.row && row < area.row + area.rows)
  );
}

/** A list may have been selected without its header. */
async function headerAbove(data: Area, survey: Survey): Promise<number | null> {
  if (data.row === 0 || data.columns === 1) return null;
  const above = (await survey.cellsIn({ ...data, row: data.row - 1, rows: 1 })).flat();
  const texts = above.filter((cell) => typeof cell === "string" && !isBlank(cell));
  return texts.length === data.columns ? data.row - 1 : null;
}

type Room = { column: number; isApart: boolean };

async function roomAfterTable({ area }: SheetTable, survey: Survey): Promise<Room> {
  const column = area.column + area.columns;
  const lines = await survey.occupancy(linesFrom(area, column, WIDTH, SHEET_COLUMNS));
  if (lines.length === WIDTH && !lines.includes("filled")) return { column, isApart: false };
  throw new Refusal(
    `The table cannot grow, as the two columns after column ${columnLetters(column - 1)} are ` +
      "not empty. Insert two sheet columns there, and try again.",
  );
}

/** The nearest two lines that are free. */
async function roomBeside(list: Area, survey: Survey, isTurned: boolean): Promise<Room> {
  const [first, end] = [list.column + list.columns, isTurned ? SHEET_ROWS : SHEET_COLUMNS];
  const seen: Occupancy[] = [];
  while (first + seen.length < end) {
    const count = Math.max(LINES_PER_LOOK, Math.min(seen.length, LINES_PER_LOOK ** 2));
    seen.push(...(await survey.occupancy(linesFrom(list, first + seen.length, count, end))));
    const at = seen.findIndex((line, place) => line === "free" && seen[place + 1] === "free");
    if (at >= 0)
      return { column: first + at, isApart: seen.slice(0, at).some((line) => line !== "filled") };
  }
  throw new Refusal(
    `There are no two empty ${isTurned ? "rows below" : "columns beside"} the data. ` +
      "Move it away from the edge of the sheet, and run again.",
  );
}

function linesFrom(list: Area, first: number, count: number, end: number): Area[] {
  const length = Math.min(count, end - first);
  return Array.from({ length }, (_, step) => ({ ...list, column: first + step, columns: 1 }));
}
