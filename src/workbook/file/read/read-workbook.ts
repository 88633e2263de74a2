import { read, type ParsingOptions, type WorkBook } from "@e965/xlsx";
import { messageOf } from "../../../common/message";
import { nameKey } from "../../../table/names";
import type { FileSheet } from "../file-sheet";
import { contentsOfSheet } from "./sheet-contents";
import { DAMAGED, NOT_A_TABLE, PROTECTED, Unreadable } from "./unreadable";
import { elements, outlineOf } from "./xlsx-outline";
import { requireIntact } from "./zip-checks";

/** Hidden rows and columns come only with the styles. */
const OPTIONS: ParsingOptions = {
  ...{ dense: true, cellStyles: true, bookFiles: true, xlfn: true },
  ...{ cellText: false, cellHTML: false },
};

/** The visible worksheets of an .xlsx, .xlsm, .xlsb, .xls or .ods file, in the order of their tabs. */
export function readWorkbook(bytes: Uint8Array, isZip: boolean, only?: string): FileSheet[] {
  try {
    const outline = isZip ? outlineOf(bytes) : undefined;
    const isWanted = (name: string): boolean => !only || nameKey(name) === nameKey(only);
    const wanted = outline?.map(({ name }) => name).filter(isWanted);
    const book = quietly(() => read(bytes, { ...OPTIONS, sheets: wanted }));
    if (isZip) requireIntact(bytes, book);
    if (book.bookType === "ods") unescapeSheetNames(book);
    return (outline ?? visibleSheets(book)).map((sheet) => {
      const cells = isWanted(sheet.name) ? book.Sheets[sheet.name] : {};
      // The library passes over a sheet that it cannot read.
      if (!cells) throw new Unreadable(DAMAGED);
      return { ...sheet, ...contentsOfSheet(cells, book), untyped: false };
    });
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable(problemBehind(messageOf(error)), { cause: error });
  }
}

function visibleSheets(book: WorkBook): Pick<FileSheet, "name" | "tables">[] {
  return book.SheetNames.filter(
    (name, at) => !book.Workbook?.Sheets?.[at]?.Hidden && !book.Sheets[name]?.["!type"],
  ).map((name) => ({ name, tables: [] }));
}

/** The library leaves those of an .ods file as XML, such as "R&amp;D". */
function unescapeSheetNames(book: WorkBook): void {
  book.SheetNames = book.SheetNames.map((escaped) => {
    const { name = escaped } = elements(`<sheet name="${escaped}"/>`, "sheet")[0];
    book.Sheets[name] = book.Sheets[escaped];
    return name;
  });
}

/** The library reports harmless number formats of .ods files on the console. */
function quietly(work: () => WorkBook): WorkBook {
  const { error } = console;
  console.error = () => undefined;
  try {
    return work();
  } finally {
    console.error = error;
  }
}

/** The library tells its errors apart only by their words. */
function problemBehind(message: string): string {
  if (/password|encrypt/i.test(message)) return PROTECTED;
  return /Unsupported ZIP file|(not|Cannot) find (file )?workbook/i.test(message)
    ? NOT_A_TABLE
    : DAMAGED;
}
