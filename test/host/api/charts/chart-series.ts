import { Violation } from "../../errors";
import { cellCount, columnCount, isUnbounded, rowCount } from "../../workbook/area";
import { type Chart, type Series, addSeries } from "../../workbook/chart";
import { type Sheet, type SheetRange, rangeAddress } from "../../workbook/sheet";
import { ApiObject, child, collection, method, stored } from "../api-object";
import { dataLabelsObject, format } from "./chart-parts";
import { type Check, chartText, color, flag, integer, oneOf, optional } from "../checks";

export const chartType = oneOf(
  "XYScatter",
  "XYScatterLines",
  "XYScatterLinesNoMarkers",
  "XYScatterSmooth",
  "XYScatterSmoothNoMarkers",
  "Line",
  "LineMarkers",
  "ColumnClustered",
  "BarClustered",
);
const markerStyle = oneOf(
  "Automatic",
  "None",
  "Square",
  "Diamond",
  "Triangle",
  "X",
  "Star",
  "Dot",
  "Dash",
  "Circle",
  "Plus",
);

/** A series has no id, so office.js can reach it in a later batch only by its position. */
export function seriesCollection(sheet: Sheet, chart: Chart): ApiObject {
  const toObject = (series: Series) => seriesObject(sheet, chart, series);
  return collection("ChartSeriesCollection", () => chart.series, toObject, {
    Add: method("1.7", (name, index) => {
      const position = optional(integer(0, chart.series.length), index);
      return toObject(
        addSeries(chart, sheet.workbook.batchNumber, optional(chartText, name), position),
      );
    }),
  });
}

function seriesObject(sheet: Sheet, chart: Chart, series: Series): ApiObject {
  // Some builds of Excel refuse to style a series until it has been through a sync.
  const onceSynced =
    <T>(check: Check<T>): Check<T> =>
    (value) => {
      if (series.createdInBatch !== sheet.workbook.batchNumber) return check(value);
      throw new Violation(
        "markers cannot be styled in the batch that creates the series",
        "InvalidOperation",
      );
    };

  const hasBars = () => /^(Bar|Column)/.test(series.chartType);
  const onlyIf =
    <T>(applies: () => boolean, check: Check<T>): Check<T> =>
    (value) => {
      if (applies()) return check(value);
      throw new Violation(`does not apply to a series of type ${series.chartType}`);
    };
  const ofMarkers = <T>(check: Check<T>) => onlyIf(() => !hasBars(), onceSynced(check));
  const dataLabels = () => {
    if (series.hasDataLabels) return dataLabelsObject(series.dataLabels, hasBars());
    throw new Violation("the series has no data labels", "InvalidOperation");
  };

  const members = {
    ChartType: stored("1.7", series, "chartType", chartType),
    GapWidth: stored("1.7", series, "gapWidth", onlyIf(hasBars, integer(0, 500))),
    InvertIfNegative: stored("1.8", series, "invertIfNegative", onlyIf(hasBars, flag)),
    HasDataLabels: stored("1.7", series, "hasDataLabels", flag),
    DataLabels: child("1.8", dataLabels),
    Points: child("1.1", () => pointCollection(series)),
    Name: stored("1.1", series, "name", chartText),
    MarkerStyle: stored("1.7", series, "markerStyle", ofMarkers(markerStyle)),
    MarkerSize: stored("1.7", series, "markerSize", ofMarkers(integer(2, 72))),
    MarkerBackgroundColor: stored("1.7", series, "markerBackgroundColor", ofMarkers(color)),
    MarkerForegroundColor: stored("1.7", series, "markerForegroundColor", ofMarkers(color)),
    Format: format("ChartSeries", { line: series.line, fill: series.fill }),
    SetXAxisValues: method("1.7", (source) => void (series.x = seriesSource(source))),
    SetValues: method("1.7", (source) => void (series.y = seriesSource(source))),
    Delete: method("1.7", () => void chart.series.splice(chart.series.indexOf(series), 1)),
  };
  return new ApiObject("ChartSeries", members, { exists: () => chart.series.includes(series) });
}

function pointCollection({ y, pointFills }: Series): ApiObject {
  const indexes = Array.from({ length: y ? cellCount(y.area) : 0 }, (_, index) => index);
  const toObject = (index: number) =>
    new ApiObject("ChartPoint", {
      Format: format("ChartPoint", { fill: (pointFills[index] ??= {}) }),
    });
  return collection("ChartPointsCollection", () => indexes, toObject);
}

function seriesSource(value: unknown): SheetRange {
  const range = value instanceof ApiObject ? value.traits.range : undefined;
  if (!range) throw new Violation("a series takes its values from a Range");
  const { area } = range;
  if (isUnbounded(area) || Math.min(rowCount(area), columnCount(area)) > 1) {
    throw new Violation(`${rangeAddress(range)} is not part of a single row or column`);
  }
  return range;
}
