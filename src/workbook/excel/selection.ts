import { Refusal } from "../../common/refusal";
import type { Area } from "../../table/address";
import { isOneCell, type Source } from "../source";
import type { Selection } from "../workbook";
import { AREA, areaOf, errorCode, inExcel, rangeOf } from "./batch";

export async function readSelection(): Promise<Selection | null> {
  const selected = await selectedCells().catch((error: unknown) => {
    // A chart or a picture is selected.
    if (errorCode(error) === "InvalidSelection") return null;
    throw error;
  });
  if (!selected) return null;

  const { sheet } = selected;
  const fromOneCell = isOneCell(selected.area);
  const area = await usedPart({
    sheet,
    area: fromOneCell ? await around(selected).catch(cannotExpand) : selected.area,
  });
  return { sheet, area, fromOneCell };
}

export function select(source: Source): Promise<void> {
  return inExcel(async (context) => {
    context.workbook.worksheets.getItem(source.sheet).activate();
    rangeOf(context, source).select();
    await context.sync();
  });
}

/** The smallest rectangle around the values; null if there are none. */
export function usedPart(source: Source): Promise<Area | null> {
  return inExcel(async (context) => {
    const used = rangeOf(context, source).getUsedRangeOrNullObject(true).load(AREA);
    await context.sync();
    return used.isNullObject ? null : areaOf(used);
  });
}

function selectedCells(): Promise<Source> {
  return inExcel(async (context) => {
    const selection = context.workbook.getSelectedRanges().load("areaCount");
    const sheet = selection.worksheet.load("name");
    const first = selection.areas.getItemAt(0).load(AREA);
    await context.sync();
    if (selection.areaCount === 1) return { sheet: sheet.name, area: areaOf(first) };
    throw new Refusal(
      `${selection.areaCount} separate ranges are selected. Select the whole table as one range, ` +
        "and then untick the columns that you do not want.",
    );
  });
}

/** The cell's table; or else the block of cells that blank rows and columns enclose. */
function around(cell: Source): Promise<Area> {
  return inExcel(async (context) => {
    const range = rangeOf(context, cell);
    const tables = range.getTables(false).load("items/name");
    await context.sync();
    const block = tables.items.at(0)?.getRange() ?? range.getSurroundingRegion();
    block.load(AREA);
    await context.sync();
    return areaOf(block);
  });
}

function cannotExpand(cause: unknown): never {
  throw new Refusal(
    "Excel could not find the table around this cell; the sheet may be protected. " +
      "Select the whole table.",
    { cause },
  );
}
