// A sheet may hold several tables, one below or beside the other. The largest is the one meant.
import { cellAt } from "../cell-store";
import { cellKey, nameKey, unquote } from "../names";
import type { ParsedGrid } from "../values/parse-grid";
import { hasValue, Holds } from "../values/parsed-column";
import { filledIn, findBody, numbersIn, readAlike, textsIn, type Body } from "./body";
import { findHeader, holdsYearsOverData } from "./header";

/** A part of the sheet, by its rows or by its columns. */
export interface Tables {
  chosen: number[];
  others: number[][];
}

interface Stacked {
  rows: number[];
  body: Body;
  header: number | null;
}

/** Among more, the blank rows are the spacing of one table. */
const MOST_BLOCKS = 1_000;
/** A block of settings, such as "Year | 2024", is no wider. */
const WIDEST_TITLE = 2;
/** Tables side by side differ in at least so many of their rows, and in this share of them. */
const APART = { rows: 2, share: 0.2 };
const TOP_ROWS = 20;

export interface Preference {
  /** A row of the table that is meant. */
  row?: number;
  /** Headings that it has. */
  columns?: readonly string[];
}

/** The `titles` are blocks above the chosen table that are no tables, though they hold numbers. */
export function stackedTables(
  grid: ParsedGrid,
  filledRows: number[],
  wanted: Preference,
): Tables & { titles: number[] } {
  const blocks = blocksOf(grid, filledRows);
  if (blocks.length < 2 || blocks.length > MOST_BLOCKS)
    return { chosen: filledRows, others: [], titles: [] };

  const tables: Stacked[] = [];
  for (const rows of blocks) {
    const body = findBody(grid, rows);
    const [block, last] = [{ rows, body, header: findHeader(body) }, tables.at(-1)];
    if (!last || startsTable(block, last)) tables.push(block);
    else for (const row of rows) last.rows.push(row);
  }
  const columns = [...grid.parsed.keys()];
  const chosen =
    tables.find(({ rows }) => wanted.row !== undefined && rows.includes(wanted.row)) ??
    largest(
      tables,
      ({ header }) => header !== null && holdsHeading(grid, [header], columns, wanted),
      ({ rows }) => countValues(grid, rows, columns),
    );
  const isTitle = ({ rows, header, body }: Stacked): boolean =>
    rows[0] < chosen.rows[0] && (header === null || body.columns.length <= WIDEST_TITLE);
  const rest = tables.filter((table) => table !== chosen);
  return {
    chosen: chosen.rows,
    others: rest.filter((table) => !isTitle(table)).map(({ rows }) => rows),
    titles: rest.filter(isTitle).flatMap(({ rows }) => rows),
  };
}

/** The columns of other tables: past a blank column, with labels of their own, in other rows. */
export function tablesBeside(grid: ParsedGrid, wanted: Preference): number[][] {
  const bands: number[][] = [];
  grid.parsed.forEach(({ holds }, column) => {
    if (holds.every((held) => held === Holds.Blank)) return;
    if (bands.at(-1)?.at(-1) === column - 1) bands[bands.length - 1].push(column);
    else bands.push([column]);
  });
  if (bands.length < 2) return [];

  const rows = [...Array(grid.cells.length).keys()];
  const chosen = largest(
    bands,
    (band) => holdsHeading(grid, rows.slice(0, TOP_ROWS), band, wanted),
    (band) => countValues(grid, rows, band),
  );
  const dataRowsOf = (band: number[]): number[] =>
    rows.filter((row) => countValues(grid, [row], band) > 0);
  const hasLabels = (band: number[]): boolean => {
    const own = dataRowsOf(band);
    return own.filter((row) => textsIn(grid, row, [band[0]]).length > 0).length > own.length / 2;
  };
  const outruns = (band: number[], other: number[]): boolean => {
    const own = dataRowsOf(band);
    const alone = own.filter((row) => filledIn(grid, row, other).length === 0).length;
    return alone >= APART.rows && alone > APART.share * own.length;
  };
  return bands.filter(
    (band) =>
      band !== chosen &&
      countValues(grid, rows, band) > 1 &&
      hasLabels(band[0] > chosen[0] ? band : chosen) &&
      (outruns(band, chosen) || outruns(chosen, band)),
  );
}

/** Rows between blank ones. Those with no number, such as a title, go with the block below. */
function blocksOf(grid: ParsedGrid, filledRows: readonly number[]): number[][] {
  if (filledRows[filledRows.length - 1] - filledRows[0] < filledRows.length) return [];
  const blocks: number[][] = [[]];
  let hasNumbers = false;
  filledRows.forEach((row, at) => {
    if (hasNumbers && row > filledRows[at - 1] + 1)
      [blocks[blocks.length], hasNumbers] = [[], false];
    blocks[blocks.length - 1].push(row);
    hasNumbers ||= grid.parsed.some(({ holds }) => hasValue(holds[row]));
  });
  return blocks;
}

/** It takes a whole header, since a row of data may hold a word such as "absent". */
function startsTable({ body, header, rows }: Stacked, above: Stacked): boolean {
  const { grid, measures } = body;
  if (header === null || !rows.some((row) => row > header && numbersIn(body, row) > 0))
    return false;
  if (above.header !== null && readAlike(grid, [header, above.header], measures)) return false;
  if (numbersIn(body, header) > 0) return holdsYearsOverData(body, header);

  const headings = textsIn(grid, header, measures).map((column) =>
    cellAt(grid.cells, header, column),
  );
  const isAsWide = body.columns.join() === above.body.columns.join();
  const differ = new Set(headings).size > 1 || !isAsWide || above.header === null;
  return differ && headings.length > measures.length / 2 && body.columns.length > 1;
}

/** Of those that are preferred, if any is. A tie goes to the first. */
function largest<Table>(
  tables: readonly Table[],
  isPreferred: (table: Table) => boolean,
  sizeOf: (table: Table) => number,
): Table {
  const candidates = tables.some(isPreferred) ? tables.filter(isPreferred) : tables;
  const sizes = candidates.length > 1 ? candidates.map(sizeOf) : [0];
  return candidates[sizes.indexOf(Math.max(...sizes))];
}

function holdsHeading(
  { cells }: ParsedGrid,
  rows: readonly number[],
  columns: readonly number[],
  { columns: headings = [] }: Preference,
): boolean {
  const keys = headings.map((heading) => nameKey(unquote(heading)));
  return rows.some((row) =>
    columns.some((column) => keys.includes(cellKey(cellAt(cells, row, column)))),
  );
}

function countValues(
  { parsed }: ParsedGrid,
  rows: readonly number[],
  columns: readonly number[],
): number {
  let values = 0;
  for (const column of columns) {
    for (const row of rows) if (hasValue(parsed[column].holds[row])) values++;
  }
  return values;
}
