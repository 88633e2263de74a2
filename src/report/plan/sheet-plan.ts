import type { Area } from "../../table/address";
import type { Cell, Position } from "../../table/cells";
import type { Chart } from "./chart";

/** A sheet as plain data. Workbooks draw it and decide nothing about its content or layout. */
export interface SheetPlan {
  /** In characters, from column A. */
  columnWidths: number[];
  texts: TextBlock[];
  tables: TableBlock[];
  charts: ChartBlock[];
  /** How many stay in view, from the top and from the left. */
  frozen?: { rows: number; columns: number };
  print?: Printing;
  /** A second sheet, which is written with this one or not at all. It holds the data of all their charts. */
  details?: SheetPlan;
  /** Pages to hand out. On the details, they would be printed as small as its widest table. */
  lists?: SheetPlan;
}

/** The area is fitted to the width of a page. */
export interface Printing {
  area: Area;
  orientation: "landscape" | "portrait";
  /** Otherwise it takes as many as it needs. */
  isOnePage: boolean;
  /** The rows that begin a new page. */
  breaks: number[];
}

/** One cell of text, which may run on over the empty cells to its right. */
export interface TextBlock {
  at: Position;
  text: string;
  /** A "link" leads to the text, on either sheet of a result, whose anchor is its own text. */
  style: keyof typeof TEXT_STYLES;
  anchor?: string;
  /** In print. */
  beginsPage?: boolean;
}

export const TEXT_STYLES = {
  title: { size: 16, bold: true, colour: "#1B3A57" },
  heading: { size: 12, bold: true, colour: "#1B3A57" },
  lead: { size: 11, bold: true, colour: "#000000" },
  warning: { size: 11, bold: true, colour: "#9C2F00" },
  body: { size: 11, bold: false, colour: "#000000" },
  muted: { size: 11, bold: false, colour: "#595959" },
  link: { size: 11, bold: false, colour: "#0563C1" },
} as const;

/** What the table of a result's rows is named, before its number. */
export const ASSIGNMENTS = "Assignments";
export const CENTROIDS = "Centroids";

/** Heads a column of labels that has no heading of its own. */
export const ROW_TITLE = "Row Title";

export const TABLE_STYLE = "TableStyleLight1";
export const HEADING_FILL = "#E4ECF4";

/** A row of bold headings at `at`, with each column's values below it. */
export interface TableBlock {
  at: Position;
  columns: TableColumn[];
  /**
   * Makes the block a real Excel table. The workbook adds a number to keep the name unique. The
   * headings are then distinct, ignoring case, and at most 255 characters long.
   */
  tableName?: string;
  colourScale?: ColourScale;
}

/** One conditional format, which shades any number of cells by their values. */
export interface ColourScale {
  /** It covers the values of the table's columns from this one on. */
  firstColumn: number;
  /** From the lowest. A value beyond an end takes that end's colour. */
  stops: [ColourStop, ColourStop, ColourStop];
}

export interface ColourStop {
  value: number;
  colour: string;
}

/**
 * In a table with no name, a heading of "" or a value of null leaves its cell styled but empty, so
 * that text from the left runs on over it.
 */
export interface TableColumn {
  heading: string;
  /** As many in every column of a table. Text must stay text, whatever it looks like. */
  values: readonly Cell[];
  /**
   * Stands in each row in place of its value, which is null. It is in US English, without the "=",
   * and has `THIS_ROW` for the row's number. It never holds a user's text, but refers to its cell.
   */
  formula?: string;
  /** Of the heading and the values alike. */
  align: "left" | "center" | "right";
  numberFormat?: string;
  /** One for each value, in place of `numberFormat`. */
  numberFormats?: readonly string[];
  /** One for each value; null for none. Plain fills, for tables that are not sorted. */
  fills?: readonly (string | null)[];
  /** Conditional formats, so that the colours follow the values when the table is sorted. */
  colourRules?: ColourRule[];
  /** Cells of the same sheet, as in $K$3:$P$3, whose texts each cell offers. It takes others too. */
  dropDown?: string;
}

export const THIS_ROW = "§";

/** `row` is the sheet's, from 0. */
export function formulaInRow(formula: string, row: number): string {
  return formula.replaceAll(THIS_ROW, String(row + 1));
}

export interface ColourRule {
  equals: number;
  fill: string;
  font: string;
}

/** A native chart, which also draws the source rows that are hidden. */
export interface ChartBlock {
  /** The cells that the chart covers. */
  area: Area;
  chart: Chart;
  /**
   * For each series, the cells that hold it, one column each. `x` holds a category chart's
   * categories. They are on the sheet's `details`, if it has any.
   */
  sources: { x: Area; y: Area }[];
}

/** Excel takes no longer title or series name. */
export const LONGEST_CHART_TEXT = 255;

/** Sizes are in points, and the gap between bars is a percentage of a bar. */
export const CHART_LOOK = {
  labelSize: 9,
  labelColour: "#404040",
  /** A label on a map would be lost among the places. */
  mapLabel: { size: 10, bold: true, colour: "#000000", fill: "#FFFFFF" },
  gridline: "#E5E5E5",
  axisLine: "#BFBFBF",
  lineWidth: 2,
  barGap: 50,
} as const;

export function bodyRows(table: TableBlock): number {
  return table.columns[0].values.length;
}

/** The headings and the values together. */
export function tableArea(table: TableBlock): Area {
  return { ...table.at, rows: bodyRows(table) + 1, columns: table.columns.length };
}

/** The values of one column, without its heading. */
export function columnBody(table: TableBlock, index: number): Area {
  return {
    row: table.at.row + 1,
    column: table.at.column + index,
    rows: bodyRows(table),
    columns: 1,
  };
}

export function scaleArea(table: TableBlock, { firstColumn }: ColourScale): Area {
  return { ...columnBody(table, firstColumn), columns: table.columns.length - firstColumn };
}

/** A heading wraps, unless the next one is empty: then it runs on. */
export function wrapsHeading({ columns }: TableBlock, index: number): boolean {
  return columns[index + 1]?.heading !== "";
}

/** A filter button would cover the end of a right-aligned heading. */
export function hasFilterButtons({ columns }: Pick<TableBlock, "columns">): boolean {
  return columns.every(({ align }) => align !== "right");
}
