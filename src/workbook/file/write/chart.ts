import type { SheetChart } from "hucre/xlsx";
import type { Axis, CategoryChart, Chart, Marker, ScatterChart } from "../../../report/plan/chart";
import { chartLayout } from "../../../report/plan/chart-layout";
import { CHART_LOOK, TEXT_STYLES, type ChartBlock } from "../../../report/plan/sheet-plan";
import { chartText } from "./cell-text";
import { anchorOver, reference, rgb } from "./sheet-draft";

type ChartAxis = NonNullable<NonNullable<SheetChart["axes"]>["y"]>;
type SeriesLook = Omit<SheetChart["series"][number], "values">;
type Plot = Omit<SheetChart, "anchor" | "series"> & { series: SeriesLook[] };

const LABEL = { size: CHART_LOOK.labelSize, colour: rgb(CHART_LOOK.labelColour) };

const DATA_LABEL = { fontSize: LABEL.size, fontColor: LABEL.colour };

const MAP_LABEL = {
  fontSize: CHART_LOOK.mapLabel.size,
  bold: CHART_LOOK.mapLabel.bold,
  fontColor: rgb(CHART_LOOK.mapLabel.colour),
  fillColor: rgb(CHART_LOOK.mapLabel.fill),
};

const LABEL_POSITIONS = { left: "l", right: "r", top: "t", bottom: "b" } as const;

const AXIS_LOOK: ChartAxis = {
  labelFontSize: LABEL.size,
  labelColor: LABEL.colour,
  majorTickMark: "none",
  minorTickMark: "none",
  tickLblPos: "low",
};

/** As much of the chart as hucre can express; `finishChart` does the rest. */
export function sheetChart(
  block: ChartBlock,
  sheetName: string,
  columnWidths: readonly number[],
): SheetChart {
  const { area, chart, sources } = block;

  const layout = chartLayout(block, columnWidths);
  const plot = plotOf(chart);
  return {
    ...plot,
    anchor: anchorOver(area),
    title: chartText(chart.title),
    titleFontSize: TEXT_STYLES.heading.size,
    titleBold: TEXT_STYLES.heading.bold,
    titleColor: rgb(TEXT_STYLES.heading.colour),
    altText: chartText(chart.title),
    chartSpaceFillColor: "FFFFFF",
    chartSpaceBorderColor: "D9D9D9",
    legend: chart.hasLegend && (chart.kind === "bar" ? "bottom" : "right"),
    legendFontSize: LABEL.size,
    legendFontColor: LABEL.colour,
    legendLayout: layout?.legend,
    plotAreaLayout: layout?.plot,
    plotVisOnly: false,
    varyColors: false,
    series: plot.series.map((look, place) => ({
      ...look,
      name: chartText(chart.series[place].name),
      categories: reference(sheetName, sources[place].x),
      values: reference(sheetName, sources[place].y),
    })),
  };
}

function plotOf(chart: Chart): Plot {
  if (chart.kind === "scatter") return scatterPlot(chart);
  return chart.kind === "bar" ? barPlot(chart) : linePlot(chart);
}

function scatterPlot({ xAxis, yAxis, series, shape }: ScatterChart): Plot {
  const look = { ...(shape ? MAP_LABEL : DATA_LABEL), showSeriesName: true };
  return {
    type: "scatter",
    // What Excel itself writes for markers only; a series then turns its line off.
    scatterStyle: "lineMarker",
    axes: { x: valueAxis(xAxis), y: uprightAxis(yAxis) },
    series: series.map(({ marker, line, lineWidth, caption }) => ({
      ...markedSeries(marker, line, lineWidth),
      ...(caption && { dataLabels: { ...look, position: LABEL_POSITIONS[caption] } }),
    })),
  };
}

function linePlot(chart: CategoryChart): Plot {
  return {
    type: "line",
    axes: { x: AXIS_LOOK, y: uprightAxis(chart.valueAxis) },
    series: chart.series.map(({ marker }) => markedSeries(marker, marker.fill)),
  };
}

function barPlot(chart: CategoryChart): Plot {
  return {
    type: "bar",
    gapWidth: CHART_LOOK.barGap,
    axes: {
      x: { ...AXIS_LOOK, reverse: true },
      // With the first bar on top, the high end is the bottom.
      y: { ...valueAxis(chart.valueAxis), gridlines: { major: false }, tickLblPos: "high" },
    },
    series: chart.series.map(({ marker, colours = [] }) => ({
      color: rgb(marker.fill),
      dataPoints: colours.map((colour, idx) => ({ idx, fillColor: rgb(colour) })),
      dataLabels: { ...DATA_LABEL, showValue: true, position: "outEnd" },
    })),
  };
}

function markedSeries(
  { shape, size, fill, outline }: Marker,
  line?: string,
  width: number = CHART_LOOK.lineWidth,
): SeriesLook {
  const marker: SeriesLook["marker"] =
    size > 0 ? { symbol: shape, size, fill: rgb(fill), line: rgb(outline) } : { symbol: "none" };
  return line ? { marker, color: rgb(line), stroke: { width } } : { marker };
}

function uprightAxis(axis: Axis): ChartAxis {
  return { ...valueAxis(axis), axisTitleRotation: -90 };
}

function valueAxis(axis: Axis): ChartAxis {
  const { title, min, max, step, numberFormat, hasGridlines = true, isHidden } = axis;
  return {
    ...AXIS_LOOK,
    ...(isHidden ? { hidden: true } : { title: chartText(title) }),
    axisTitleFontSize: LABEL.size,
    axisTitleColor: LABEL.colour,
    axisTitleBold: false,
    scale: { min, max, majorUnit: step },
    numberFormat: { formatCode: numberFormat, sourceLinked: false },
    gridlines: { major: hasGridlines },
  };
}
