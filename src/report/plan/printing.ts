// Where the pages of a sheet end.
import { wrap } from "../../common/wording";
import type { Area } from "../../table/address";
import { DEFAULT_COLUMN_WIDTH, ROW_POINTS, widthInPoints } from "./chart-layout";
import { wrapsHeading, type Printing, type SheetPlan } from "./sheet-plan";

/** Height over width within the margins: a little less than both A4 and Letter have, as fonts vary. */
const PAGE_SHAPE = { landscape: 0.61, portrait: 1.24 };
/** In points. Anything wider would be too small to read. */
const WIDEST_PORTRAIT = 900;
/** Excel takes no more. */
const MOST_BREAKS = 1_026;

export function onOnePage(plan: SheetPlan, area: Area): Printing {
  const isTall = heightOf(plan)(0, area.rows) > widthInPoints(area, plan.columnWidths);
  return { area, orientation: isTall ? "portrait" : "landscape", isOnePage: true, breaks: [] };
}

/**
 * A section that would be cut begins a new page, and so does a chart in a section that is longer
 * than a page. Only a long table or text is left for the spreadsheet to break.
 */
export function onPages(plan: SheetPlan, area: Area): Printing {
  const height = heightOf(plan);
  const width = widthInPoints(area, plan.columnWidths);
  const orientation = width > WIDEST_PORTRAIT ? "landscape" : "portrait";
  const page = PAGE_SHAPE[orientation] * width;
  const headings = plan.texts.filter(({ style }) => style === "heading").map(({ at }) => at.row);
  const chartEdges = plan.charts.flatMap(({ area: { row, rows } }) => [row, row + rows + 1]);
  const pieces = stretches(0, area.rows, headings).flatMap(([from, to]) =>
    height(from, to) > page ? stretches(from, to, chartEdges) : [[from, to]],
  );
  const breaks: number[] = [];
  for (const [from, to] of pieces) {
    const top = breaks.at(-1) ?? 0;
    const isLongTable = height(from, to) > page && height(top, from) < page / 2;
    const isCut = height(top, to) > page && !isLongTable;
    if (from > top && isCut) breaks.push(from);
  }
  return { area, orientation, isOnePage: false, breaks: breaks.slice(0, MOST_BREAKS) };
}

/** Upright, with a break wherever a text begins a page. */
export function onOwnPages({ texts }: SheetPlan, area: Area): Printing {
  const breaks = texts
    .filter(({ at, beginsPage }) => beginsPage && at.row > 0)
    .map(({ at }) => at.row);
  return { area, orientation: "portrait", isOnePage: false, breaks: breaks.slice(0, MOST_BREAKS) };
}

/** The rows from `first` up to `end`, cut before each of `cuts`. */
function stretches(first: number, end: number, cuts: readonly number[]): number[][] {
  const within = [...new Set(cuts)].filter((row) => row > first && row < end).sort((a, b) => a - b);
  return [first, ...within].map((from, at) => [from, within[at] ?? end]);
}

/** In points, of the rows from one up to another. */
function heightOf(plan: SheetPlan): (from: number, to: number) => number {
  const tall = [...headingHeights(plan)];
  return (from, to) =>
    tall
      .filter(([row]) => row >= from && row < to)
      .reduce((total, [, points]) => total + points - ROW_POINTS, (to - from) * ROW_POINTS);
}

/** In points, by row, of the tables' headings that take more than one line. */
export function headingHeights({ tables, columnWidths }: SheetPlan): Map<number, number> {
  const heights = new Map<number, number>();
  for (const table of tables) {
    const { at, columns } = table;
    const lines = columns.map(({ heading }, j) =>
      wrapsHeading(table, j)
        ? wrap(heading, Math.floor(columnWidths[at.column + j] ?? DEFAULT_COLUMN_WIDTH)).length
        : 1,
    );
    const most = Math.max(...lines);
    if (most > 1) heights.set(at.row, Math.max(most * ROW_POINTS, heights.get(at.row) ?? 0));
  }
  return heights;
}
