import type { Area } from "../../table/address";
import type { Cells, Hints } from "../../table/cells";
import { formatRows, hintsFor, type SheetTable } from "../hints";
import type { Source } from "../source";
import { AREA, areaOf, inExcel, rangeOf } from "./batch";

/** All the hints for `cells`, which were read from `source`, but for their hidden rows. */
export async function readHints(source: Source, cells: Cells): Promise<Hints> {
  return hintsFor(source.area, await readFormats(source, cells), await readTables(source));
}

function readFormats({ sheet, area }: Source, cells: Cells): Promise<(string | undefined)[]> {
  return inExcel(async (context) => {
    const runs = formatRuns(area, formatRows(cells, area.columns)).map((run) => ({
      first: run.column - area.column,
      range: rangeOf(context, { sheet, area: run }).load("numberFormat"),
    }));
    await context.sync();

    const formats = new Array<string | undefined>(area.columns).fill(undefined);
    for (const { first, range } of runs) {
      (range.numberFormat[0] as string[]).forEach((format, j) => (formats[first + j] = format));
    }
    return formats;
  });
}

/** Neighbours in one row are read together, which makes most tables a single read. */
function formatRuns(area: Area, rows: readonly (number | null)[]): Area[] {
  const runs: Area[] = [];
  rows.forEach((row, j) => {
    if (row === null) return;
    if (row === rows[j - 1]) runs[runs.length - 1].columns++;
    else runs.push({ row: area.row + row, column: area.column + j, rows: 1, columns: 1 });
  });
  return runs;
}

function readTables(source: Source): Promise<SheetTable[]> {
  return inExcel(async (context) => {
    const tables = rangeOf(context, source).getTables(false);
    tables.load("items/showHeaders,items/showTotals");
    await context.sync();
    const ranges = tables.items.map((table) => table.getRange().load(AREA));
    await context.sync();
    return tables.items.map(({ showHeaders, showTotals }, index) => ({
      area: areaOf(ranges[index]),
      hasHeader: showHeaders,
      hasTotals: showTotals,
    }));
  });
}
