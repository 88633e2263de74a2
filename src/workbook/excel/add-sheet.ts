import type { Note } from "../../common/note";
import { throwIfCancelled, type Control } from "../../common/progress";
import { messageOf } from "../../common/refusal";
import { quote } from "../../common/wording";
import { tableArea, type SheetPlan } from "../../report/sheet-plan";
import { tableNamer } from "../unique-names";
import type { AddedSheet, SheetNamer } from "../workbook";
import { errorCode, inExcel } from "./batch";
import { drawFrame, drawTable } from "./draw-cells";
import { drawChart } from "./draw-chart";
import type { Stroke } from "./stroke";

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
  control: Control = {},
): Promise<AddedSheet> {
  throwIfCancelled(control.signal);
  control.onProgress?.({ phase: "writing", fraction: 0 });
  const sheet = await createSheet(nameSheet);
  try {
    const notes = await draw(sheet, plan, control);
    await onSheet(sheet, (worksheet) => worksheet.activate());
    throwIfCancelled(control.signal);
    return { name: sheet.name, notes };
  } catch (error) {
    // Excel does not roll a failed batch back.
    await removeSheet(sheet, error);
    throw error;
  }
}

async function createSheet(nameSheet: SheetNamer, attempt = 1): Promise<NewSheet> {
  try {
    return await inExcel(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      const tables = context.workbook.tables.load("items/name");
      await context.sync();
      const name = nameSheet(sheets.items.map((sheet) => sheet.name));
      const sheet = sheets.add(name).load("id");
      await context.sync();
      return { id: sheet.id, name, tableNames: tables.items.map((table) => table.name) };
    });
  } catch (error) {
    if (errorCode(error) !== "ItemAlreadyExists" || attempt === NAMING_ATTEMPTS) throw error;
    return createSheet(nameSheet, attempt + 1);
  }
}

async function draw(sheet: NewSheet, plan: SheetPlan, control: Control): Promise<Note[]> {
  const notes: Note[] = [];
  const rows = plan.tables.reduce((total, table) => total + tableArea(table).rows, 0);
  let rowsDrawn = 0;

  for (const { apply, rowsWritten = 0, ifRefused } of strokes(sheet, plan)) {
    throwIfCancelled(control.signal);
    await onSheet(sheet, apply).catch((error: unknown) => {
      if (!ifRefused || !errorCode(error)) throw error;
      notes.push({ code: "not-drawn", message: ifRefused });
    });
    rowsDrawn += rowsWritten;
    control.onProgress?.({ phase: "writing", fraction: rowsDrawn / rows });
  }
  return notes;
}

function* strokes(sheet: NewSheet, plan: SheetPlan): Generator<Stroke> {
  const nameTable = tableNamer(sheet.tableNames);
  yield* drawFrame(plan);
  for (const table of plan.tables) yield* drawTable(table, nameTable);
  for (const [index, chart] of plan.charts.entries()) yield* drawChart(chart, index);
}

function onSheet({ id }: NewSheet, apply: Stroke["apply"]): Promise<void> {
  return inExcel(async (context) => {
    await apply(context.workbook.worksheets.getItem(id));
    await context.sync();
  });
}

async function removeSheet(sheet: NewSheet, reason: unknown): Promise<void> {
  try {
    await onSheet(sheet, (worksheet) => worksheet.delete());
  } catch (error) {
    if (errorCode(error) === "ItemNotFound") return;
    throw new Error(
      `${messageOf(reason)} The unfinished sheet ${quote(sheet.name)} could not be removed. ` +
        "Delete it, and do not use its figures.",
      { cause: error },
    );
  }
}
