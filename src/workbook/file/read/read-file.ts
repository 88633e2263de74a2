import { Refusal } from "../../../common/message";
import { quote } from "../../../common/wording";
import { hasFilledCell, widthOf } from "../../../table/cell-store";
import type { FileSheet } from "../file-sheet";
import { readText } from "./read-text";
import { readWorkbook, type Needed } from "./read-workbook";
import { readTextChoices, type TextChoices } from "./text-choices";
import { DAMAGED, NOT_A_TABLE, Unreadable } from "./unreadable";

export type Reading = TextChoices & Needed;

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of .xls files, and of every workbook that needs a password to open. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/**
 * The visible worksheets of a workbook, or the one sheet of a text table. The content counts for
 * more than the extension, since many programs export tab-separated text as ".xls".
 */
export async function readFile(
  name: string,
  bytes: Uint8Array,
  reading: Reading = {},
): Promise<FileSheet[]> {
  const fileName = name.replace(/^.*[\\/]/, "");
  try {
    const sheets = await readSheets(fileName, bytes, { ...reading, ...readTextChoices(reading) });
    // Whoever asks for certain sheets has a refusal of their own.
    const isPart = !!reading.sheet || reading.onlyTables;
    if (sheets.some(({ cells }) => hasFilledCell(cells)) || (isPart && sheets.length > 0))
      return sheets;
    throw new Unreadable(
      "It is empty. Choose a file that holds your table, or unhide the sheet that does.",
    );
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new Refusal(`${quote(fileName)} cannot be read. ${error.message}`, { cause: error });
  }
}

async function readSheets(name: string, bytes: Uint8Array, reading: Reading): Promise<FileSheet[]> {
  if (bytes.length === 0) return [];
  const startsWith = (signature: number[]): boolean =>
    signature.every((byte, at) => bytes[at] === byte);
  if (startsWith(ZIP) || startsWith(COMPOUND_FILE)) {
    return readWorkbook(bytes, startsWith(ZIP), reading);
  }
  const sheet = await readText(name, bytes, reading);
  if (!sheet) throw new Unreadable(NOT_A_TABLE);
  // Only a real table outweighs the name; a line or two of text is what a failed download leaves.
  const isTable = sheet.cells.length > 1 && widthOf(sheet.cells) > 1;
  if (!isTable && /\.(xls[xmb]?|ods)$/i.test(name)) throw new Unreadable(DAMAGED);
  return [sheet];
}
