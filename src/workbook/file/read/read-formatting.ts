import { parseCellRef } from "hucre/xlsx";
import type { Cells } from "../../../table/cells";
import type { FileSheet } from "../file-sheet";
import { DAMAGED, Unreadable } from "./unreadable";

export type Formatting = Pick<FileSheet, "numberFormats" | "hiddenRows">;

const ROW_OR_CELL = /<(row|c)(?=[\s/>])([^>]*)>/g;
const ADDRESS = /\sr=["'](\w+)/;
const STYLE = /\ss=["'](\d+)/;
const HIDDEN = /\shidden=["'](1|true)/;

/** A worksheet's hidden rows, and the number formats of its `cells`, given each style's format. */
export function readFormatting(
  sheetXml: string,
  cells: Cells,
  formats: readonly (string | undefined)[],
): Formatting {
  const numberFormats: (string | undefined)[][] = [];
  const hiddenRows: number[] = [];
  let row = -1;
  let column = -1;
  for (const [, tag, attributes] of sheetData(sheetXml).matchAll(ROW_OR_CELL)) {
    // A row or cell without an address follows the one before it.
    const address = ADDRESS.exec(attributes)?.[1];
    if (tag === "row") {
      row = address ? Number(address) - 1 : row + 1;
      column = -1;
      if (row < cells.length && HIDDEN.test(attributes)) hiddenRows.push(row);
    } else {
      column = address ? parseCellRef(address).col : column + 1;
      const style = Number(STYLE.exec(attributes)?.[1] ?? 0);
      // Without the styles, dates would pass for numbers.
      if (style > 0 && formats.length === 0) throw new Unreadable(DAMAGED);
      const format = formats[style];
      if (format && cells[row]?.[column] !== undefined)
        (numberFormats[row] ??= [])[column] = format;
    }
  }
  return { numberFormats, hiddenRows };
}

/** The anchors of buttons and other controls, further on, are "row" elements too. */
function sheetData(sheetXml: string): string {
  return sheetXml.slice(0, Math.max(sheetXml.lastIndexOf("</sheetData>"), 0));
}
