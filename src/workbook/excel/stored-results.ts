// Models live in the workbook's settings, which travel with the file and belong to this add-in.
import { Refusal } from "../../common/message";
import type { Note } from "../../common/notes";
import type { Control } from "../../common/progress";
import { quote } from "../../common/wording";
import { ASSIGNMENTS, CENTROIDS } from "../../report/plan/sheet-plan";
import type { Area } from "../../table/address";
import type { Cell, Cells } from "../../table/cells";
import { cornerOf, resultOf, type ResultGlimpse } from "../find-result";
import type { StoredModel } from "../workbook";
import { AREA, areaOf, inExcel, rangeAt } from "./batch";
import { readCells } from "./read-cells";

const KEY_PREFIX = "model:";
/** A deleted model leaves its name, so that a formula which names it never gets another. */
const RETIRED_PREFIX = "deleted:";
/** Excel takes 2 MB of settings, but is reported to fail from about 1. */
const MOST_BYTES = 900_000;

export function storedModels(): Promise<StoredModel[]> {
  return inExcel(async (context) => {
    const settings = loadSettings(context);
    await context.sync();
    return modelsIn(settings);
  });
}

export function loadSettings(context: Excel.RequestContext): Excel.SettingCollection {
  return context.workbook.settings.load("items/key,items/value");
}

/** Of the models that there are, or have been. */
export function modelNamesIn({ items }: Excel.SettingCollection): string[] {
  return items.flatMap(({ key }) =>
    [KEY_PREFIX, RETIRED_PREFIX]
      .filter((prefix) => key.startsWith(prefix))
      .map((prefix) => key.slice(prefix.length)),
  );
}

function modelsIn({ items }: Excel.SettingCollection): StoredModel[] {
  return items
    .filter(({ key }) => key.startsWith(KEY_PREFIX))
    .map(({ key, value }) => ({ name: key.slice(KEY_PREFIX.length), text: String(value) }));
}

/** A model that does not fit gives a note, since the result is worth having without it. */
export async function storeModel({ name, text }: StoredModel): Promise<Note[]> {
  const others = await storedModels();
  if (others.some((other) => other.name === name)) {
    throw new Refusal(`Someone else has just saved a model named ${quote(name)}. Run it again.`);
  }
  if (bytesOf(text) + bytesOf(others.map((other) => other.text).join("")) > MOST_BYTES) {
    const remedy =
      bytesOf(text) > MOST_BYTES
        ? "It has too many clusters or columns; the command's --save-model writes it to a file."
        : "Delete some saved models, and run it again.";
    return [
      {
        code: "model-not-saved",
        message: `The workbook has no room for this result's model. ${remedy}`,
      },
    ];
  }
  await inExcel(async (context) => {
    context.workbook.settings.add(KEY_PREFIX + name, text);
    await context.sync();
  });
  return [];
}

/** False if there is none of that name: a deleted model does not come back. */
export function replaceModel({ name, text }: StoredModel): Promise<boolean> {
  return inExcel(async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(KEY_PREFIX + name);
    await context.sync();
    if (setting.isNullObject) return false;
    context.workbook.settings.add(KEY_PREFIX + name, text);
    await context.sync();
    return true;
  });
}

export async function deleteModel(name: string): Promise<void> {
  await inExcel(async (context) => {
    context.workbook.settings.add(RETIRED_PREFIX + name, "");
    await context.sync();
  });
  await removeModel(name);
}

/** As if it had never been. */
export function removeModel(name: string): Promise<void> {
  return inExcel(async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(KEY_PREFIX + name);
    await context.sync();
    if (setting.isNullObject) return;
    setting.delete();
    await context.sync();
  });
}

/** A setting is kept as JSON, with every quote escaped. */
function bytesOf(text: string): number {
  return new TextEncoder().encode(JSON.stringify(text)).length;
}

export async function assignedRows(name: string, control?: Control): Promise<Cells | null> {
  const result = resultOf(name, await storedModels(), await resultSheets());
  return result ? readCells({ sheet: result.name, areas: [result.assignments] }, control) : null;
}

function resultSheets(): Promise<(ResultGlimpse & { assignments: Area })[]> {
  return inExcel(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    const tables = sheets.items.map((sheet) => sheet.tables.load("items/name"));
    await context.sync();
    const found = sheets.items.flatMap((sheet, at) => {
      const [assignments, centroids] = [ASSIGNMENTS, CENTROIDS].map((stem) =>
        tables[at].items
          .find(({ name }) => name.startsWith(stem))
          ?.getRange()
          .load(AREA),
      );
      return assignments ? { sheet, assignments, centroids } : [];
    });
    await context.sync();
    const glimpses = found.map(({ sheet, assignments, centroids }) => ({
      name: sheet.name,
      assignments: areaOf(assignments),
      top: rangeAt(sheet, { ...cornerOf(areaOf(assignments)), rows: 1 }).load("values"),
      corner: centroids && rangeAt(sheet, cornerOf(areaOf(centroids))).load("values"),
    }));
    await context.sync();
    return glimpses.map(({ top, corner, ...rest }) => ({
      ...rest,
      headings: top.values[0] as Cell[],
      centroids: (corner?.values ?? []) as Cells,
    }));
  });
}
