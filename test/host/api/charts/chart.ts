import { Violation } from "../../errors";
import { boundingArea, columnIndexes, isUnbounded, rowCount } from "../../workbook/area";
import { type Chart, newChart } from "../../workbook/chart";
import { type Sheet, rangeAddress } from "../../workbook/sheet";
import { ApiObject, child, collection, lookups, method, property, stored } from "../api-object";
import { axesObject, legendObject, plotAreaObject, titleObject } from "./chart-parts";
import { chartType, seriesCollection } from "./chart-series";
import { between, flag, oneOf, optional, positive, text } from "../checks";
import { areaArgument, rangeArgument } from "../range";
import { DEFAULT_COLUMN_WIDTH } from "../range-format";

/** In points. Excel's depends on the font and the screen, so this is not the 15 that is usual. */
const ROW_HEIGHT = 14.5;

const offset = between(0, Infinity);

export function chartCollection(sheet: Sheet): ApiObject {
  const charts = () => sheet.charts;
  const toObject = (chart: Chart) => chartObject(sheet, chart);
  return collection("ChartCollection", charts, toObject, {
    ...lookups(charts, toObject),
    Add: method("1.1", (type, sourceData, seriesBy) => {
      const source = rangeArgument(sourceData, sheet);
      if (isUnbounded(source.area)) throw new Violation(`${rangeAddress(source)} is unbounded`);
      const direction = optional(oneOf("Auto", "Columns", "Rows"), seriesBy) ?? "Auto";
      const chart = newChart(chartType(type), source, direction, sheet.charts);
      sheet.charts.push(chart);
      return toObject(chart);
    }),
  });
}

function chartObject(sheet: Sheet, chart: Chart): ApiObject {
  const members = {
    Id: property("1.7", () => chart.id),
    ChartType: property("1.7", () => chart.chartType),
    Name: stored("1.1", chart, "name", text),
    Top: stored("1.1", chart, "top", offset),
    Left: stored("1.1", chart, "left", offset),
    Width: stored("1.1", chart, "width", positive),
    Height: stored("1.1", chart, "height", positive),
    DisplayBlanksAs: stored(
      "1.8",
      chart,
      "displayBlanksAs",
      oneOf("NotPlotted", "Zero", "Interplotted"),
    ),
    PlotVisibleOnly: stored("1.8", chart, "plotVisibleOnly", flag),
    Title: child("1.1", () => titleObject("ChartTitle", chart.title)),
    Legend: child("1.1", () => legendObject(chart.legend)),
    PlotArea: child("1.8", () => plotAreaObject(chart.plotArea)),
    Axes: child("1.1", () => axesObject(chart)),
    Series: child("1.1", () => seriesCollection(sheet, chart)),
    SetPosition: method("1.1", (start, end) => {
      chart.position = boundingArea(areaArgument(start, sheet), areaArgument(end ?? start, sheet));
      chart.height = rowCount(chart.position) * ROW_HEIGHT;
      chart.width = columnIndexes(chart.position)
        .map((column) => sheet.columnWidths.get(column) ?? DEFAULT_COLUMN_WIDTH)
        .reduce((sum, width) => sum + width);
    }),
    Delete: method("1.1", () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1)),
  };
  const exists = () => sheet.exists && sheet.charts.includes(chart);
  return new ApiObject("Chart", members, { id: chart.id, exists });
}
