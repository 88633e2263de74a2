import { strFromU8, strToU8 } from "fflate";
import { DAMAGED, Unreadable } from "./unreadable";

const PART_WITH_CELLS = /(worksheets.[^\\/]*|sharedStrings)\.xml$/i;
const WHOLE_PART = /<\/(\w+:)?(worksheet|sst)>|(worksheet|sst)\b[^>]*\/>/;
const TEXT_AS_NUMBER = /<c\b(?![^>]* t="[^n])([^>]*)>(?=<v>[\d.eE+\s-]*[^<\d.eE+\s-])/g;

/**
 * What SheetJS would misread in silence. It takes a part that is cut short for empty, gives each
 * text after an empty `<si/>` to the wrong cells, and reads a careless exporter's "1,5" as 1.
 */
export function mendPart(name: string, part: Uint8Array): Uint8Array {
  if (!PART_WITH_CELLS.test(name)) return part;
  const xml = strFromU8(part);
  if (!WHOLE_PART.test(xml.slice(-2000))) throw new Unreadable(DAMAGED);
  const mended = /sharedStrings/i.test(name)
    ? xml.replace(/<((\w+:)?si)\s*\/>/g, "<$1></$1>")
    : xml.replace(TEXT_AS_NUMBER, '<c$1 t="str">');
  return mended === xml ? part : strToU8(mended);
}
