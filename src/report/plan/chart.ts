import type { Point } from "../../common/plane";

export type { Point };
export type Side = "left" | "right" | "top" | "bottom";

/** A chart's content, with no place on a sheet. */
export type Chart = ScatterChart | CategoryChart;

export interface ScatterChart {
  kind: "scatter";
  title: string;
  hasLegend: boolean;
  xAxis: Axis;
  yAxis: Axis;
  series: ScatterSeries[];
  /** Of a map: the plot's width over its height, which makes it true to scale. */
  shape?: number;
}

export interface ScatterSeries {
  name: string;
  points: readonly Point[];
  /** For the pane's tooltips. */
  labels?: readonly string[];
  marker: Marker;
  /** The colour of straight lines that join the points. */
  line?: string;
  /** In points. Unset for the usual. */
  lineWidth?: number;
  /** The places of the points that the line does not join to the one before. */
  gapsBefore?: readonly number[];
  /** Its name is written at this side of its point. */
  caption?: Side;
}

/** With a null for each gap in the line. */
export function withGaps({ points, gapsBefore }: ScatterSeries): (Point | null)[] {
  const gaps = new Set(gapsBefore);
  return points.flatMap((point, at) => (gaps.has(at) ? [null, point] : [point]));
}

export interface CategoryChart {
  /**
   * "bar": horizontal bars, the first on top, each labelled with its value.
   * "line": straight lines with markers, and the categories at the bottom edge.
   */
  kind: "bar" | "line";
  title: string;
  hasLegend: boolean;
  categories: readonly string[];
  valueAxis: Axis;
  series: CategorySeries[];
}

export interface CategorySeries {
  name: string;
  values: readonly number[];
  /** Its fill is the line's colour. */
  marker: Marker;
  /** Of each bar. */
  colours?: readonly string[];
}

/** Its labels stand at the chart's edge, also when the other axis crosses zero. */
export interface Axis {
  /** Empty for none. */
  title: string;
  min: number;
  max: number;
  step: number;
  numberFormat: string;
  /** Unset for true. */
  hasGridlines?: boolean;
  /** It only sets the scale, and neither its title nor its labels show. */
  isHidden?: boolean;
}

export interface Marker {
  shape: "circle" | "square" | "triangle" | "diamond";
  /** 0 for a line with no markers. */
  size: number;
  fill: string;
  outline: string;
}
