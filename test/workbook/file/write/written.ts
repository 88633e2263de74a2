import { DOMParser, type Element, onWarningStopParsing } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";
import type { SheetPlan, TableBlock, TableColumn } from "../../../../src/report/plan/sheet-plan";
import type { FileSheet } from "../../../../src/workbook/file/file-sheet";
import { writeXlsx } from "./whole-xlsx";

export const all = (parent: Element, tag: string) => [...parent.getElementsByTagName(tag)];
export const first = (parent: Element, tag: string) => all(parent, tag)[0];
export const attribute = (parent: Element, tag: string, name: string) =>
  all(parent, tag).map((element) => element.getAttribute(name));

/** A written workbook, read by ECMA-376 with an XML parser and none of the product's code. */
export class Written {
  private readonly parts: Record<string, Uint8Array>;

  constructor(bytes: Uint8Array) {
    this.parts = unzipSync(bytes);
  }

  text(name: string): string {
    return strFromU8(this.parts[`xl/${name}.xml`]);
  }

  part(name: string): Element {
    const parser = new DOMParser({ onError: onWarningStopParsing });
    return parser.parseFromString(this.text(name), "text/xml").documentElement!;
  }

  sheet(number = 1): Element {
    return this.part(`worksheets/sheet${number}`);
  }

  /** The values of the first sheet by address, leaving out the blanks. */
  values(): Record<string, unknown> {
    const strings = all(this.part("sharedStrings"), "t").map((t) => unescape(t.textContent!));
    const readers: Record<string, (value: string) => unknown> = {
      n: Number,
      s: (value) => strings[Number(value)],
      b: (value) => value === "1",
      e: (error) => ({ error }),
    };
    const filled = all(this.sheet(), "c").filter((cell) => cell.hasChildNodes());
    return Object.fromEntries(
      filled.map((cell) => [
        cell.getAttribute("r"),
        readers[cell.getAttribute("t") ?? "n"](cell.textContent!),
      ]),
    );
  }

  /** The style of a cell on the first sheet. A built-in number format is given by its number. */
  style(address: string) {
    const styles = this.part("styles");
    const cell = all(this.sheet(), "c").find((cell) => cell.getAttribute("r") === address)!;
    const xf = all(first(styles, "cellXfs"), "xf")[Number(cell.getAttribute("s"))];
    const font = all(first(styles, "fonts"), "font")[Number(xf.getAttribute("fontId"))];
    const id = xf.getAttribute("numFmtId");
    const custom = all(styles, "numFmt").find((format) => format.getAttribute("numFmtId") === id);
    return {
      numberFormat: custom?.getAttribute("formatCode") ?? Number(id),
      align: attribute(xf, "alignment", "horizontal")[0],
      bold: all(font, "b").length > 0,
      size: Number(attribute(font, "sz", "val")),
    };
  }
}

/** Undoes the escapes of the type ST_Xstring. */
export function unescape(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

export function column(heading: string, values: TableColumn["values"], more = {}): TableColumn {
  return { heading, values, align: "left", ...more };
}

export function table(columns: TableColumn[], more: Partial<TableBlock> = {}): TableBlock {
  return { at: { row: 0, column: 0 }, columns, ...more };
}

export function plan(parts: Partial<SheetPlan>): SheetPlan {
  return { columnWidths: [], texts: [], tables: [], charts: [], ...parts };
}

export function source(parts: Partial<FileSheet>): FileSheet {
  const empty = { cells: [], numberFormats: [], hiddenRows: [], tables: [] };
  return { name: "Data", untyped: false, ...empty, ...parts };
}

export async function writeResult(parts: Partial<SheetPlan>, name = "Result"): Promise<Written> {
  return new Written(await writeXlsx([], [{ name, plan: plan(parts) }]));
}

export async function writeCopy(parts: Partial<FileSheet>): Promise<Written> {
  return new Written(await writeXlsx([source(parts)], []));
}
