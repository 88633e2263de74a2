import { strToU8 } from "fflate";
import type { CellStyle, WriteSheet } from "hucre/xlsx";
import { areaAddress, columnLetters } from "../../../table/address";
import { escapeMarkup, type SharedStrings } from "./shared-strings";
import type { DraftCell, SheetDraft } from "./sheet-draft";

/** Encoded in pieces, since a full sheet is longer than a string may be. */
const CHUNK_LENGTH = 1 << 16;

/**
 * Writes a sheet's cells into the frame that hucre has written. On a large sheet hucre itself takes
 * several times the time and memory, and it turns text such as "#N/A" into an error.
 */
export class SheetData {
  private readonly styles: CellStyle[];

  constructor(private readonly draft: SheetDraft) {
    const styles = new Set<CellStyle>();
    draft.rows.forEach((row) => row.forEach(({ style }) => style && styles.add(style)));
    this.styles = [...styles];
  }

  /** With one sample cell for each style, from which `fill` learns the number that hucre gave it. */
  frame(): WriteSheet {
    const samples = this.styles.map((style, row) => [`${row},0`, { value: 0, style }] as const);
    const cells: WriteSheet["cells"] = new Map(samples);
    // No link stands in the first column, where the samples are.
    for (const { at, location } of this.draft.links ?? []) {
      cells.set(`${at.row},${at.column}`, { value: 0, hyperlink: { target: "", location } });
    }
    // A text cell makes hucre list the shared strings among the workbook's parts.
    return { ...this.draft.frame, rows: [[null, "text"]], cells };
  }

  fill(frameXml: string, strings: SharedStrings): Uint8Array<ArrayBuffer> {
    const [head, samples, tail] = frameXml.split(/<\/?sheetData>/);
    const styleAttributes = new Map(
      [...samples.matchAll(/<c r="A\d+"( s="\d+")?/g)].map(([, attribute = ""], index) => [
        this.styles[index],
        attribute,
      ]),
    );
    const { rows, hiddenRows, rowHeights } = this.draft;
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
    const used = areaAddress({ row: 0, column: 0, rows: rows.length || 1, columns: width });
    const letters = Array.from({ length: width }, (_, column) => columnLetters(column));
    const hidden = new Set(hiddenRows);

    const chunks: Uint8Array[] = [];
    let xml = `${head.replace(/<dimension [^>]*>/, `<dimension ref="${used}"/>`)}<sheetData>`;
    rows.forEach((cells, row) => {
      const height = rowHeights?.has(row) ? ` ht="${rowHeights.get(row)}" customHeight="1"` : "";
      xml += `<row r="${row + 1}"${hidden.has(row) ? ' hidden="1"' : ""}${height}>`;
      cells.forEach((cell, column) => {
        const style = (cell.style && styleAttributes.get(cell.style)) ?? "";
        const content = cellContent(cell, strings);
        if (content || style)
          xml += `<c r="${letters[column]}${row + 1}"${style}${content ?? "/>"}`;
      });
      xml += "</row>";
      if (xml.length >= CHUNK_LENGTH) {
        chunks.push(strToU8(xml));
        xml = "";
      }
    });
    return concatenate([...chunks, strToU8(`${xml}</sheetData>${tail}`)]);
  }
}

/** A cell element from its type onwards; null for a blank. */
function cellContent(
  { value, formula, isError }: DraftCell,
  strings: SharedStrings,
): string | null {
  if (formula) return `><f>${escapeMarkup(formula)}</f></c>`;
  if (value === null || value === "") return null;
  if (isError) return ` t="e"><v>${value}</v></c>`;
  if (typeof value === "string") return ` t="s"><v>${strings.positionOf(value)}</v></c>`;
  if (typeof value === "boolean") return ` t="b"><v>${Number(value)}</v></c>`;
  return Number.isFinite(value) ? `><v>${value}</v></c>` : null;
}

function concatenate(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
