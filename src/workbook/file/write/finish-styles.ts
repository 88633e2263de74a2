/** As Excel writes them, and as Microsoft's Open XML SDK demands. */
const FONT_ORDER = "b i strike u vertAlign sz color name family charset scheme".split(" ");

/** Puts each font's properties in order, which hucre does not. */
export function finishStyles(xml: string): string {
  return xml.replace(/<font>(.*?)<\/font>/g, (_, font: string) => {
    const properties = [...font.matchAll(/<(\w+)[^>]*>/g)];
    properties.sort(([, a], [, b]) => FONT_ORDER.indexOf(a) - FONT_ORDER.indexOf(b));
    return `<font>${properties.map(([property]) => property).join("")}</font>`;
  });
}
