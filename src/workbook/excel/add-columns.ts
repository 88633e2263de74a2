import { messageOf, Refusal } from "../../common/message";
import { quote } from "../../common/wording";
import { areaAddress, type Area } from "../../table/address";
import type { Cell } from "../../table/cells";
import {
  placeColumns,
  type AddedColumns,
  type Block,
  type NewColumns,
  type Occupancy,
} from "../new-columns";
import { AREA, areaOf, errorCode, inExcel, rangeAt, rangeOf } from "./batch";
import { callsForRows, inRequests, type DrawCall } from "./draw/draw-call";
import { asTyped } from "./draw/draw-cells";
import { readHiddenRows } from "./hidden-rows";
import { withCellsBefore } from "./insert-formula";
import { readCells } from "./read-cells";
import { readTables } from "./read-hints";
import { Silence } from "./watchdog";

const CELLS_PER_CHECK = 50_000;

export async function addColumns(columns: NewColumns): Promise<AddedColumns> {
  const { sheet } = columns.data;
  const block = await placeColumns(columns, {
    tables: await readTables(columns.data),
    occupancy: (lines) => occupancy(sheet, lines),
    cellsIn: (area) => readCells({ sheet, areas: [area] }),
  });
  const { area, headings, isApart, table } = block;
  const { isProtected, hasFilter } = await stateOf(sheet);
  if (isProtected) throw notAllowed(sheet);
  await requireEmpty(sheet, area);
  const stretches = stretchesOf(block, (await readHiddenRows({ sheet, areas: [area] })) ?? []);

  try {
    if (table) await setTableWidth(sheet, table.area, table.area.columns + area.columns);
    await send(sheet, writing(block, stretches));
    await requireWritten(sheet, block);
  } catch (error) {
    await takeBack(error, sheet, block, stretches);
    throw errorCode(error) === "AccessDenied" ? notAllowed(sheet, error) : error;
  }
  // The columns are whole without their look.
  await send(sheet, [finishing(block, columns.isTurned)]).catch(() => undefined);
  return { area, headings, isApart, hasFilter: hasFilter && !table };
}

function stateOf(name: string): Promise<{ isProtected: boolean; hasFilter: boolean }> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    const protection = sheet.protection.load("protected");
    const filter = sheet.autoFilter.load("enabled");
    await context.sync();
    return { isProtected: protection.protected, hasFilter: filter.enabled };
  });
}

function occupancy(sheet: string, lines: Area[]): Promise<Occupancy[]> {
  return inExcel(async (context) => {
    const tablesIn = (area: Area): Excel.TableScopedCollection =>
      rangeOf(context, sheet, area).getTables(false).load("items/name");
    const checks = lines.map((line) => ({
      used: rangeOf(context, sheet, line).getUsedRangeOrNullObject(true),
      within: tablesIn(line),
      before: tablesIn(withCellsBefore(line)),
      cell: rangeOf(context, sheet, { ...line, rows: 1, columns: 1 }).load(
        "rowHidden,columnHidden",
      ),
    }));
    await context.sync();
    return checks.map(({ used, within, before, cell }, at) => {
      if (!used.isNullObject || within.items.length > 0) return "filled";
      const isHidden = lines[at].columns === 1 ? cell.columnHidden : cell.rowHidden;
      return isHidden || before.items.length > 0 ? "unfit" : "free";
    });
  });
}

/** Cell by cell, since a formula that shows nothing may not count as used. */
async function requireEmpty(sheet: string, area: Area): Promise<void> {
  const step = Math.ceil(CELLS_PER_CHECK / area.columns);
  for (let done = 0; done < area.rows; done += step) {
    const part = { ...area, row: area.row + done, rows: Math.min(step, area.rows - done) };
    if (await isEmpty(sheet, part)) continue;
    throw new Refusal(
      `${areaAddress(area)} looks empty, but holds formulas. Insert two sheet columns before ` +
        "them, and try again.",
    );
  }
}

function isEmpty(sheet: string, area: Area): Promise<boolean> {
  return inExcel(async (context) => {
    const range = rangeOf(context, sheet, area).load("formulas");
    await context.sync();
    return range.formulas.flat().every((formula) => formula === "");
  });
}

/**
 * Across rows that a filter hides, Excel puts values into the wrong rows. So each run of visible
 * rows is written by itself, and each hidden row alone.
 * https://github.com/OfficeDev/office-js/issues/224
 */
