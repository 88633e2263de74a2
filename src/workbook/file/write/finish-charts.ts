import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const CHART_PART = /^xl\/charts\/chart\d+\.xml$/;

const NO_LINE = "<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>";
const GRIDLINE = thinLine("E5E5E5");
const AXIS_LINE = thinLine("BFBFBF");

/** On a large sheet, higher levels take much longer and save little. */
const COMPRESSION_LEVEL = 2;

/** Adds to a workbook's scatter charts what hucre has no options for. */
export function finishCharts(workbook: Uint8Array): Uint8Array {
  const parts = unzipSync(workbook);
  for (const path of Object.keys(parts).filter((name) => CHART_PART.test(name))) {
    parts[path] = strToU8(finishChart(strFromU8(parts[path])));
  }
  return zipSync(parts, { level: COMPRESSION_LEVEL });
}

/** Each addition goes where the schema's order of elements puts it; Excel accepts no other place. */
function finishChart(xml: string): string {
  return xml
    .replaceAll("<c:marker>", `${NO_LINE}<c:marker>`)
    .replaceAll("</c:yVal>", '</c:yVal><c:smooth val="0"/>')
    .replaceAll("<c:majorGridlines/>", `<c:majorGridlines>${GRIDLINE}</c:majorGridlines>`)
    .replaceAll('<c:tickLblPos val="low"/>', `<c:tickLblPos val="low"/>${AXIS_LINE}`);
}

function thinLine(colour: string): string {
  const fill = `<a:solidFill><a:srgbClr val="${colour}"/></a:solidFill>`;
  return `<c:spPr><a:ln w="9525">${fill}</a:ln></c:spPr>`;
}
