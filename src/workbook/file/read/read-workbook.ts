import type { WorkBook } from "@e965/xlsx";
import { messageOf } from "../../../common/message";
import { nameKey } from "../../../table/names";
import type { FileSheet } from "../file-sheet";
import { mendPart } from "./mend-part";
import { contentsOfSheet } from "./sheet-contents";
import { unpack } from "./unpack";
import { DAMAGED, NOT_A_TABLE, PROTECTED, Unreadable } from "./unreadable";
import { elements, outlineOf, pathOf, type Tab } from "./xlsx-outline";

/** Its own types lack `parse_zip`, which is `read` for an archive that is unpacked already. */
interface SheetJs {
  read(bytes: Uint8Array, options: object): WorkBook;
  parse_zip(archive: object, options: object): WorkBook;
  CFB: { utils: { cfb_new(): object; cfb_add(...entry: unknown[]): void } };
}

/** Hidden rows and columns come only with the styles. Formatting each cell would take long. */
const OPTIONS = {
  ...{ dense: true, cellStyles: true, cellNF: true, sheetStubs: true, xlfn: true },
  ...{ cellText: false, cellHTML: false },
};
const NO_CELLS = /\b(media|pictures|embeddings|pivotCache|model|theme|docProps)[\\/]|calcChain/i;

/** The sheets whose cells are needed. The others may come back empty. */
export interface Needed {
  sheet?: string;
  /** Those with an Excel table, as every result has, and a copy of its data has not. */
  onlyTables?: boolean;
}

/** The visible worksheets of an .xlsx, .xlsm, .xlsb, .xls or .ods file, in their tabs' order. */
export async function readWorkbook(
  bytes: Uint8Array,
  isZip: boolean,
  { sheet: only, onlyTables }: Needed,
): Promise<FileSheet[]> {
  const library = (await import("@e965/xlsx")) as unknown as SheetJs;
  const isWanted = ({ name, isHidden, tables }: Tab): boolean =>
    !isHidden && (!only || nameKey(name) === nameKey(only)) && (!onlyTables || tables.length > 0);
  // The library reports harmless number formats of .ods files on the console.
  const { error: report } = console;
  console.error = () => undefined;
  try {
    const outline = isZip ? outlineOf(bytes) : undefined;
    const skipped = (outline ?? []).filter((tab) => !isWanted(tab));
    const book = isZip ? readZip(library, bytes, skipped) : library.read(bytes, { ...OPTIONS });
    const visible = (outline ?? tabsOf(book)).filter(({ isHidden }) => !isHidden);
    return visible.map((tab) => {
      const { name, key = name, tables, model, strayModels } = tab;
      const sheet = isWanted(tab) ? book.Sheets[key] : {};
      // The library passes over a sheet that it cannot read.
      if (!sheet) throw new Unreadable(DAMAGED);
      return { name, tables, model, strayModels, ...contentsOfSheet(sheet, book), untyped: false };
    });
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable(problemBehind(messageOf(error)), { cause: error });
  } finally {
    console.error = report;
  }
}

function readZip(library: SheetJs, zip: Uint8Array, skipped: Tab[]): WorkBook {
  const { utils } = library.CFB;
  const archive = utils.cfb_new();
  const isNeeded = (name: string): boolean =>
    !NO_CELLS.test(name) && skipped.every(({ path }) => path !== pathOf(name));
  for (const [name, part] of unpack(zip, isNeeded)) {
    utils.cfb_add(archive, name, mendPart(name, part), { unsafe: true });
  }
  return library.parse_zip(archive, { ...OPTIONS });
}

function tabsOf({ SheetNames, Sheets, Workbook, bookType }: WorkBook): Tab[] {
  return SheetNames.map((key, at) => ({
    key,
    // The library leaves the names in an .ods file as XML, such as "R&amp;D".
    name: (bookType === "ods" && elements(`<a name="${key}"/>`, "a")[0].name) || key,
    isHidden: !!Workbook?.Sheets?.[at]?.Hidden || !!Sheets[key]?.["!type"],
    tables: [],
  }));
}

/** The library tells its errors apart only by their words. */
function problemBehind(message: string): string {
  if (/password|encrypt/i.test(message)) return PROTECTED;
  return /Unsupported ZIP file|find (file )?workbook/i.test(message) ? NOT_A_TABLE : DAMAGED;
}
