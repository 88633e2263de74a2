import { messageOf } from "../../../common/message";
import { count } from "../../../common/wording";
import { parseArea, SHEET_COLUMNS, SHEET_ROWS } from "../../../table/address";
import type { SheetTable } from "../../hints";
import type { FileSheet } from "../file-sheet";
import { readModelParts } from "../model-part";
import { shiftDatesFrom1904, START_OF_1904 } from "./dates";
import { requireUnpackable } from "./limits";
import { formatsByStyle } from "./number-formats";
import { readFormatting } from "./read-formatting";
import { readValues } from "./read-values";
import { DAMAGED, NOT_A_TABLE, Unreadable } from "./unreadable";
import { elements, XlsxPackage, type Relationship } from "./xlsx-package";

/** The visible worksheets of an .xlsx or .xlsm file, in the order of their tabs. */
export async function readXlsx(bytes: Uint8Array): Promise<FileSheet[]> {
  try {
    return await readWorksheets(new XlsxPackage(bytes));
  } catch (error) {
    throw error instanceof Unreadable
      ? error
      : new Unreadable(problemBehind(error), { cause: error });
  }
}

async function readWorksheets(file: XlsxPackage): Promise<FileSheet[]> {
  const workbookPath = findWorkbook(file);
  const workbookXml = file.xml(workbookPath);
  if (!/<workbook\b/.test(workbookXml)) throw new Unreadable(NOT_A_TABLE);

  const links = file.relationships(workbookPath);
  const worksheets = visibleWorksheets(workbookXml, links);
  requireUnpackable(worksheets.reduce((bytes, { path }) => bytes + (file.sizeOf(path) ?? 0), 0));
  const sheetXmls = worksheets.map(({ path }) => file.xml(path));
  const stringsXml = optionalPart(file, links, "sharedStrings") ?? "<sst/>";
  const formats = formatsByStyle(optionalPart(file, links, "styles") ?? "");
  const from1904 = countsFrom1904(workbookXml);

  const values = await readValues(sheetXmls, stringsXml, from1904 ? START_OF_1904 : 0);
  const models = readModelParts(file, links);
  const sheets = worksheets.map(({ name, path }, index) => ({
    name,
    model: models.find((model) => model.name === name)?.text,
    cells: values[index],
    ...readFormatting(sheetXmls[index], values[index], formats),
    tables: readTables(file, path),
    untyped: false,
  }));
  if (from1904) sheets.forEach(shiftDatesFrom1904);
  return sheets;
}

function findWorkbook(file: XlsxPackage): string {
  const path = file.relationships("").find(({ type }) => type === "officeDocument")?.path;
  if (path?.endsWith(".bin")) throw otherFormat("an Excel Binary Workbook (.xlsb)");
  if (path) return path;
  if (file.has("mimetype")) throw otherFormat("an OpenDocument file, such as .ods");
  throw new Unreadable(
    "It is a zip archive, but not an Excel workbook. " +
      "Unpack it, or export the table from the program that made it, and choose an .xlsx or .csv file.",
  );
}

function otherFormat(format: string): Unreadable {
  return new Unreadable(
    `It is ${format}. Open it in Excel and save it as an Excel Workbook (.xlsx).`,
  );
}

function visibleWorksheets(
  workbookXml: string,
  links: Relationship[],
): { name: string; path: string }[] {
  return elements(workbookXml, "sheet").flatMap(({ name, id, state = "visible" }) => {
    if (state !== "visible") return [];
    const link = links.find((candidate) => candidate.id === id);
    if (!name || !link) throw new Unreadable(DAMAGED);
    return link.type === "worksheet" ? [{ name, path: link.path }] : [];
  });
}

function optionalPart(file: XlsxPackage, links: Relationship[], type: string): string | undefined {
  const path = links.find((link) => link.type === type)?.path;
  return path && file.has(path) ? file.xml(path) : undefined;
}

function countsFrom1904(workbookXml: string): boolean {
  return elements(workbookXml, "workbookPr").some(
    ({ date1904 }) => date1904 === "1" || date1904 === "true",
  );
}

/** Read here because hucre does not report whether a table has a header row. */
function readTables(file: XlsxPackage, sheetPath: string): SheetTable[] {
  return file
    .relationships(sheetPath)
    .filter(({ type }) => type === "table")
    .flatMap(({ path }) => elements(file.xml(path), "table"))
    .map(({ ref = "", headerRowCount = "1", totalsRowCount = "0" }) => {
      const area = parseArea(ref);
      if (!area) throw new Unreadable(DAMAGED);
      return { area, hasHeader: headerRowCount !== "0", hasTotals: totalsRowCount !== "0" };
    });
}

/** hucre and the JavaScript engines tell their limits apart only by the words of the message. */
function problemBehind(error: unknown): string {
  const message = messageOf(error);
  if (/outside the supported sheet bounds/.test(message)) {
    return (
      `It has cells beyond the ${count(SHEET_ROWS, "row")} and ${count(SHEET_COLUMNS, "column")} ` +
      "that a sheet holds. Export a smaller table from the program that made it."
    );
  }
  if (/over the \d+ limit|maximum size|string length|string longer/i.test(message)) {
    return (
      "One of its sheets is too large, or has a stray value far below or to the right of its " +
      "table. Copy just the table to a new workbook, or save that sheet as .csv."
    );
  }
  return DAMAGED;
}
