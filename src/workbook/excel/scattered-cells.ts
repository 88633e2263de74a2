import { cellArea, type Area } from "../../table/address";
import type { Cell, Position } from "../../table/cells";
import { boundsOf, type Source } from "../source";
import { inExcel, rangesOf } from "./batch";

/** The cells that are needed within a square of this side are read together. */
const TILE_SIDE = 32;
const PER_REQUEST = { cells: 40_000, tiles: 250 };

interface Properties {
  values: Cell;
  numberFormat: string;
}

/** Reads cells from anywhere on a sheet in few requests, and gives a way to find each. */
export async function readScattered<Name extends keyof Properties>(
  sheet: string,
  cells: readonly Position[],
  property: Name,
): Promise<(cell: Position) => Properties[Name] | undefined> {
  const read = new Map<string, { tile: Area; rows: Properties[Name][][] }>();
  for (const areas of inRequests(tilesAround(cells))) {
    const contents = await readAreas({ sheet, areas }, property);
    areas.forEach((tile, at) => read.set(tileKey(tile), { tile, rows: contents[at] }));
  }
  return (cell) => {
    const found = read.get(tileKey(cell));
    return found?.rows[cell.row - found.tile.row]?.[cell.column - found.tile.column];
  };
}

function readAreas<Name extends keyof Properties>(
  source: Source,
  property: Name,
): Promise<Properties[Name][][][]> {
  return inExcel(async (context) => {
    const ranges = rangesOf(context, source).map((range) => range.load(property));
    await context.sync();
    return ranges.map((range) => range[property]);
  });
}

function tilesAround(cells: readonly Position[]): Area[] {
  const tiles = new Map<string, Area[]>();
  for (const cell of cells) {
    const key = tileKey(cell);
    const tile = tiles.get(key) ?? [];
    tile.push(cellArea(cell));
    tiles.set(key, tile);
  }
  return [...tiles.values()].map(boundsOf);
}

function tileKey({ row, column }: Position): string {
  return `${Math.floor(row / TILE_SIDE)},${Math.floor(column / TILE_SIDE)}`;
}

function* inRequests(tiles: readonly Area[]): Generator<Area[]> {
  let [request, cells]: [Area[], number] = [[], 0];
  for (const tile of tiles) {
    request.push(tile);
    cells += tile.rows * tile.columns;
    if (cells < PER_REQUEST.cells && request.length < PER_REQUEST.tiles) continue;
    yield request;
    [request, cells] = [[], 0];
  }
  if (request.length > 0) yield request;
}
