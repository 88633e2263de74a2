// What a sheet says, in order, before anything has a place.
import type { Chart } from "./chart";
import type { ColourScale, TableColumn, TextBlock } from "./sheet-plan";

export type Block =
  | { kind: "text"; text: string; style: TextBlock["style"]; staysWhole?: boolean }
  | { kind: "gap" }
  | ReportTable
  /** Side by side. */
  | { kind: "charts"; charts: Chart[] }
  /** Across the page. */
  | { kind: "wide-chart"; chart: Chart }
  /** With the chart at their right. */
  | { kind: "beside"; blocks: Block[]; chart: Chart };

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
   * "as-it-finds": makes do with the width that other tables set; only for short values.
   */
  fit?: "spans" | "runs-on" | "wraps" | "as-it-finds";
  /** The value that takes most room, which spares measuring a long column. */
  widest?: number;
}

export const GAP: Block = { kind: "gap" };

export function text(words: string, style: TextBlock["style"] = "body"): Block {
  return { kind: "text", text: words, style };
}

/** In one cell, however long, since a part of it would pass for the whole. */
export function textToCopy(words: string): Block {
  return { kind: "text", text: words, style: "body", staysWhole: true };
}

export function table(columns: ReportColumn[], tableName?: string): ReportTable {
  return { kind: "table", columns, tableName };
}

/** None of its columns may span others. */
export function shadedTable(columns: ReportColumn[], colourScale: ColourScale): ReportTable {
  return { kind: "table", columns, colourScale };
}

export function charts(...all: Chart[]): Block[] {
  return all.length > 0 ? [GAP, { kind: "charts", charts: all }] : [];
}

export function wideChart(chart: Chart): Block[] {
  return [GAP, { kind: "wide-chart", chart }];
}

/** Nothing, if it would be empty. */
export function section(heading: string, blocks: readonly Block[]): Block[] {
  return blocks.length > 0 ? [GAP, text(heading, "heading"), ...blocks] : [];
}
