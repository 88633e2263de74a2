import { cut } from "../../../common/wording";
import { LONGEST_CHART_TEXT } from "../../../report/plan/sheet-plan";
import { LONGEST_CELL_TEXT } from "../../workbook";

/** Characters that XML cannot hold, and the carriage return, which it would drop. */
const UNWRITABLE = /(?![\t\n\u007f-\u009f])[\p{Control}\p{Surrogate}\ufffe\uffff]/gu;

/** An underscore that Excel would read as the start of an escape, now or once the next is made. */
const ESCAPE_LOOKALIKE = /_(?=x[\dA-Fa-f]{4}[_\p{Control}\p{Surrogate}\ufffe\uffff])/gu;

/** Text as a cell stores it: cut to fit, with escapes such as "_x0001_" where they are needed. */
export function cellText(text: string): string {
  return cut(text, LONGEST_CELL_TEXT)
    .replace(ESCAPE_LOOKALIKE, escapeCharacter)
    .replace(UNWRITABLE, escapeCharacter);
}

/** Must equal the heading's cell, or Excel repairs the file. Excel escapes these two here. */
export function tableColumnName(heading: string): string {
  return cellText(heading).replace(/[\t\n]/g, escapeCharacter);
}

/** Chart text has no escapes that every program understands. */
export function chartText(text: string): string {
  const line = text.replace(/\s*[\t\r\n]\s*/g, " ");
  return cut(line, LONGEST_CHART_TEXT).replace(UNWRITABLE, " ");
}

function escapeCharacter(character: string): string {
  return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
}
