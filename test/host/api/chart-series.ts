import { Violation } from "../errors";
import { columnCount, isUnbounded, rowCount } from "../workbook/area";
import { type Chart, type Series, addSeries } from "../workbook/chart";
import { type Sheet, type SheetRange, rangeAddress } from "../workbook/sheet";
import { ApiObject, collection, method, stored } from "./api-object";
import { lineFormat } from "./chart-parts";
import { type Check, color, integer, matching, oneOf, optional } from "./checks";

const seriesName = matching("at most 255 characters", /^.{0,255}$/s);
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
        addSeries(chart, sheet.workbook.batchNumber, optional(seriesName, name), position),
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

  const members = {
    Name: stored("1.1", series, "name", seriesName),
    MarkerStyle: stored("1.7", series, "markerStyle", onceSynced(markerStyle)),
    MarkerSize: stored("1.7", series, "markerSize", onceSynced(integer(2, 72))),
    MarkerBackgroundColor: stored("1.7", series, "markerBackgroundColor", onceSynced(color)),
    MarkerForegroundColor: stored("1.7", series, "markerForegroundColor", onceSynced(color)),
    Format: lineFormat("ChartSeries", series.line),
    SetXAxisValues: method("1.7", (source) => void (series.x = seriesSource(source))),
    SetValues: method("1.7", (source) => void (series.y = seriesSource(source))),
    Delete: method("1.7", () => void chart.series.splice(chart.series.indexOf(series), 1)),
  };
  return new ApiObject("ChartSeries", members, { exists: () => chart.series.includes(series) });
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
