import { Refusal } from "../../common/message";
import { quote } from "../../common/wording";
import { widthOf } from "../../table/cell-store";
import { withoutBlankRows, type Cell, type Cells } from "../../table/cells";
import { inQuotes } from "../../table/names";

/** Names and values as the user gave them, not yet checked. */
export type OptionEntry = readonly [name: string, value: unknown];

export const EXAMPLE = '"scale=zscore; seed=7"';
/** Only these mark a header: to pass over any unknown name would hide a slip in the first option. */
const HEADING = /^((option|setting|parameter|argument|key)s?(names?)?|names?):?$/;

/** The form in which options' names and words are compared. It takes standardize for standardise. */
export function wordKey(word: string): string {
  return word
    .toLowerCase()
    .replace(/[\s_,-]/g, "")
    .replaceAll("iz", "is");
}

/** Reads cells of text such as "scale=zscore; seed=7", or two columns of names and values. */
export function optionsInCells(cells: Cells): OptionEntry[] {
  const filled = withoutBlankRows(cells);
  const hasHeader = filled.length > 0 && HEADING.test(wordKey(String(filled[0][0])));
  const rows = filled.slice(Number(hasHeader));
  if (widthOf(rows) === 2 && !rows.some(([name]) => String(name).includes("="))) {
    return rows.map(([name, value]) => [String(name ?? ""), value]);
  }
  return rows.flat().flatMap(optionsInText);
}

/** Quotes stay on the pieces: only the reader of a piece knows what they protect it from. */
export function splitOutsideQuotes(text: string, separator: "," | ";"): string[] {
  const pieces = text.match(new RegExp(`(?:"[^"]*"|[^${separator}])+`, "g")) ?? [];
  return pieces.map((piece) => piece.trim()).filter((piece) => piece !== "");
}

function optionsInText(cell: Cell): OptionEntry[] {
  return splitOutsideQuotes(String(cell ?? ""), ";").map((setting) => {
    const [, name, value] = /^([^=]+)=(.+)$/s.exec(setting) ?? [];
    if (name !== undefined) return [name.trim(), value.trim()];
    throw new Refusal(
      `The option ${quote(setting)} needs a name and a value. ` +
        `Write options as ${EXAMPLE}, or give two columns of names and values.`,
    );
  });
}

export function listText(items: readonly (string | number)[]): string {
  return items.map(itemText).join(",");
}

export function protect(text: string): string {
  return /^$|[,;:=#"]/.test(text) ? inQuotes(text) : text;
}

/** A place such as #3, or a heading that already has its quotes, stays as it is. */
export function itemText(item: string | number): string {
  const text = String(item);
  return /^(#\d+|"([^"]|"")*")$/.test(text) ? text : protect(text);
}
