import { readOptions } from "../analysis/options";
import type { Note } from "../common/note";
import { Refusal } from "../common/refusal";
import { list, quote } from "../common/wording";
import { isResultSheet } from "../report/sheets/result-sheet";
import { areaAddress } from "../table/address";
import type { Cells } from "../table/cells";
import { settleCommas } from "../jobs/decimal-commas";
import { WHOLE_SHEET, type FileWorkbook } from "../workbook/file/file-workbook";
import { requireSource, sourceAddress } from "../workbook/source";
import type { Contents } from "../workbook/workbook";
import type { Flags } from "./flags";

export interface Input extends Contents {
  address: string;
  notes: Note[];
}

/** Selects what the flags name, as a user would in Excel, and reads it. */
export async function readInput(
  workbook: FileWorkbook,
  { sheet, range, entries = [] }: Partial<Flags>,
): Promise<Input> {
  const start = { sheet: sheet ?? workbook.activeSheet.name, areas: [WHOLE_SHEET] };
  const wanted = range === undefined ? start : requireSource(range, start.sheet);
  await workbook.select(wanted);
  const source = await workbook.selection();
  if (source.areas.length === 0) {
    const place = range === undefined ? `The sheet ${quote(wanted.sheet)}` : sourceAddress(wanted);
    throw new Refusal(`${place} is empty. Name your table with --sheet and --range.`);
  }
  const wasNamed = sheet !== undefined || range?.includes("!");
  const { decimal } = readOptions(entries);
  const { cells, hints, notes } = settleCommas(await workbook.read(source), decimal);
  if (!wasNamed) notes.unshift(...chosenSheetNote(workbook));
  return { cells, hints, address: sourceAddress(source), notes };
}

/** Of a workbook with results, the newest centroid table; of any other file, its table. */
export async function readCentroids(workbook: FileWorkbook): Promise<Cells> {
  const result = workbook.sheets.filter(({ name }) => isResultSheet(name)).at(-1);
  const table = result?.tables.find(
    ({ area }) => result.cells[area.row]?.[area.column] === "Cluster",
  );
  const place = table ? { sheet: result?.name, range: areaAddress(table.area) } : {};
  return (await readInput(workbook, place)).cells;
}

function chosenSheetNote({ sheets, activeSheet }: FileWorkbook): Note[] {
  const others = sheets.filter(
    (sheet) => sheet !== activeSheet && sheet.cells.length > 0 && !isResultSheet(sheet.name),
  );
  if (others.length === 0) return [];
  const message =
    `Read the sheet ${quote(activeSheet.name)}, and not ` +
    `${list(others, ({ name }) => quote(name))}. Choose another with --sheet.`;
  return [{ code: "sheet-chosen", message }];
}
