import type { CellStyle, WriteSheet } from "hucre/xlsx";
import { areaAddress, columnLetters } from "../../../table/address";
import { addText, escapeMarkup, type SharedStrings } from "./shared-strings";
import type { DraftCell, SheetDraft } from "./sheet-draft";
import { XmlBytes } from "./xml-bytes";

/**
 * A cell that follows another needs no address, and addresses double the size of a packed sheet.
 * Up to so many rows it gets one all the same, for readers that depart from the standard.
 */
export const MOST_ADDRESSED_ROWS = 50_000;

/** A sheet's further texts stand in their cells, so that a million labels take no memory. */
export const MOST_SHARED_TEXTS = 10_000;

/**
 * Writes a sheet's cells into the frame that hucre has written. On a large sheet hucre itself takes
 * several times the time and memory, and it turns text such as "#N/A" into an error.
 */
export class SheetData {
  constructor(
    private readonly draft: SheetDraft,
    private readonly strings: SharedStrings,
  ) {}

  /** With one sample cell for each style, from which `fill` learns the number that hucre gave it. */
  frame(): WriteSheet {
    const samples = this.draft.styles.map(
      (style, row) => [`${row},0`, { value: 0, style }] as const,
    );
    const cells: WriteSheet["cells"] = new Map(samples);
    // No link stands in the first column, where the samples are.
    for (const { at, location } of this.draft.links ?? []) {
      cells.set(`${at.row},${at.column}`, { value: 0, hyperlink: { target: "", location } });
    }
    // A text cell makes hucre list the shared strings among the workbook's parts.
    return { ...this.draft.frame, rows: [[null, "text"]], cells };
  }

  /** In pieces. `onRows` hears how many have been written. */
  *fill(frameXml: string, onRows: (rows: number) => void): Generator<Uint8Array> {
    const [head, samples, tail] = frameXml.split(/<\/?sheetData>/);
    const { rows, columns } = this.draft.size;
    const used = areaAddress({ row: 0, column: 0, rows: rows || 1, columns: columns || 1 });
    const xml = new XmlBytes();
    const addRow = this.rowWriter(xml, samples);
    xml.add(`${head.replace(/<dimension [^>]*>/, `<dimension ref="${used}"/>`)}<sheetData>`);
    for (let row = 0; row < rows; row++) {
      addRow(row);
      if (!xml.isFull) continue;
      onRows(row + 1);
      yield xml.take();
    }
    onRows(rows);
    yield xml.add(`</sheetData>${tail}`).take();
  }

  private rowWriter(xml: XmlBytes, samples: string): (row: number) => void {
    const { size, styles, rowAt, hiddenRows, rowHeights } = this.draft;
    const styleAttributes = new Map<CellStyle, string>();
    [...samples.matchAll(/<c r="A\d+"( s="\d+")?/g)].forEach(([, attribute = ""], index) =>
      styleAttributes.set(styles[index], attribute),
    );
    const letters = Array.from({ length: size.columns }, (_, column) => columnLetters(column));
    const hidden = new Set(hiddenRows);
    const isAddressed = size.rows <= MOST_ADDRESSED_ROWS;
    const textLimit = this.strings.size + MOST_SHARED_TEXTS;

    return (row) => {
      const cells = rowAt(row);
      if (cells.length === 0) return;
      xml.add('<row r="').addNumber(row + 1);
      if (hidden.has(row)) xml.add('" hidden="1');
      if (rowHeights?.has(row)) xml.add(`" ht="${rowHeights.get(row)}" customHeight="1`);
      xml.add('">');
      for (let column = 0, next = 0; column < cells.length; column++) {
        const cell = cells[column];
        const style = cell?.style && styleAttributes.get(cell.style);
        if (!cell || (!style && isEmpty(cell))) continue;
        xml.add("<c");
        if (isAddressed || column !== next) xml.add(` r="${letters[column]}${row + 1}"`);
        if (style) xml.add(style);
        this.addContent(xml, cell, textLimit);
        next = column + 1;
      }
      xml.add("</row>");
    };
  }

  /** A cell element from its type onwards. */
  private addContent(xml: XmlBytes, cell: DraftCell, textLimit: number): XmlBytes {
    const { value, formula, isError } = cell;
    if (isEmpty(cell)) return xml.add("/>");
    if (formula) return xml.add(`><f>${escapeMarkup(formula)}</f></c>`);
    if (typeof value === "number") return xml.add("><v>").addNumber(value).add("</v></c>");
    if (typeof value !== "string") return xml.add(` t="b"><v>${Number(value)}</v></c>`);
    if (isError) return xml.add(` t="e"><v>${value}</v></c>`);
    const position = this.strings.positionOf(value, textLimit);
    if (position !== undefined) return xml.add(' t="s"><v>').addNumber(position).add("</v></c>");
    return addText(xml.add(' t="inlineStr"><is>'), value).add("</is></c>");
  }
}

function isEmpty({ value, formula }: DraftCell): boolean {
  if (formula) return false;
  return typeof value === "number" ? !Number.isFinite(value) : value === null || value === "";
}
