import { messageOf } from "../../common/message";
import { throwIfCancelled, type Control } from "../../common/progress";
import { quote } from "../../common/wording";
import type { SheetPlan } from "../../report/plan/sheet-plan";
import { tableNamer } from "../unique-names";
import type { AddedSheet, Saving, SheetNamer } from "../workbook";
import { errorCode, inExcel } from "./batch";
import type { DrawCall } from "./draw/draw-call";
import { drawSheet } from "./draw/draw-sheet";
import {
  loadSettings,
  modelNamesIn,
  removeModel,
  storedModels,
  storeModel,
} from "./stored-results";
import { Silence } from "./watchdog";

interface NewSheet {
  /** Unlike the name, it can never come to mean one of the user's sheets. */
  id: string;
  name: string;
  tableNames: string[];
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
  const sheet = await createSheet(nameSheet);
  const text = model && JSON.stringify(model);
  try {
    const send = (calls: DrawCall[]): Promise<void> =>
      onSheet(sheet, (worksheet) => calls.forEach(({ apply }) => apply(worksheet)));
    const notes = await drawSheet(plan, tableNamer(sheet.tableNames), send, control);
    if (text) notes.push(...(await storeModel({ name: sheet.name, text })));
    await onSheet(sheet, (worksheet) => worksheet.activate());
    throwIfCancelled(control.signal);
    return { name: sheet.name, notes };
  } catch (error) {
    // Excel does not roll a failed batch back.
    await cleanUp(error, sheet.name, () => undo(sheet, text));
    throw error;
  }
}

async function createSheet(nameSheet: SheetNamer, attempt = 1): Promise<NewSheet> {
  const { taken, tableNames } = await namesInUse();
  const name = nameSheet(taken);
  try {
    return await inExcel(async (context) => {
      const sheet = context.workbook.worksheets.add(name).load("id");
      await context.sync();
      return { id: sheet.id, name, tableNames };
    });
  } catch (error) {
    const code = errorCode(error);
    if (code === "ItemAlreadyExists" && attempt < NAMING_ATTEMPTS)
      return createSheet(nameSheet, attempt + 1);
    // The sheet may be there though its answer was lost.
    if (code !== "ItemAlreadyExists") await cleanUp(error, name, () => removeIfBlank(name));
    throw error;
  }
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

function onSheet({ id }: NewSheet, apply: DrawCall["apply"]): Promise<void> {
  return inExcel(async (context) => {
    apply(context.workbook.worksheets.getItem(id));
    await context.sync();
  });
}

/** Where Excel is silent, the user is not kept waiting: it is done now, and after a late answer. */
async function cleanUp(
  reason: unknown,
  sheetName: string,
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
    throw new Error(
      `${messageOf(reason)} The unfinished sheet ${quote(sheetName)} could not be removed. ` +
        "Delete it, and do not use its figures.",
      { cause },
    );
  }
}

/** A model of that name with another text is a co-author's. */
async function undo(sheet: NewSheet, modelText: string | undefined): Promise<void> {
  await onSheet(sheet, (worksheet) => worksheet.delete()).catch((error: unknown) => {
    if (errorCode(error) !== "ItemNotFound") throw error;
  });
  const stored = modelText ? await storedModels() : [];
  if (stored.some(({ name, text }) => name === sheet.name && text === modelText))
    await removeModel(sheet.name);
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
