import { messageOf } from "../../common/message";
import type { Note } from "../../common/notes";
import { sum } from "../../common/numbers";
import { throwIfCancelled, type Control } from "../../common/progress";
import { quote, series } from "../../common/wording";
import { tableArea, type SheetPlan } from "../../report/plan/sheet-plan";
import { sheetsOf, surroundingsOf, type PlannedSheet } from "../planned-sheets";
import { tableNamer } from "../unique-names";
import type { AddedSheet, Saving, SheetNamer } from "../workbook";
import { errorCode, inExcel } from "./batch";
import type { DrawCall } from "./draw/draw-call";
import { drawSheet } from "./draw/draw-sheet";
import { sendRequest } from "./draw/send";
import {
  loadSettings,
  modelNamesIn,
  removeModel,
  storedModels,
  storeModel,
} from "./stored-results";
import { Silence } from "./watchdog";

interface NewSheet extends PlannedSheet {
  /** Unlike the name, it can never come to mean one of the user's sheets. */
  id: string;
}

/** A co-author may take the name between our reading the names and adding the sheet. */
const NAMING_ATTEMPTS = 3;

export async function addSheet(
  nameSheet: SheetNamer,
  plan: SheetPlan,
  { model, ...control }: Control & Saving = {},
): Promise<AddedSheet> {
  throwIfCancelled(control.signal);
  control.onProgress?.({ phase: "writing", fraction: 0 });
  const { sheets, tableNames } = await createSheets(nameSheet, plan);
  const [{ name }] = sheets;
  const text = model && JSON.stringify(model);
  try {
    const notes = await drawSheets(sheets, tableNames, control);
    if (text) notes.push(...(await storeModel({ name, text })));
    await sendRequest(sheets[0].id, [{ apply: (sheet) => sheet.activate() }]);
    throwIfCancelled(control.signal);
    return { name, ids: sheets.map(({ id }) => id), notes };
  } catch (error) {
    // Excel does not roll a failed batch back.
    await cleanUp(error, sheets, () => undo(sheets, text));
    throw error;
  }
}

async function drawSheets(
  sheets: NewSheet[],
  tableNames: string[],
  control: Control,
): Promise<Note[]> {
  const rows = sum(sheets.flatMap(({ plan }) => plan.tables.map((table) => tableArea(table).rows)));
  let rowsDrawn = 0;
  const sendCounted = async (sheet: NewSheet, calls: DrawCall[]): Promise<void> => {
    throwIfCancelled(control.signal);
    await sendRequest(sheet.id, calls);
    for (const { rowsWritten = 0 } of calls) rowsDrawn += rowsWritten;
    control.onProgress?.({ phase: "writing", fraction: rows > 0 ? rowsDrawn / rows : 1 });
  };
  const surroundings = surroundingsOf(sheets, tableNamer(tableNames));
  const messages = new Set<string>();
  // The charts' data must be there before any chart.
  for (const sheet of [...sheets].reverse()) {
    const refusals = await drawSheet(sheet.plan, surroundings, (calls) =>
      sendCounted(sheet, calls),
    );
    for (const message of refusals) messages.add(message);
  }
  return [...messages].map((message) => ({ code: "not-drawn", message }));
}

/** One to a request, so that after a failure it is known which are ours. */
async function createSheets(
  nameSheet: SheetNamer,
  plan: SheetPlan,
  attempt = 1,
): Promise<{ sheets: NewSheet[]; tableNames: string[] }> {
  const { taken, tableNames } = await namesInUse();
  const planned = sheetsOf({ name: nameSheet(taken), plan });
  const sheets: NewSheet[] = [];
  try {
    for (const sheet of planned) sheets.push({ ...sheet, id: await createSheet(sheet.name) });
    return { sheets, tableNames };
  } catch (error) {
    const isTaken = errorCode(error) === "ItemAlreadyExists";
    await cleanUp(error, planned.slice(0, sheets.length + (isTaken ? 0 : 1)), async () => {
      await undo(sheets);
      // The sheet may be there though its answer was lost.
      if (!isTaken) await removeIfBlank(planned[sheets.length].name);
    });
    if (isTaken && attempt < NAMING_ATTEMPTS) return createSheets(nameSheet, plan, attempt + 1);
    throw error;
  }
}

/** Gives its id. */
function createSheet(name: string): Promise<string> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.add(name).load("id");
    await context.sync();
    return sheet.id;
  });
}

function namesInUse(): Promise<{ taken: string[]; tableNames: string[] }> {
  return inExcel(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    const tables = context.workbook.tables.load("items/name");
    const settings = loadSettings(context);
    await context.sync();
    return {
      taken: [...sheets.items.map(({ name }) => name), ...modelNamesIn(settings)],
      tableNames: tables.items.map(({ name }) => name),
    };
  });
}

/** Where Excel is silent, the user is not kept waiting: it is done now, and after a late answer. */
async function cleanUp(
  reason: unknown,
  sheets: readonly PlannedSheet[],
  remove: () => Promise<void>,
): Promise<void> {
  if (reason instanceof Silence) {
    const quietly = (): Promise<void> => remove().catch(() => undefined);
    void quietly();
    return void reason.lateAnswer.then(quietly, quietly);
  }
  try {
    await remove();
  } catch (cause) {
    const names = series(
      sheets.map(({ name }) => quote(name)),
      "and",
    );
    const [noun, it, its] =
      sheets.length > 1 ? ["sheets", "them", "their"] : ["sheet", "it", "its"];
    throw new Error(
      `${messageOf(reason)} The unfinished ${noun} ${names} could not be removed. ` +
        `Delete ${it}, and do not use ${its} figures.`,
      { cause },
    );
  }
}

/** A model of that name with another text is a co-author's. */
async function undo(sheets: readonly NewSheet[], modelText?: string): Promise<void> {
  for (const { id } of sheets) {
    await sendRequest(id, [{ apply: (sheet) => sheet.delete() }]).catch((error: unknown) => {
      if (errorCode(error) !== "ItemNotFound") throw error;
    });
  }
  const stored = modelText ? await storedModels() : [];
  if (stored.some(({ name, text }) => name === sheets[0].name && text === modelText))
    await removeModel(sheets[0].name);
}

function removeIfBlank(name: string): Promise<void> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(name);
    await context.sync();
    if (sheet.isNullObject) return;
    const used = sheet.getUsedRangeOrNullObject(true);
    await context.sync();
    if (!used.isNullObject) return;
    sheet.delete();
    await context.sync();
  });
}