export function stretchesOf(
  { area, cells }: Pick<Block, "area" | "cells">,
  hiddenRows: readonly number[],
): Area[] {
  const hidden = new Set(hiddenRows);
  const stretches: Area[] = [];
  cells.forEach((values, at) => {
    if (hidden.has(at) && values.every((value) => value === null)) return;
    const last = stretches.at(-1);
    if (last && !hidden.has(at) && !hidden.has(at - 1)) last.rows++;
    else stretches.push({ ...area, row: area.row + at, rows: 1 });
  });
  return stretches;
}

function* writing({ area, cells, numberFormats }: Block, stretches: Area[]): Generator<DrawCall> {
  // A new column of a table takes the format of its neighbour, which may be that of a date.
  const isPlain = numberFormats.every((format) => format === "General");
  for (const stretch of stretches) {
    yield* callsForRows(
      stretch.rows,
      (row) => cells[stretch.row - area.row + row].map(asTyped),
      (sheet, rows, first) => {
        const range = rangeAt(sheet, { ...stretch, row: stretch.row + first, rows: rows.length });
        range.numberFormat = isPlain ? [["General"]] : rows.map(() => numberFormats);
        range.values = rows;
      },
    );
  }
}

function finishing({ area, headings, table }: Block, isTurned: boolean): DrawCall {
  return {
    apply(sheet) {
      if (headings && !table) {
        const line = isTurned ? { columns: 1 } : { rows: 1 };
        rangeAt(sheet, { ...area, ...line }).format.font.bold = true;
      }
      if (!isTurned) rangeAt(sheet, area).format.autofitColumns();
    },
  };
}

export async function send(sheet: string, calls: Iterable<DrawCall>): Promise<void> {
  const sendOne = (request: DrawCall[]): Promise<void> =>
    inExcel(async (context) => {
      const worksheet = context.workbook.worksheets.getItem(sheet);
      for (const { apply } of request) apply(worksheet);
      await context.sync();
    });
  for (const request of inRequests(calls)) await sendOne(request);
}

/** Resizing moves no cell. Older builds can only add and delete a table's columns. */
function canResize(): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", "1.13");
}

function setTableWidth(sheet: string, original: Area, columns: number): Promise<void> {
  return inExcel(async (context) => {
    const table = rangeOf(context, sheet, original).getTables(false).getFirst();
    const range = table.getRange().load(AREA);
    await context.sync();
    const area = areaOf(range);
    if (area.columns === columns) return;
    if (canResize()) {
      table.resize(rangeOf(context, sheet, { ...area, columns }));
    } else {
      for (let width = area.columns; width < columns; width++) table.columns.add();
      for (let width = area.columns; width > columns; width--)
        table.columns.getItemAt(width - 1).delete();
    }
    await context.sync();
  });
}

async function requireWritten(sheet: string, { area, cells }: Block): Promise<void> {
  const written = await readCells({ sheet, areas: [area] });
  const agree = (own: readonly Cell[], row: number): boolean =>
    own.every((cell, column) => (cell ?? "") === written[row][column]);
  if (cells.every(agree)) return;
  throw new Refusal(
    `Excel did not keep the values as they were written to ${areaAddress(area)}, so they were ` +
      "taken out again. Clear any filter, unmerge any cells there, and try again.",
  );
}

/** Excel does not roll a failed request back. Where it is silent, this waits for its late answer. */
async function takeBack(
  reason: unknown,
  sheet: string,
  { area, table }: Block,
  stretches: Area[],
): Promise<void> {
  const undo = async (): Promise<void> => {
    if (table) await setTableWidth(sheet, table.area, table.area.columns);
    // Deleted columns are gone with their values, and other cells may have moved into their place.
    if (table && !canResize()) return;
    const used = await occupancy(sheet, [area]);
    if (used[0] === "filled") await send(sheet, stretches.map(emptying));
  };
  const remedy = `Delete what stands in ${areaAddress(area)}, and do not use it.`;
  if (reason instanceof Silence) {
    void reason.lateAnswer.then(undo, undo).catch(() => undefined);
    throw new Refusal(`Excel is not answering. ${remedy} Then try again.`, { cause: reason });
  }
  await undo().catch((cause: unknown) => {
    throw new Error(`${messageOf(reason)} The unfinished columns could not be removed. ${remedy}`, {
      cause,
    });
  });
}

function emptying(stretch: Area): DrawCall {
  return {
    apply(sheet) {
      const range = rangeAt(sheet, stretch);
      range.clear("Contents");
      range.numberFormat = [["General"]];
    },
  };
}

function notAllowed(sheet: string, cause?: unknown): Refusal {
  return new Refusal(
    `Excel does not allow new columns on ${quote(sheet)}. Enable editing, or unprotect the sheet ` +
      "(Review > Unprotect Sheet).",
    { cause },
  );
}
