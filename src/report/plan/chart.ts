export type Point = [x: number, y: number];

/** A chart's content, with no place on a sheet. */
export type Chart = ScatterChart | CategoryChart;

export interface ScatterChart {
  kind: "scatter";
  title: string;
  hasLegend: boolean;
  xAxis: Axis;
  yAxis: Axis;
  series: ScatterSeries[];
}

export interface ScatterSeries {
  name: string;
  points: readonly Point[];
  /** For the pane's tooltips. */
  labels?: readonly string[];
  marker: Marker;
  /** The colour of straight lines that join the points. */
  line?: string;
  /** Its name is written at the left of its point. */
  isCaption?: boolean;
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
}

export interface Marker {
  shape: "circle" | "square" | "triangle" | "diamond";
  /** 0 for a line with no markers. */
  size: number;
  fill: string;
  outline: string;
}
