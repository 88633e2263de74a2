import { messageOf, Refusal } from "../../common/message";
import { areaAddress, type Area } from "../../table/address";
import type { Cell } from "../../table/cells";
import { placeColumns, type AddedColumns, type Block, type NewColumns } from "../new-columns";
import { AREA, areaOf, bandsOf, ifDenied, inExcel, notAllowedOn, rangeAt, rangeOf } from "./batch";
import { callsForRows, type DrawCall } from "./draw/draw-call";
import { asTyped } from "./draw/draw-cells";
import { send, stretchesOf } from "./draw/send";
import { isEmpty, occupancy } from "./free-cells";
import { readHiddenRows } from "./hidden-rows";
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
  const denial = notAllowedOn(sheet, "new columns");
  if (isProtected) throw new Refusal(denial);
  await requireEmpty(sheet, area);
  const stretches = stretchesOf(block, (await readHiddenRows({ sheet, areas: [area] })) ?? []);

  try {
    if (table) await setTableWidth(sheet, table.area, table.area.columns + area.columns);
    await send(sheet, writing(block, stretches));
    await requireWritten(sheet, block);
  } catch (error) {
    await takeBack(error, sheet, block, stretches);
    throw ifDenied(error, denial);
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

async function requireEmpty(sheet: string, area: Area): Promise<void> {
  for (const part of bandsOf(area, CELLS_PER_CHECK)) {
    if (await isEmpty(sheet, part)) continue;
    throw new Refusal(
      `${areaAddress(area)} looks empty, but holds formulas. Insert two sheet columns before ` +
        "them, and try again.",
    );
  }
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
