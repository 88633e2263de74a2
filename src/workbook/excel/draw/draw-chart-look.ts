import type {
  Axis,
  CategorySeries,
  Chart,
  Marker,
  ScatterSeries,
} from "../../../report/plan/chart";
import type { Box, ChartLayout } from "../../../report/plan/chart-layout";
import { CHART_LOOK, TEXT_STYLES } from "../../../report/plan/sheet-plan";
import { callsFor, type DrawCall, type OptionalCall } from "./draw-call";
import { asChartText, type ChartSize } from "./draw-chart";

const MARKER_STYLES = {
  circle: "Circle",
  square: "Square",
  triangle: "Triangle",
  diamond: "Diamond",
} as const;

const LABEL_POSITIONS = { left: "Left", right: "Right", top: "Top", bottom: "Bottom" } as const;

const LABEL_FONT = { size: CHART_LOOK.labelSize, color: CHART_LOOK.labelColour };
/** Some fifty calls, and three titles. */
const LABELLING_BYTES = 20_000;

/** Some builds refuse to style a series in the request that creates it, so these come later. */
export function* finishChart(chart: Chart, index: number): Generator<OptionalCall> {
  yield {
    apply: (sheet) => labelChart(sheet.charts.getItemAt(index), chart),
    bytes: LABELLING_BYTES,
    ifRefused: "Excel refused to label a chart, so its axes may lack their titles.",
  };
  const ifRefused =
    "Excel refused to colour a chart, so go by its own labels, not by the tables' colours.";
  for (const call of styleSeries(chart, index)) yield { ...call, ifRefused };
}

export function layOutChart(
  { legend, plot, isInner }: ChartLayout,
  size: ChartSize,
  index: number,
): OptionalCall {
  const place = (part: Excel.ChartLegend | Excel.ChartPlotArea, { x, y, w, h }: Box): void => {
    // The size comes first, so that the move does not push the part over the chart's edge.
    // `set` would send them in an order of its own.
    part.width = w * size.width;
    part.height = h * size.height;
    part.left = x * size.width;
    part.top = y * size.height;
  };
  const placeInside = (area: Excel.ChartPlotArea): void => {
    area.insideWidth = plot.w * size.width;
    area.insideHeight = plot.h * size.height;
    area.insideLeft = plot.x * size.width;
    area.insideTop = plot.y * size.height;
  };
  const placeParts = (chart: Excel.Chart): void => {
    if (legend) place(chart.legend, legend);
    if (isInner) placeInside(chart.plotArea);
    else place(chart.plotArea, plot);
  };
  return {
    apply: (sheet) => placeParts(sheet.charts.getItemAt(index)),
    ...(isInner && { ifRefused: "Excel refused to shape the map, so it may look stretched." }),
  };
}

function labelChart({ title, legend, axes }: Excel.Chart, chart: Chart): void {
  const { size, bold, colour } = TEXT_STYLES.heading;
  setTitle(title, chart.title, { size, bold, color: colour });
  legend.visible = chart.hasLegend;
  if (chart.hasLegend) {
    legend.position = chart.kind === "bar" ? "Bottom" : "Right";
    legend.format.font.set(LABEL_FONT);
  }

  if (chart.kind === "scatter") {
    setValueAxis(axes.categoryAxis, chart.xAxis, chart.xAxis.hasGridlines ?? true);
    setValueAxis(axes.valueAxis, chart.yAxis, chart.yAxis.hasGridlines ?? true);
    return;
  }
  const isBar = chart.kind === "bar";
  styleAxis(axes.categoryAxis);
  axes.categoryAxis.set({ categoryType: "TextAxis", reversePlotOrder: isBar });
  setValueAxis(axes.valueAxis, chart.valueAxis, !isBar);
  if (!isBar) return;
  // With the first bar on top, the high end is the bottom, far from the axis's own line.
  axes.valueAxis.tickLabelPosition = "High";
  axes.valueAxis.format.line.lineStyle = "None";
}

