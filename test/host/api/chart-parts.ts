import type { Axis, Chart, Font, Line, Title } from "../workbook/chart";
import { ApiObject, type Member, child, property, stored } from "./api-object";
import {
  type Check,
  anyNumber,
  color,
  flag,
  fontSize,
  matching,
  numberFormatCode,
  oneOf,
  positive,
} from "./checks";

const titleText = matching("at most 255 characters", /^.{0,255}$/s);
const legendPosition = oneOf("Top", "Bottom", "Left", "Right", "Corner", "Custom");
const tickLabelPosition = oneOf("NextToAxis", "High", "Low", "None");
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
    Object.assign(title, { text: titleText(value), visible: true });
  return new ApiObject(type, {
    Text: property("1.1", () => title.text, setText),
    Visible: stored("1.1", title, "visible", flag),
    Format: fontFormat(type, title.font),
  });
}

export function legendObject(legend: Chart["legend"]): ApiObject {
  return new ApiObject("ChartLegend", {
    Visible: stored("1.1", legend, "visible", flag),
    Position: stored("1.1", legend, "position", legendPosition),
  });
}

export function axesObject(axes: Chart["axes"]): ApiObject {
  return new ApiObject("ChartAxes", {
    CategoryAxis: child("1.1", () => axisObject(axes.categoryAxis)),
    ValueAxis: child("1.1", () => axisObject(axes.valueAxis)),
  });
}

function axisObject(axis: Axis): ApiObject {
  return new ApiObject("ChartAxis", {
    Minimum: stored("1.1", axis, "minimum", orAutomatic(anyNumber)),
    Maximum: stored("1.1", axis, "maximum", orAutomatic(anyNumber)),
    MajorUnit: stored("1.1", axis, "majorUnit", orAutomatic(positive)),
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
    Format: lineFormat("ChartGridlines", gridlines.line),
  });
}

/** The `format.font` of a part of a chart. */
function fontFormat(owner: string, font: Font): Member {
  const fontObject = new ApiObject("ChartFont", {
    Size: stored("1.1", font, "size", fontSize),
    Bold: stored("1.1", font, "bold", flag),
    Color: stored("1.1", font, "color", color),
  });
  return child(
    "1.1",
    () => new ApiObject(`${owner}Format`, { Font: child("1.1", () => fontObject) }),
  );
}

/** The `format.line` of a part of a chart. */
export function lineFormat(owner: string, line: Line): Member {
  const lineObject = new ApiObject("ChartLineFormat", {
    Color: stored("1.1", line, "color", color),
    LineStyle: stored("1.7", line, "lineStyle", lineStyle),
    Weight: stored("1.7", line, "weight", positive),
  });
  return child(
    "1.1",
    () => new ApiObject(`${owner}Format`, { Line: child("1.1", () => lineObject) }),
  );
}
