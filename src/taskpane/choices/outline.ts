// What a table is known by, once it has gained a column or a title, or its sheet another name.
import { withDefaults } from "../../analysis/options/read";
import { readingOf } from "../../analysis/prepare/prepare-table";
import { isRefusal } from "../../common/message";
import { atOnce } from "../../common/progress";
import { intersect } from "../../table/address";
import { rowAt } from "../../table/cell-store";
import { placeOf } from "../../table/columns/column-reference";
import { headedCoordinates } from "../../table/columns/coordinates";
import { nameKey } from "../../table/names";
import { boundsOf, sheetColumnsOf, type Source } from "../../workbook/source";
import type { Contents } from "../../workbook/workbook";
import { listOf } from "./lists";

export interface Outline {
  source: Source;
  /** Of each column. One without a heading has its place on the sheet instead. */
  headings: string[];
  /** Its number on the sheet, or that of the first row. */
  headerRow: number;
  /** The first row of data, which tells a renamed sheet from next month's. */
  firstRow: string;
  /** The places of the columns that are headed as latitude and longitude. */
  coordinates?: string;
}

const UNHEADED = "§";

export function outlineOf(source: Source, { cells, hints }: Contents): Outline {
  const places = sheetColumnsOf(source).map((column) => UNHEADED + String(column));
  const bare = { source, headings: places, headerRow: source.areas[0].row + 1, firstRow: "" };
  try {
    const { layout } = atOnce(readingOf({ cells, hints, settings: withDefaults({}) }));
    const { grid, columns, headerRow, dataRows } = layout;
    return {
      source,
      headings: columns.map(({ name, hasHeading }, at) => (hasHeading ? name : places[at])),
      headerRow: headerRow === null ? bare.headerRow : grid.rowNumber(headerRow),
      firstRow: JSON.stringify(rowAt(grid.cells, dataRows[0])),
      coordinates: listOf(headedCoordinates(columns).map(placeOf)),
    };
  } catch (error) {
    if (isRefusal(error)) return bare;
    throw error;
  }
}

export function isHeading(heading: string): boolean {
  return !heading.startsWith(UNHEADED);
}

/** Where it was, or all of it on a sheet of another name. */
export function isSameTable(one: Outline, other: Outline): boolean {
  const shared = sharedCount(one.headings, other.headings);
  const [fewer, more] = [one, other].map(({ headings }) => headings.length).sort((a, b) => a - b);
  if (one.source.sheet !== other.source.sheet) {
    return shared === more && one.headerRow === other.headerRow && one.firstRow === other.firstRow;
  }
  const overlap = intersect(boundsOf(one.source.areas), boundsOf(other.source.areas));
  return overlap !== null && 2 * shared >= fewer;
}

/** As next month's table is to this month's. */
export function areAlike(one: readonly string[], other: readonly string[]): boolean {
  const headed = [one, other].map((headings) => headings.filter(isHeading));
  const shared = sharedCount(headed[0], headed[1]);
  return shared > 0 && headed.every(({ length }) => shared > length / 2);
}

/** For each of the old columns, its index among the new. One that has only been renamed keeps its own. */
export function newIndexes(old: readonly string[], now: readonly string[]): (number | undefined)[] {
  const indexOf = new Map(now.map((heading, at) => [nameKey(heading), at]));
  const found = old.map((heading) => indexOf.get(nameKey(heading)));
  const taken = new Set(found);
  return found.map((index, at) => {
    return index ?? (old.length === now.length && !taken.has(at) ? at : undefined);
  });
}

function sharedCount(one: readonly string[], other: readonly string[]): number {
  const keys = new Set(one.map(nameKey));
  return other.filter((heading) => keys.has(nameKey(heading))).length;
}
