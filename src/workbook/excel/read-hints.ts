import type { Area } from "../../table/address";
import type { Hints, Position } from "../../table/cells";
import { formatHints, placeHints, type SheetTable } from "../hints";
import { boundsOf, sheetColumnsOf, sheetRowsOf, within, type Source } from "../source";
import { AREA, areaOf, inExcel, rangeOf, rangesOf } from "./batch";

/** The formats that are needed within a square of this side are read together. */
const TILE_SIDE = 32;
const TILES_PER_REQUEST = 40;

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
  const areas = tilesAround(numbers.flat().map(onSheet)).flatMap((tile) =>
    within(source.areas, tile),
  );
  const formats = await readFormats({ ...source, areas });
  return formatHints(numbers, (cell) => formats.get(keyOf(onSheet(cell))));
}

function tilesAround(cells: readonly Position[]): Area[] {
  const tiles = new Map<string, Area[]>();
  for (const { row, column } of cells) {
    const key = keyOf({ row: Math.floor(row / TILE_SIDE), column: Math.floor(column / TILE_SIDE) });
    const tile = tiles.get(key) ?? [];
    tile.push({ row, column, rows: 1, columns: 1 });
    tiles.set(key, tile);
  }
  return [...tiles.values()].map(boundsOf);
}

async function readFormats({ sheet, areas }: Source): Promise<Map<string, string>> {
  const formats = new Map<string, string>();
  for (let done = 0; done < areas.length; done += TILES_PER_REQUEST) {
    const tiles = areas.slice(done, done + TILES_PER_REQUEST);
    const read = await numberFormatsOf({ sheet, areas: tiles });
    tiles.forEach(({ row, column }, tile) =>
      read[tile].forEach((line, i) =>
        line.forEach((format, j) =>
          formats.set(keyOf({ row: row + i, column: column + j }), format),
        ),
      ),
    );
  }
  return formats;
}

function numberFormatsOf(source: Source): Promise<string[][][]> {
  return inExcel(async (context) => {
    const ranges = rangesOf(context, source).map((range) => range.load("numberFormat"));
    await context.sync();
    return ranges.map(({ numberFormat }) => numberFormat as string[][]);
  });
}

function keyOf({ row, column }: Position): string {
  return `${row},${column}`;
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
