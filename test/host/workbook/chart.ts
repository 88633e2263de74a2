import { Violation } from "../errors";
import {
  type Area,
  columnCount,
  columnIndexes,
  columnOf,
  rowCount,
  rowIndexes,
  rowOf,
} from "./area";
import { cellText } from "./cell";
import { numberedName } from "./names";
import type { SheetRange } from "./sheet";

const MAX_SERIES = 255;

export interface Font {
  size?: number;
  bold?: boolean;
  color?: string;
}

export interface Line {
  color?: string;
  lineStyle?: string;
  weight?: number;
}

/** In points, within the chart. Unset while Excel lays the part out. */
export interface Box {
  left?: number;
  top?: number;
  width?: number;
  height?: number;
}

export interface Fill {
  color?: string;
}

export interface DataLabels {
  fill?: Fill;
  font: Font;
  showSeriesName?: boolean;
  showValue?: boolean;
  position?: string;
}

export interface Title {
  text: string;
  visible: boolean;
  font: Font;
}

export interface Axis {
  title: Title;
  majorGridlines: { visible: boolean; line: Line };
  visible: boolean;
  font: Font;
  line: Line;
  categoryType?: string;
  reversePlotOrder?: boolean;
  minimum?: number;
  maximum?: number;
  majorUnit?: number;
  numberFormat?: string;
  tickLabelPosition?: string;
}

export interface Series {
  readonly createdInBatch: number;
  readonly line: Line;
  readonly fill: Fill;
  /** By the point's index. */
  readonly pointFills: Fill[];
  readonly dataLabels: DataLabels;
  name: string;
  chartType: string;
  hasDataLabels: boolean;
  gapWidth?: number;
  invertIfNegative?: boolean;
  x?: SheetRange;
  y?: SheetRange;
  markerStyle?: string;
  markerSize?: number;
  markerBackgroundColor?: string;
  markerForegroundColor?: string;
}

export interface Chart {
  readonly id: string;
  readonly chartType: string;
  readonly title: Title;
  readonly legend: { visible: boolean; position: string; font: Font } & Box;
  readonly plotArea: Box & { inside?: Box };
  readonly axes: { categoryAxis: Axis; valueAxis: Axis };
  readonly series: Series[];
  name: string;
  plotVisibleOnly: boolean;
  displayBlanksAs?: string;
  /** The cells that the chart covers, once it has been placed. */
  position?: Area;
  top?: number;
  left?: number;
  width?: number;
  height?: number;
}

const newTitle = (): Title => ({ text: "", visible: false, font: {} });
const newAxis = (): Axis => ({
  title: newTitle(),
  majorGridlines: { visible: true, line: {} },
  visible: true,
  font: {},
  line: {},
});

export function newChart(
  chartType: string,
  source: SheetRange,
  seriesBy: string,
  others: Chart[],
): Chart {
  const chart: Chart = {
    id: source.sheet.workbook.newId(),
    name: numberedName(
      "Chart ",
      1,
      others.map(({ name }) => name),
    ),
    chartType,
    title: newTitle(),
    legend: { visible: true, position: "Right", font: {} },
    plotArea: {},
    axes: { categoryAxis: newAxis(), valueAxis: newAxis() },
    series: [],
    plotVisibleOnly: true,
  };
  addAutomaticSeries(chart, source, seriesBy);
  return chart;
}

export function addSeries(
  chart: Chart,
  batch: number,
  name?: string,
  index = chart.series.length,
): Series {
  if (chart.series.length === MAX_SERIES) {
    throw new Violation(`a chart holds at most ${MAX_SERIES} series`, "InvalidOperation");
  }
  const series = {
    name: name || `Series${chart.series.length + 1}`,
    createdInBatch: batch,
    chartType: chart.chartType,
    line: {},
    fill: {},
    pointFills: [],
    hasDataLabels: false,
    dataLabels: { font: {} },
  };
  chart.series.splice(index, 0, series);
  return series;
}

/** One series per column or row of the source. The first may hold x values, and text is a name. */
function addAutomaticSeries(chart: Chart, { sheet, area }: SheetRange, seriesBy: string): void {
  const byRows = seriesBy === "Rows" || (seriesBy === "Auto" && columnCount(area) > rowCount(area));
  const strips = byRows
    ? rowIndexes(area).map((row) => rowOf(area, row))
    : columnIndexes(area).map((column) => columnOf(area, column));
  const firstCell = (strip: Area) => sheet.cells.get(strip.top, strip.left);
  const isText = (strip: Area) => typeof firstCell(strip) === "string";
  const hasNames =
    (byRows ? columnCount(area) : rowCount(area)) > 1 && isText(strips[strips.length - 1]);
  const points = (strip: Area): SheetRange => {
    if (!hasNames) return { sheet, area: strip };
    return {
      sheet,
      area: byRows ? { ...strip, left: strip.left + 1 } : { ...strip, top: strip.top + 1 },
    };
  };

  const hasX =
    strips.length > 1 &&
    (chart.chartType.startsWith("XYScatter") || isText(points(strips[0]).area));
  for (const strip of strips.slice(hasX ? 1 : 0)) {
    const series = addSeries(
      chart,
      sheet.workbook.batchNumber,
      hasNames ? cellText(firstCell(strip)) : undefined,
    );
    series.x = hasX ? points(strips[0]) : undefined;
    series.y = points(strip);
  }
}