function setTitle(
  title: Excel.ChartTitle | Excel.ChartAxisTitle,
  text: string,
  font: Excel.Interfaces.ChartFontUpdateData,
): void {
  title.visible = text !== "";
  if (text === "") return;
  title.text = asChartText(text);
  title.format.font.set(font);
}

function setValueAxis(axis: Excel.ChartAxis, planned: Axis, hasGridlines: boolean): void {
  const { title, min, max, step, numberFormat, isHidden } = planned;
  setTitle(axis.title, isHidden ? "" : title, { ...LABEL_FONT, bold: false });
  axis.set({ minimum: min, maximum: max, majorUnit: step, numberFormat });
  styleAxis(axis);
  axis.majorGridlines.visible = hasGridlines;
  if (hasGridlines) axis.majorGridlines.format.line.color = CHART_LOOK.gridline;
  if (isHidden) axis.visible = false;
}

function styleAxis(axis: Excel.ChartAxis): void {
  axis.tickLabelPosition = "Low";
  axis.format.font.set(LABEL_FONT);
  axis.format.line.color = CHART_LOOK.axisLine;
}

function* styleSeries(chart: Chart, index: number): Generator<DrawCall> {
  const seriesAt = (sheet: Excel.Worksheet, place: number): Excel.ChartSeries =>
    sheet.charts.getItemAt(index).series.getItemAt(place);

  if (chart.kind === "scatter") {
    const isOnMap = chart.shape !== undefined;
    if (isOnMap)
      yield {
        apply: (sheet) => void (sheet.charts.getItemAt(index).displayBlanksAs = "NotPlotted"),
      };
    yield* callsFor(chart.series, (sheet, one, place) =>
      stylePoints(seriesAt(sheet, place), one, isOnMap),
    );
  } else if (chart.kind === "line") {
    yield* callsFor(chart.series, (sheet, { marker }, place) =>
      styleLine(seriesAt(sheet, place), marker.fill, marker),
    );
  } else {
    for (const [place, bars] of chart.series.entries()) {
      yield { apply: (sheet) => styleBars(seriesAt(sheet, place), bars) };
      yield* callsFor(bars.colours ?? [], (sheet, colour, bar) =>
        seriesAt(sheet, place).points.getItemAt(bar).format.fill.setSolidColor(colour),
      );
    }
  }
}

function stylePoints(series: Excel.ChartSeries, planned: ScatterSeries, isOnMap: boolean): void {
  const { marker, line, lineWidth, caption } = planned;
  if (caption) {
    series.hasDataLabels = true;
    series.dataLabels.set({
      showSeriesName: true,
      showValue: false,
      position: LABEL_POSITIONS[caption],
    });
    const { size, bold, colour, fill } = CHART_LOOK.mapLabel;
    series.dataLabels.format.font.set(isOnMap ? { size, bold, color: colour } : LABEL_FONT);
    if (isOnMap) series.dataLabels.format.fill.setSolidColor(fill);
  }
  if (!line) return styleMarkers(series, marker);
  series.chartType = marker.size > 0 ? "XYScatterLines" : "XYScatterLinesNoMarkers";
  styleLine(series, line, marker, lineWidth);
}

/** The markers come second, since a line's colour may spread to their outlines. */
function styleLine(
  series: Excel.ChartSeries,
  colour: string,
  marker: Marker,
  weight: number = CHART_LOOK.lineWidth,
): void {
  series.format.line.set({ color: colour, weight });
  styleMarkers(series, marker);
}

function styleMarkers(series: Excel.ChartSeries, { shape, size, fill, outline }: Marker): void {
  if (size === 0) return void (series.markerStyle = "None");
  series.set({
    markerStyle: MARKER_STYLES[shape],
    markerSize: size,
    markerBackgroundColor: fill,
    markerForegroundColor: outline,
  });
}

function styleBars(series: Excel.ChartSeries, { marker }: CategorySeries): void {
  series.format.fill.setSolidColor(marker.fill);
  series.set({ gapWidth: CHART_LOOK.barGap, invertIfNegative: false, hasDataLabels: true });
  series.dataLabels.set({ showValue: true, position: "OutsideEnd" });
  series.dataLabels.format.font.set(LABEL_FONT);
}
