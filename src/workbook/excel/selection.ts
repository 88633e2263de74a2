import { Refusal } from "../../common/message";
import type { Area } from "../../table/address";
import type { SheetReader } from "../lists/blocks";
import { wholeList } from "../lists/whole-list";
import { gather, isOneCell, requireFewAreas, sourceAddress, type Source } from "../source";
import type { Reach, Selection, Workbook } from "../workbook";
import { AREA, areaOf, errorCode, inExcel, rangeOf, rangesOf } from "./batch";
import { readCells } from "./read-cells";
import { readTables } from "./read-hints";

/**
 * Before ExcelApi 1.18 an add-in can select only one area. Of several, the first is selected, and
 * stands for them all until the user selects something else on that sheet.
 */
export function excelSelection(): Pick<Workbook, "selection" | "select"> {
  let asked: Source | undefined;
  return {
    async select(source) {
      requireFewAreas(source.areas.length);
      asked = { ...source, sheet: await selectArea(source.sheet, source.areas[0]) };
    },
    async selection(reach) {
      const before = asked;
      const selected = await selectedCells().catch((error: unknown) => {
        // A chart or a picture is selected.
        if (errorCode(error) === "InvalidSelection") return null;
        throw error;
      });
      if (!selected) return null;
      if (asked && isFirstAreaOf(asked, selected)) return tableIn(asked, reach);
      // An answer that set out before the last `select` says nothing about it.
      if (asked === before && asked?.sheet === selected.sheet) asked = undefined;
      return tableIn(selected, reach);
    },
  };
}

/** For each area, the smallest rectangle around its values; null if there are none. */
export function usedParts(source: Source): Promise<(Area | null)[]> {
  return inExcel(async (context) => {
    const parts = rangesOf(context, source).map((range) =>
      range.getUsedRangeOrNullObject(true).load(AREA),
    );
    await context.sync();
    return parts.map((used) => (used.isNullObject ? null : areaOf(used)));
  });
}

function isFirstAreaOf({ sheet, areas }: Source, selected: Source): boolean {
  return sourceAddress({ sheet, areas: areas.slice(0, 1) }) === sourceAddress(selected);
}

async function tableIn(selected: Source, reach?: Reach): Promise<Selection> {
  const { sheet, areas } = selected;
  if (!isOneCell(areas)) return { sheet, areas: await gathered(selected), fromOneCell: false };

  const { area, isTable } = await around(sheet, areas[0]).catch(cannotExpand);
  if (isTable || reach === "block")
    return { sheet, areas: await gathered({ sheet, areas: [area] }), fromOneCell: true };
  const list = await wholeList(area, readerOf(sheet));
  return { sheet, areas: list ? [list] : [], fromOneCell: true };
}

async function gathered(source: Source): Promise<Area[]> {
  return gather(source.areas, await usedParts(source));
}

function readerOf(sheet: string): SheetReader {
  return {
    usedParts: (areas) => usedParts({ sheet, areas }),
    regionAround: (cell) =>
      inExcel((context) => loaded(rangeOf(context, sheet, cell).getSurroundingRegion())),
    cellsIn: (area) => readCells({ sheet, areas: [area] }),
    tablesIn: async (area) => (await readTables({ sheet, areas: [area] })).map((one) => one.area),
  };
}

/** Gives the sheet's name as Excel spells it. */
function selectArea(name: string, area: Area): Promise<string> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name).load("name");
    sheet.activate();
    rangeOf(context, name, area).select();
    await context.sync();
    return sheet.name;
  });
}

function selectedCells(): Promise<Source> {
  return inExcel(async (context) => {
    const selection = context.workbook.getSelectedRanges().load("areaCount");
    const sheet = selection.worksheet.load("name");
    const first = selection.areas.getItemAt(0).load(AREA);
    await context.sync();
    if (selection.areaCount === 1) return { sheet: sheet.name, areas: [areaOf(first)] };

    requireFewAreas(selection.areaCount);
    const ranges = selection.areas.load(AREA);
    await context.sync();
    return { sheet: sheet.name, areas: ranges.items.map(areaOf) };
  });
}

/** The cell's table; or else the block of cells that blank rows and columns enclose. */
function around(sheet: string, cell: Area): Promise<{ area: Area; isTable: boolean }> {
  return inExcel(async (context) => {
    const range = rangeOf(context, sheet, cell);
    const tables = range.getTables(false).load("items/name");
    await context.sync();
    const table = tables.items.at(0)?.getRange();
    return { area: await loaded(table ?? range.getSurroundingRegion()), isTable: !!table };
  });
}

async function loaded(range: Excel.Range): Promise<Area> {
  await range.load(AREA).context.sync();
  return areaOf(range);
}

function cannotExpand(cause: unknown): never {
  throw new Refusal(
    "Excel could not find the table around this cell; the sheet may be protected. " +
      "Select the whole table.",
    { cause },
  );
}
