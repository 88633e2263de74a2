import { Refusal } from "../../common/message";
import { sum } from "../../common/numbers";
import { count, quote } from "../../common/wording";
import { columnPoints } from "../../report/plan/chart-layout";
import { rewordings, type RewordedColumn, type Rewordings } from "../../report/plan/rewordings";
import { areaAddress, cellArea, intersect, type Area } from "../../table/address";
import type { Cell, Cells } from "../../table/cells";
import { sheetsOf } from "../planned-sheets";
import type { AddedNames, Renaming } from "../renaming";
import type { AddedSheet } from "../workbook";
import { AREA, areaOf, bandsOf, errorCode, ifDenied, inExcel, rangeOf } from "./batch";
import { callsForRows, type DrawCall } from "./draw/draw-call";
import { asTyped } from "./draw/draw-cells";
import { asChartText } from "./draw/draw-chart";
import { send, stretchesOf } from "./draw/send";
import { findReworded, type Edit } from "./find-reworded";
import { readHiddenRows } from "./hidden-rows";
import { replaceModel } from "./stored-results";

interface Sheet {
  name: string;
  isProtected: boolean;
  /** From A1 to its last value. */
  extent: Area;
}

/** Each is read twice, as a value and as a formula. */
const CELLS_PER_READ = 20_000;
/** In characters. More room would shrink the printed page. */
const WIDEST_NAME = 60;

/** The model comes last, so that after a failure the same renaming can be tried again. */
export async function renameClusters(
  { name, ids = [] }: AddedSheet,
  { before, after, model, added, changes }: Renaming,
): Promise<string[]> {
  const [olds, news] = [before, after].map((plan) => sheetsOf({ name, plan }));
  const sheets = await Promise.all(olds.map((old, at) => sheetBy(ids.at(at) ?? old.name)));
  const locked = sheets.find((sheet) => sheet?.isProtected);
  if (locked) {
    throw new Refusal(
      `Nothing was renamed, as the sheet ${quote(locked.name)} is protected. ` +
        "Unprotect it (Review > Unprotect Sheet), and try again.",
    );
  }

  const remarks: string[] = [];
  try {
    for (const [at, sheet] of sheets.entries()) {
      if (!sheet) remarks.push(`The sheet ${quote(olds[at].name)} is gone.`);
      else remarks.push(...(await reword(sheet, rewordings(olds[at].plan, news[at].plan))));
    }
    for (const names of added) remarks.push(...(await rewordAdded(names, changes)));
    if (!(await replaceModel({ name, text: JSON.stringify(model) })))
      remarks.push("This result has no saved model to take the name.");
  } catch (error) {
    throw ifDenied(error, "Excel does not allow changes here. Enable editing, and try again.");
  }
  return remarks;
}

async function rewordAdded(
  { sheet: name, area, headings, isTurned }: AddedNames,
  changes: RewordedColumn["changes"],
): Promise<string[]> {
  const sheet = await sheetBy(name);
  const kept = `The names that were added at ${areaAddress(area)} stay as they were`;
  if (!sheet) return [`${kept}, as the sheet ${quote(name)} was not found.`];
  if (sheet.isProtected) return [`${kept}, as the sheet ${quote(name)} is protected.`];
  if (isTurned) return [`${kept}, as they lie in a row. Add them to your table again.`];
  const column = {
    at: { row: area.row + (headings ? 1 : 0), column: area.column + 1 },
    rows: area.rows,
    headings: headings && { key: headings[0], own: headings[1] },
    changes,
  };
  return reword(sheet, { cells: [], columns: [column], series: new Map() });
}

/** Says what was left as it is. */
async function reword(sheet: Sheet, wanted: Rewordings): Promise<string[]> {
  const { edits, missed } = await findReworded(wanted, (area) => readConstants(sheet, area));
  const calls: DrawCall[][] = [];
  for (const edit of edits) calls.push(await writing(sheet.name, edit));
  await send(sheet.name, calls.flat());
  // The names are right even in a column that is too narrow.
  for (const edit of edits) await makeRoom(sheet.name, edit).catch(() => undefined);

  const where = `On ${quote(sheet.name)}`;
  const hasSeries = await renameSeries(sheet.name, wanted.series);
  return [
    missed > 0 &&
      `${where}, ${count(missed, "cell")} that had the name ${missed === 1 ? "was" : "were"} ` +
        "edited, moved or deleted since, and so not changed.",
    !hasSeries && `${where}, Excel would not change the charts' legends.`,
  ].filter((remark) => remark !== false);
}

