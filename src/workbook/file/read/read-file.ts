import { Refusal } from "../../../common/message";
import { quote } from "../../../common/wording";
import { isBlank, widthOf } from "../../../table/cells";
import type { FileSheet } from "../file-sheet";
import { decodeText } from "./decode-text";
import { isAllDecimalCommas } from "./find-delimiter";
import { readDelimited } from "./read-delimited";
import { readXlsx } from "./read-xlsx";
import { sheetNameFor } from "./sheet-name";
import { DAMAGED, NOT_A_TABLE, Unreadable } from "./unreadable";

const TEXT_EXTENSIONS = ["csv", "tsv", "txt"];
const WORKBOOK_EXTENSIONS = ["xlsx", "xlsm", "xls"];

const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04];
/** The container of .xls files, and of every workbook that needs a password to open. */
const COMPOUND_FILE_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0];

/** Web pages, XML, JSON, PDF and rich text: all are text, but none is rows of cells. */
const OTHER_DOCUMENT =
  /^\s*(<(\?xml|!doctype|html|head|meta|table)\b|\[\s*[[{]|\{\s*"[^"]*"\s*:|%PDF-|\{\\rtf|MIME-Version:)/i;

/**
 * The visible worksheets of an .xlsx or .xlsm file, or the one sheet of a .csv, .tsv or .txt file.
 * Anything else is a Refusal. The content counts for more than the extension, since many programs
 * export tab-separated text as ".xls".
 */
export async function readFile(name: string, bytes: Uint8Array): Promise<FileSheet[]> {
  const fileName = name.replace(/^.*[\\/]/, "");
  try {
    const sheets = await readSheets(fileName, bytes);
    if (sheets.every(isEmpty)) {
      throw new Unreadable(
        "It is empty. Choose a file that holds your table, or unhide the sheet that does.",
      );
    }
    return sheets;
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new Refusal(`${quote(fileName)} cannot be read. ${error.message}`, { cause: error });
  }
}

async function readSheets(fileName: string, bytes: Uint8Array): Promise<FileSheet[]> {
  if (bytes.length === 0) return [];
  if (startsWith(bytes, ZIP_SIGNATURE)) return readXlsx(bytes);
  if (startsWith(bytes, COMPOUND_FILE_SIGNATURE)) throw new Unreadable(compoundFileProblem(bytes));
  return [readText(fileName, bytes)];
}

function readText(fileName: string, bytes: Uint8Array): FileSheet {
  const extension = /\.([^.]*)$/.exec(fileName)?.[1].toLowerCase() ?? "";
  const namedAsWorkbook = WORKBOOK_EXTENSIONS.includes(extension);
  if (!namedAsWorkbook && !TEXT_EXTENSIONS.includes(extension)) {
    throw new Unreadable(
      "Only .xlsx, .xlsm, .csv, .tsv and .txt files can be opened. " +
        "Save your table as one of these.",
    );
  }

  const text = decodeText(bytes);
  if (text === null) throw new Unreadable(namedAsWorkbook ? DAMAGED : NOT_A_TABLE);
  if (OTHER_DOCUMENT.test(text)) throw new Unreadable(NOT_A_TABLE);

  const cells = readDelimited(text, extension === "tsv" ? "\t" : undefined);
  // Only a real table outweighs the name; a line or two of text is what a failed download leaves.
  if (namedAsWorkbook && (cells.length < 2 || widthOf(cells) < 2)) throw new Unreadable(DAMAGED);

  const name = sheetNameFor(fileName);
  const sheet = { name, cells, numberFormats: [], hiddenRows: [], tables: [], untyped: true };
  return isAllDecimalCommas(text) ? { ...sheet, mayBeOneColumn: true } : sheet;
}

function compoundFileProblem(bytes: Uint8Array): string {
  const encrypted = new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage");
  return encrypted
    ? "It is protected by a password. Open it in Excel and save a copy without the password " +
        "(File > Info > Protect Workbook > Encrypt with Password)."
    : "It is in the old Excel 97-2003 format (.xls), or is another old Office file. " +
        "Open it in Excel and save it as an Excel Workbook (.xlsx).";
}

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

function isEmpty(sheet: FileSheet): boolean {
  return sheet.cells.every((row) => row.every(isBlank));
}
