import type { Hints, Position } from "../../table/cells";
import { formatHints, placeHints, type SheetTable } from "../hints";
import { boundsOf, sheetColumnsOf, sheetRowsOf, type Source } from "../source";
import { AREA, areaOf, inExcel, rangeOf } from "./batch";
import { readScattered } from "./scattered-cells";

/** All the hints for a source with these `firstNumbers`, but for its hidden rows and columns. */
export async function readHints(source: Source, numbers: Position[][]): Promise<Hints> {
  return {
    ...placeHints(source, await readTables(source)),
    ...(await readFormatHints(source, numbers)),
    decimalSeparator: await readDecimalSeparator(),
  };
}

/** Excel's own separator is in force only while it is told not to use the system's. */
export function readDecimalSeparator(): Promise<string> {
  return inExcel(async (context) => {
    const excel = context.workbook.application.load("decimalSeparator,useSystemSeparators");
    const system = excel.cultureInfo.numberFormat.load("numberDecimalSeparator");
    await context.sync();
    return excel.useSystemSeparators ? system.numberDecimalSeparator : excel.decimalSeparator;
  });
}

async function readFormatHints(source: Source, numbers: Position[][]): Promise<Hints> {
  const [rows, columns] = [sheetRowsOf(source), sheetColumnsOf(source)];
  const onSheet = ({ row, column }: Position): Position => ({
    row: rows[row],
    column: columns[column],
  });
  const formatAt = await readScattered(source.sheet, numbers.flat().map(onSheet), "numberFormat");
  return formatHints(numbers, (cell) => formatAt(onSheet(cell)));
}

export function readTables({ sheet, areas }: Source): Promise<SheetTable[]> {
  return inExcel(async (context) => {
    const tables = rangeOf(context, sheet, boundsOf(areas)).getTables(false);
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
