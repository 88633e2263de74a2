import type { Axis, Box, Chart, DataLabels, Fill, Font, Line, Title } from "../../workbook/chart";
import {
  ApiObject,
  type Member,
  type Members,
  child,
  method,
  property,
  stored,
} from "../api-object";
import {
  type Check,
  anyNumber,
  between,
  chartText,
  color,
  flag,
  fontSize,
  numberFormatCode,
  oneOf,
  positive,
} from "../checks";

const legendPosition = oneOf("Top", "Bottom", "Left", "Right", "Corner", "Custom");
const tickLabelPosition = oneOf("NextToAxis", "High", "Low", "None");
const categoryType = oneOf("Automatic", "TextAxis", "DateAxis");
const barLabelPosition = oneOf("Center", "InsideEnd", "InsideBase", "OutsideEnd");
const pointLabelPosition = oneOf("Center", "Left", "Right", "Top", "Bottom");
const lineStyle = oneOf(
  "None",
  "Continuous",
  "Dash",
  "DashDot",
  "DashDotDot",
  "Dot",
  "RoundDot",
  "Automatic",
);

/** The empty string hands a bound or unit back to Excel. */
const orAutomatic = (check: Check<number>) => (value: unknown) =>
  value === "" ? undefined : check(value);

export function titleObject(type: string, title: Title): ApiObject {
  const setText = (value: unknown) =>
    Object.assign(title, { text: chartText(value), visible: true });
  return new ApiObject(type, {
    Text: property("1.1", () => title.text, setText),
    Visible: stored("1.1", title, "visible", flag),
    Format: format(type, { font: title.font }),
  });
}

export function legendObject(legend: Chart["legend"]): ApiObject {
  return new ApiObject("ChartLegend", {
    Visible: stored("1.1", legend, "visible", flag),
    Position: stored("1.1", legend, "position", legendPosition),
    Format: format("ChartLegend", { font: legend.font }),
    ...boxMembers("1.7", legend),
  });
}

export function plotAreaObject(plotArea: Chart["plotArea"]): ApiObject {
  const inside = (side: keyof Box, check: Check<number>) =>
    property(
      "1.8",
      () => plotArea.inside?.[side],
      (value) => void ((plotArea.inside ??= {})[side] = check(value)),
    );
  return new ApiObject("ChartPlotArea", {
    ...boxMembers("1.8", plotArea),
    InsideLeft: inside("left", between(0, Infinity)),
    InsideTop: inside("top", between(0, Infinity)),
    InsideWidth: inside("width", positive),
    InsideHeight: inside("height", positive),
  });
}

function boxMembers(since: Member["since"], box: Box): Members {
  return {
    Left: stored(since, box, "left", between(0, Infinity)),
    Top: stored(since, box, "top", between(0, Infinity)),
    Width: stored(since, box, "width", positive),
    Height: stored(since, box, "height", positive),
  };
}

export function dataLabelsObject(labels: DataLabels, onBars: boolean): ApiObject {
  return new ApiObject("ChartDataLabels", {
    ShowValue: stored("1.1", labels, "showValue", flag),
    ShowSeriesName: stored("1.1", labels, "showSeriesName", flag),
    Position: stored("1.1", labels, "position", onBars ? barLabelPosition : pointLabelPosition),
    Format: format("ChartDataLabel", { font: labels.font, fill: (labels.fill ??= {}) }),
  });
}

/** Both axes of a scatter chart have a scale. On other charts, one has categories instead. */
export function axesObject({ axes, chartType }: Chart): ApiObject {
  const { categoryAxis, valueAxis } = axes;
  const categoryMembers = chartType.startsWith("XYScatter")
    ? scaleMembers(categoryAxis)
    : { CategoryType: stored("1.7", categoryAxis, "categoryType", categoryType) };
  return new ApiObject("ChartAxes", {
    CategoryAxis: child("1.1", () => axisObject(categoryAxis, categoryMembers)),
    ValueAxis: child("1.1", () => axisObject(valueAxis, scaleMembers(valueAxis))),
  });
}

function scaleMembers(axis: Axis): Members {
  return {
    Minimum: stored("1.1", axis, "minimum", orAutomatic(anyNumber)),
    Maximum: stored("1.1", axis, "maximum", orAutomatic(anyNumber)),
    MajorUnit: stored("1.1", axis, "majorUnit", orAutomatic(positive)),
  };
}

function axisObject(axis: Axis, ownMembers: Members): ApiObject {
  return new ApiObject("ChartAxis", {
    ...ownMembers,
    ReversePlotOrder: stored("1.7", axis, "reversePlotOrder", flag),
    Format: format("ChartAxis", { font: axis.font, line: axis.line }),
    NumberFormat: stored("1.8", axis, "numberFormat", numberFormatCode),
    TickLabelPosition: stored("1.7", axis, "tickLabelPosition", tickLabelPosition),
    Visible: stored("1.7", axis, "visible", flag),
    Title: child("1.1", () => titleObject("ChartAxisTitle", axis.title)),
    MajorGridlines: child("1.1", () => gridlinesObject(axis.majorGridlines)),
  });
}

function gridlinesObject(gridlines: Axis["majorGridlines"]): ApiObject {
  return new ApiObject("ChartGridlines", {
    Visible: stored("1.1", gridlines, "visible", flag),
    Format: format("ChartGridlines", { line: gridlines.line }),
  });
}

/** The `format` of a part of a chart, which has only the members that are given. */
export function format(owner: string, parts: { font?: Font; line?: Line; fill?: Fill }): Member {
  const { font, line, fill } = parts;
  const members = {
    ...(font && { Font: child("1.1", () => fontObject(font)) }),
    ...(line && { Line: child("1.1", () => lineObject(line)) }),
    ...(fill && { Fill: child("1.1", () => fillObject(fill)) }),
  };
  return child("1.1", () => new ApiObject(`${owner}Format`, members));
}

function fontObject(font: Font): ApiObject {
  return new ApiObject("ChartFont", {
    Size: stored("1.1", font, "size", fontSize),
    Bold: stored("1.1", font, "bold", flag),
    Color: stored("1.1", font, "color", color),
  });
}

function lineObject(line: Line): ApiObject {
  return new ApiObject("ChartLineFormat", {
    Color: stored("1.1", line, "color", color),
    LineStyle: stored("1.7", line, "lineStyle", lineStyle),
    Weight: stored("1.7", line, "weight", positive),
  });
}

function fillObject(fill: Fill): ApiObject {
  return new ApiObject("ChartFill", {
    SetSolidColor: method("1.1", (value) => void (fill.color = color(value))),
  });
}
