import { readModel, type Model } from "../analysis/model/model";
import type { Previous } from "../analysis/model/previous";
import { isRefusal, Refusal } from "../common/message";
import type { Note } from "../common/notes";
import { quote } from "../common/wording";
import { newestFirst, previousResult } from "../jobs/saved-models";
import { isResultSheet } from "../report/sheets/sheet-names";
import { areaAddress } from "../table/address";
import { unpacked } from "../table/cell-store";
import type { Cells } from "../table/cells";
import { WHOLE_SHEET, type FileWorkbook } from "../workbook/file/file-workbook";
import { choiceAmong } from "../workbook/file/likeliest-sheet";
import { resultTables } from "../workbook/file/result-tables";
import { requireSource, sourceAddress, type Source } from "../workbook/source";
import type { Workbook } from "../workbook/workbook";
import { openWorkbook, readText } from "./disk";
import type { Flags } from "./flags";

export function openInput(flags: Flags, locale?: string): Promise<FileWorkbook> {
  const { file, encoding, delimiter, range } = flags;
  // A range may name a sheet of its own.
  const sheet = range?.includes("!") ? requireSource(range, "").sheet : flags.sheet;
  return openWorkbook(file, { encoding, delimiter, sheet }, locale);
}

/** Selects what the flags name, as a user would in Excel. */
export async function selectInput(
  workbook: FileWorkbook,
  { sheet, range, encoding, delimiter }: Partial<Flags>,
): Promise<{ source: Source; notes: Note[] }> {
  const start = { sheet: sheet ?? workbook.activeSheet.name, areas: [WHOLE_SHEET] };
  const wanted = range === undefined ? start : requireSource(range, start.sheet);
  await workbook.select(wanted);
  const source = await workbook.selection();
  if (source.areas.length === 0) {
    const place = range === undefined ? `The sheet ${quote(wanted.sheet)}` : sourceAddress(wanted);
    throw new Refusal(`${place} is empty. Name your table with --sheet and --range.`);
  }
  const wasNamed = sheet !== undefined || range?.includes("!");
  const notes = wasNamed ? [] : chosenSheetNote(workbook);
  if (!workbook.activeSheet.untyped && (encoding ?? delimiter) !== undefined) {
    const message = "--encoding and --delimiter are for text files, and a workbook needs neither.";
    notes.push({ code: "option-unused", message });
  }
  return { source, notes };
}

/** Of a workbook with results, the newest centroid table; of any other file, its table. */
export async function readCentroids(workbook: FileWorkbook): Promise<Cells> {
  const result = workbook.sheets.filter(({ name }) => isResultSheet(name)).at(-1);
  const centroids = result && resultTables(result).centroids;
  const place = centroids ? { sheet: result.name, range: areaAddress(centroids) } : {};
  const { source } = await selectInput(workbook, place);
  return unpacked((await workbook.read(source)).cells);
}

function chosenSheetNote({ sheets, activeSheet }: FileWorkbook): Note[] {
  const choice = choiceAmong(sheets, activeSheet);
  return choice
    ? [{ code: "sheet-chosen", message: `${choice} Choose another with --sheet.` }]
    : [];
}

/** A saved model, the output of --json, or a result workbook, of which the newest result is taken. */
export async function openEarlier(path: string): Promise<Previous & { model: Model }> {
  const file = /\.xls[xm]$/i.test(path)
    ? await openWorkbook(path, { onlyTables: true })
    : await readText(path);
  try {
    const previous = typeof file === "string" ? fromJson(file) : await fromWorkbook(file);
    return { ...previous, model: readModel(previous.model) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    throw new Refusal(`"${path}" cannot be used as a model. ${error.message}`);
  }
}

async function fromWorkbook(workbook: Workbook): Promise<Previous> {
  const newest = newestFirst(await workbook.storedModels()).at(0);
  if (newest) return previousResult(workbook, newest.name);
  throw new Refusal("It holds no model. Use a workbook that this command wrote.");
}

function fromJson(text: string): Previous {
  try {
    const saved = JSON.parse(text) as (Partial<Previous> & Model) | null;
    return {
      model: saved?.model ?? (saved as Model),
      rowLabels: saved?.rowLabels,
      clusters: saved?.clusters,
    };
  } catch {
    throw new Refusal("It is not JSON. Use a file written by --save-model.");
  }
}
