import type { Chart } from "../../../report/plan/chart";
import { CHART_LOOK } from "../../../report/plan/sheet-plan";
import { rgb } from "./sheet-draft";

const NO_LINE = "<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>";
const GRIDLINE = thinLine(CHART_LOOK.gridline);
const AXIS_LINE = thinLine(CHART_LOOK.axisLine);

/**
 * Adds what hucre cannot express. Each addition goes where the schema's order of elements puts it;
 * Excel accepts no other place.
 */
export function finishChart(xml: string, chart: Chart): string {
  const target = chart.kind === "scatter" && chart.shape ? '<c:layoutTarget val="inner"/>' : "";
  const styled = xml
    .replace("<c:plotArea><c:layout><c:manualLayout>", `$&${target}`)
    // With these modes, a layout's width and height would be read as its right and bottom edges.
    .replaceAll('<c:wMode val="edge"/><c:hMode val="edge"/>', "")
    .replaceAll("<c:majorGridlines/>", `<c:majorGridlines>${GRIDLINE}</c:majorGridlines>`)
    .replaceAll('<c:tickLblPos val="low"/>', `$&${AXIS_LINE}`)
    // Below the bars, these labels stand far from their axis's own line.
    .replaceAll('<c:tickLblPos val="high"/>', `$&${NO_LINE}`);
  if (xml.includes("<c:scatterChart>")) return lastSeriesFirst(finishScatter(styled));
  return xml.includes("<c:barChart>") ? finishBars(styled) : styled;
}

/** Unless told otherwise, Excel joins a series' points with a curve. */
function finishScatter(xml: string): string {
  return xml
    .replace(/(<\/c:tx>|<c:order [^>]*>)(?=<c:marker>)/g, `$&${NO_LINE}`)
    .replaceAll("</c:yVal>", '</c:yVal><c:smooth val="0"/>');
}

/**
 * The last series belongs on top. Excel goes by each one's `c:order`, while LibreOffice puts on
 * top the one that it reads first.
 */
function lastSeriesFirst(xml: string): string {
  const first = xml.indexOf("<c:ser>");
  const last = xml.lastIndexOf("<c:ser>");
  const end = xml.lastIndexOf("</c:ser>") + "</c:ser>".length;
  return xml.slice(0, first) + xml.slice(last, end) + xml.slice(first, last) + xml.slice(end);
}

/** Unless told otherwise, for the series and for each bar, Excel leaves a negative bar white. */
function finishBars(xml: string): string {
  const keepFill = '<c:invertIfNegative val="0"/>';
  return xml
    .replace(/<c:ser>.*?(?=<c:dPt>|<c:dLbls>)/gs, `$&${keepFill}`)
    .replace(/<c:dPt><c:idx [^>]*>/g, `$&${keepFill}`);
}

function thinLine(colour: string): string {
  const fill = `<a:solidFill><a:srgbClr val="${rgb(colour)}"/></a:solidFill>`;
  return `<c:spPr><a:ln w="9525">${fill}</a:ln></c:spPr>`;
}
