import type { Area } from "../../table/address";
import type { ChartBlock } from "./sheet-plan";

/** In shares of the chart's width and height. */
export interface Box {
  x: number;
  y: number;
  w: number;
  h: number;
}

export interface ChartLayout {
  legend?: Box;
  /** With the axes' labels, without their titles. */
  plot: Box;
  /** The box is that of the plot alone, within its axes. */
  isInner?: boolean;
}

export interface Size {
  width: number;
  height: number;
}

const POINTS = { perCharacter: 5.25, columnMargin: 3.75 };
export const ROW_POINTS = 15;
export const DEFAULT_COLUMN_WIDTH = 8.43;
const LEGEND_POINTS = { perCharacter: 4, key: 32, entry: 16 };
/** Of the chart's width. A spreadsheet wraps the entries of a legend that needs more. */
const AUTOMATIC_LEGEND = 0.3;
const WIDEST_LEGEND = 0.45;
/** Room for the chart's title above, and the axes' at the left and below. */
const MARGIN = { top: 0.12, left: 0.06, bottom: 0.09, edge: 0.02 };
/** In points, around a map. Its title stands above. */
const MAP_MARGIN = { top: 32, edge: 8 };

/** For the default font. */
export function columnPoints(characters: number): number {
  return characters * POINTS.perCharacter + POINTS.columnMargin;
}

export function widthInPoints(area: Area, columnWidths: readonly number[]): number {
  let width = 0;
  for (let column = area.column; column < area.column + area.columns; column++) {
    width += columnPoints(columnWidths[column] ?? DEFAULT_COLUMN_WIDTH);
  }
  return width;
}

/**
 * Keeps a legend of long names in one column, a line to each. Left to itself it takes two columns
 * and squeezes the plot, or drops entries. Undefined if the automatic layout will do.
 * `drawn` is the chart's size in points, where a spreadsheet has told it.
 */
export function chartLayout(
  { area, chart }: ChartBlock,
  columnWidths: readonly number[],
  drawn?: Size,
): ChartLayout | undefined {
  const width = widthInPoints(area, columnWidths);
  const height = area.rows * ROW_POINTS;
  if (chart.kind === "scatter" && chart.shape)
    return mapLayout(chart.shape, drawn ?? { width, height });
  if (!chart.hasLegend || chart.kind === "bar") return undefined;

  const longest = Math.max(...chart.series.map(({ name }) => name.length));
  const needed = (longest * LEGEND_POINTS.perCharacter + LEGEND_POINTS.key) / width;
  if (needed <= AUTOMATIC_LEGEND) return undefined;

  const { top, left, bottom, edge } = MARGIN;
  const w = Math.min(needed, WIDEST_LEGEND);
  const lines = chart.series.length * Math.ceil(needed / w);
  const h = Math.min((lines * LEGEND_POINTS.entry) / height, 1 - top - edge);
  const x = 1 - edge - w;
  return {
    legend: { x, y: top, w, h },
    plot: { x: left, y: top, w: x - left, h: 1 - top - bottom },
  };
}

/** As large as fits, in the middle. */
function mapLayout(shape: number, { width, height }: Size): ChartLayout {
  const { top, edge } = MAP_MARGIN;
  const room = height - top - edge;
  const high = Math.min(room, (width - 2 * edge) / shape);
  const w = (high * shape) / width;
  const y = (top + (room - high) / 2) / height;
  return { plot: { x: (1 - w) / 2, y, w, h: high / height }, isInner: true };
}
