import { cellText } from "./cell-text";
import { XmlBytes } from "./xml-bytes";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

/** Letters, digits and the like, which need no escape. */
const PLAIN_TEXT = /^[A-Za-z\d ,.:;/()@#+-]{1,255}$/;

/** The workbook's one list of texts, to which cells refer by position. */
export class SharedStrings {
  private readonly positions = new Map<string, number>();

  get size(): number {
    return this.positions.size;
  }

  /** Adds the text if it is new, unless the list has reached `limit`. */
  positionOf(text: string, limit: number): number | undefined {
    const position = this.positions.get(text);
    if (position !== undefined) return position;
    // Some readers, such as openpyxl, undo escapes only in this list.
    if (this.size >= limit && (PLAIN_TEXT.test(text) || cellText(text) === text)) return undefined;
    return this.positions.set(text, this.size).size - 1;
  }

  *xml(): Generator<Uint8Array> {
    const xml = new XmlBytes().add(`${XML_DECLARATION}<sst xmlns="${NAMESPACE}">`);
    for (const text of this.positions.keys()) {
      addText(xml.add("<si>"), text).add("</si>");
      if (xml.isFull) yield xml.take();
    }
    yield xml.add("</sst>").take();
  }
}

export function addText(xml: XmlBytes, text: string): XmlBytes {
  if (PLAIN_TEXT.test(text) && text.trim() === text) return xml.add("<t>").add(text).add("</t>");
  return xml.add(`<t xml:space="preserve">${escapeMarkup(cellText(text))}</t>`);
}

export function escapeMarkup(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
