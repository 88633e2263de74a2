import { inQuotes } from "../../../table/names";
import { isNumber, sampleLines } from "./find-delimiter";

/**
 * Every CSV library reads on past a quote that does not end its cell, and so merges cells and rows.
 * Such a cell is quoted as a whole here. `strayAt` is the place of the first that has no partner.
 */
export function mendQuotes(text: string, delimiter: string): { text: string; strayAt?: number } {
  const end = `\\n\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const plainCell = new RegExp(`(?<![^${end}])"[^${end}]*`, "g");
  const quotedCell = new RegExp(`("[^"]*(?:""[^"]*)*") *(?![^${end}])`, "y");
  const swallowsRows = rowSwallowing(text, delimiter);
  let [mended, done] = ["", 0];
  let strayAt: number | undefined;
  for (let plain; (plain = plainCell.exec(text));) {
    quotedCell.lastIndex = plain.index;
    const quoted = quotedCell.exec(text);
    const isSound = quoted && !swallowsRows(quoted[1], plain.index);
    if (!isSound && plain[0].split('"').length % 2 === 0) strayAt ??= plain.index;
    mended += text.slice(done, plain.index) + (isSound ? quoted[1] : inQuotes(plain[0]));
    done = plainCell.lastIndex = plain.index + (isSound ? quoted : plain)[0].length;
  }
  return { text: mended + text.slice(done), strayAt };
}

/** Two stray quotes look like one cell of several lines. But those are full rows, with numbers. */
function rowSwallowing(text: string, delimiter: string): (cell: string, at: number) => boolean {
  const widthOf = (line: string): number => line.split(delimiter).length;
  const widths = sampleLines(text).map(widthOf);
  const usualWidth = widths.sort((a, b) => a - b)[widths.length >> 1];
  return (cell, at) => {
    if (usualWidth < 2 || !cell.includes("\n")) return false;
    const lineEnd = text.indexOf("\n", at + cell.length);
    const lines = text.slice(text.lastIndexOf("\n", at) + 1, lineEnd < 0 ? undefined : lineEnd);
    const numbers = cell.replaceAll("\n", delimiter).split(delimiter).filter(isNumber);
    const rows = lines.split(/\n+/);
    return numbers.length > 1 && rows.every((row) => widthOf(row) >= usualWidth);
  };
}
