import type { Note } from "../../../common/notes";
import type { FileSheet } from "../file-sheet";
import { decodeText } from "./decode-text";
import { readDelimited } from "./read-delimited";
import { sheetNameFor } from "./sheet-name";
import type { TextChoices } from "./text-choices";

/** Web pages, XML, JSON, PDF and rich text: all are text, but none is rows of cells. */
const OTHER_DOCUMENT =
  /^\s*(<(\?xml|!doctype|html|head|meta|table)\b|\[\s*[[{]|\{\s*"[^"]*"\s*:|%PDF-|\{\\rtf|MIME-Version:)/i;
/** Lines such as "1,5" with no heading are two columns or one, and nothing in them tells which. */
const NO_DECIMAL_COMMA = /^(?!([-+]?(\d+|\d{1,3}(\.\d{3})+),\d+)?[ ]*$)/m;
/** Ctrl-Z, with which old DOS programs end a file. */
const END_OF_FILE = "\u001a";

/** Null for a file that is not a table in plain text. */
export async function readText(
  fileName: string,
  bytes: Uint8Array,
  choices: TextChoices,
): Promise<FileSheet | null> {
  const { text: whole, guess } = await decodeText(bytes, choices.encoding);
  if (isBinary(whole) || OTHER_DOCUMENT.test(whole)) return null;
  const text = (whole.endsWith(END_OF_FILE) ? whole.slice(0, -1) : whole).replace(/\r\n?/g, "\n");
  const expected = /\.tsv$/i.test(fileName) ? "\t" : undefined;
  const { notes, ...table } = readDelimited(text, choices.delimiter, expected);
  return {
    name: sheetNameFor(fileName),
    ...table,
    ...{ numberFormats: [], hiddenRows: [], tables: [], untyped: true },
    ...(!choices.delimiter && !NO_DECIMAL_COMMA.test(text) && { mayBeOneColumn: true }),
    notes: guess ? [encodingNote(guess), ...notes] : notes,
  };
}

/** Text may hold a stray control character, but not many, and never a zero. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  const controls = sample.match(/(?![\t\n\r])\p{Control}/gu)?.length ?? 0;
  return text.includes("\0") || controls > 1 + sample.length / 20;
}

function encodingNote(guess: string): Note {
  const message =
    `The file's encoding was guessed to be ${guess}. If its letters look wrong, ` +
    "set the encoding, or save the file as CSV UTF-8.";
  return { code: "encoding-guessed", message };
}
