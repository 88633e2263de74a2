// What a sheet says, in order, before anything has a place.
import type { Chart } from "./chart";
import type { ColourScale, TableColumn, TextBlock } from "./sheet-plan";

export type Block =
  | {
      kind: "text";
      text: string;
      style: TextBlock["style"];
      staysWhole?: boolean;
      anchor?: string;
      beginsPage?: boolean;
    }
  | { kind: "gap" }
  | ReportTable
  /** Side by side, across the page. Unless `shares` divides its width, they are equally wide. */
  | { kind: "charts"; charts: Chart[]; rows: number; shares?: number[] }
  /** In one row, a cell to each. */
  | { kind: "links"; lead: string; anchors: string[] };

export interface ReportTable {
  kind: "table";
  columns: ReportColumn[];
  tableName?: string;
  colourScale?: ColourScale;
}

/** Tables below each other share their columns' widths, so long text must not set those. */
export interface ReportColumn extends TableColumn {
  /**
   * "spans": takes as many columns as its text needs; only in a table with no name.
   * "runs-on": the cells at the right of its values are empty.
   * "wraps": its heading takes several lines.
   */
  fit?: "spans" | "runs-on" | "wraps";
  /** The value that takes most room, which spares measuring a long column. */
  widest?: number;
}

const CHART_ROWS = { usual: 18, wide: 26 };

export const GAP: Block = { kind: "gap" };

export function text(words: string, style: TextBlock["style"] = "body"): Block {
  return { kind: "text", text: words, style };
}

export function pageHeading(words: string): Block {
  return { kind: "text", text: words, style: "heading", beginsPage: true };
}

/** In one cell, however long. */
export function oneLine(words: string, style: TextBlock["style"] = "body"): Block {
  return { kind: "text", text: words, style, staysWhole: true };
}

export function table(columns: ReportColumn[], tableName?: string): ReportTable {
  return { kind: "table", columns, tableName };
}

/** None of its columns may span others. */
export function shadedTable(columns: ReportColumn[], colourScale: ColourScale): ReportTable {
  return { kind: "table", columns, colourScale };
}

export function charts(all: Chart[], rows = CHART_ROWS.usual, shares?: number[]): Block[] {
  return all.length > 0 ? [GAP, { kind: "charts", charts: all, rows, shares }] : [];
}

export function wideChart(chart: Chart): Block[] {
  return charts([chart], CHART_ROWS.wide);
}

/** Lets links lead to the first text among the blocks. The anchor is their text, and must fit a cell. */
export function anchored(anchor: string, blocks: readonly Block[]): Block[] {
  const first = blocks.find(({ kind }) => kind === "text");
  return blocks.map((block) => (block === first ? { ...block, anchor } : block));
}

export function linksTo(lead: string, blocks: readonly Block[]): Block {
  const anchors = blocks.flatMap((block) => (block.kind === "text" && block.anchor) || []);
  return { kind: "links", lead, anchors };
}

/** Nothing, if it would be empty. */
export function section(heading: string, blocks: readonly Block[]): Block[] {
  return blocks.length > 0 ? [GAP, text(heading, "heading"), ...blocks] : [];
}