async function writing(sheet: string, { at, texts }: Edit): Promise<DrawCall[]> {
  if (texts.every((text) => text === null)) return [];
  const area = { ...at, rows: texts.length, columns: 1 };
  const cells = texts.map((text) => [text === null ? null : asTyped(text)]);
  const hidden = area.rows > 1 ? await readHiddenRows({ sheet, areas: [area] }) : [];
  return stretchesOf({ area, cells }, hidden ?? []).flatMap(({ row, rows }) => {
    const part = cells.slice(row - at.row, row - at.row + rows);
    if (part.every(([cell]) => cell === null)) return [];
    const calls = callsForRows(
      rows,
      (index) => part[index],
      (worksheet, values, first) => {
        worksheet.getRangeByIndexes(row + first, at.column, values.length, 1).values = values;
      },
    );
    return [...calls];
  });
}

/** Widens the last of the columns that a longer name runs on over. */
async function makeRoom(sheet: string, { at, room }: Edit): Promise<void> {
  if (!room) return;
  await inExcel(async (context) => {
    const formats = Array.from({ length: room.columns }, (_, step) => {
      const cell = cellArea({ ...at, column: at.column + step });
      return rangeOf(context, sheet, cell).format.load("columnWidth");
    });
    await context.sync();
    const widths = formats.map(({ columnWidth }) => columnWidth);
    const lack = columnPoints(Math.min(room.width, WIDEST_NAME)) - sum(widths);
    // A hidden column has no width, and stays hidden.
    if (lack <= 0 || widths.includes(0)) return;
    formats[room.columns - 1].columnWidth = widths[room.columns - 1] + lack;
    await context.sync();
  });
}

/** After the cells, so that a series which the user has tied to one has its new name, and stays tied. */
async function renameSeries(sheet: string, names: Rewordings["series"]): Promise<boolean> {
  if (names.size === 0) return true;
  try {
    await inExcel(async (context) => {
      const charts = context.workbook.worksheets.getItem(sheet).charts.load("items/name");
      await context.sync();
      const lists = charts.items.map(({ series }) => series.load("items/name"));
      await context.sync();
      for (const series of lists.flatMap(({ items }) => items)) {
        const name = names.get(series.name);
        if (name) series.name = asChartText(name);
      }
      await context.sync();
    });
    return true;
  } catch (error) {
    if (!errorCode(error)) throw error;
    return false;
  }
}

/** By its id or its name. Null if it is gone. */
function sheetBy(key: string): Promise<Sheet | null> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(key).load("name");
    await context.sync();
    if (sheet.isNullObject) return null;
    const protection = sheet.protection.load("protected");
    const used = sheet.getUsedRange(true).load(AREA);
    await context.sync();
    const { row, column, rows, columns } = areaOf(used);
    const extent = { row: 0, column: 0, rows: row + rows, columns: column + columns };
    return { name: sheet.name, isProtected: protection.protected, extent };
  });
}

async function readConstants({ name, extent }: Sheet, wanted: Area): Promise<Cells> {
  const area = intersect(wanted, extent);
  if (!area) return [];
  const parts: Cells[] = [];
  for (const part of bandsOf(area, CELLS_PER_READ)) parts.push(await constantsIn(name, part));
  return parts.flat();
}

function constantsIn(sheet: string, area: Area): Promise<Cells> {
  return inExcel(async (context) => {
    const range = rangeOf(context, sheet, area).load("values,formulas");
    await context.sync();
    const [values, formulas] = [range.values, range.formulas] as Cell[][][];
    // Text that begins with = is its own formula.
    const isFormula = (value: Cell, formula: Cell): boolean =>
      formula !== value && String(formula).startsWith("=");
    return values.map((line, row) =>
      line.map((value, column) => (isFormula(value, formulas[row][column]) ? null : value)),
    );
  });
}
