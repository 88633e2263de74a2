import type { Area } from "../../table/address";
import type { Cell, Position } from "../../table/cells";
import type { SheetTable } from "../hints";
import { sourceAddress } from "../source";
import type { Bursts } from "./bursts";
import { readCells } from "./read-cells";
import { readDecimalSeparator, readTables } from "./read-hints";
import { readScattered } from "./scattered-cells";
import { usedParts } from "./selection";

/** One calculation of one formula. */
export interface Asker {
  bursts: Bursts;
  signal: AbortSignal;
}

export interface Reference {
  sheet: string;
  area: Area;
}

export function decimalSeparator({ bursts, signal }: Asker): Promise<string> {
  return bursts.share("separator", null, signal, readDecimalSeparator);
}

/** Those that touch the reference, and perhaps others. */
export function tablesNear(
  { bursts, signal }: Asker,
  { sheet, area }: Reference,
): Promise<SheetTable[]> {
  return bursts.share(`tables ${sheet}`, area, signal, (areas) => readTables({ sheet, areas }));
}

export function usedPart(
  { bursts, signal }: Asker,
  { sheet, area }: Reference,
): Promise<Area | null> {
  const source = { sheet, areas: [area] };
  return bursts.share(
    `used ${sourceAddress(source)}`,
    null,
    signal,
    async () => (await usedParts(source))[0],
  );
}

export function allValues(
  { bursts, signal }: Asker,
  { sheet, area }: Reference,
): Promise<Cell[][]> {
  const source = { sheet, areas: [area] };
  return bursts.share(`all ${sourceAddress(source)}`, null, signal, (_, unwanted) =>
    readCells(source, { signal: unwanted }),
  );
}

export function someValues(
  { bursts, signal }: Asker,
  sheet: string,
  cells: Position[],
): Promise<(cell: Position) => Cell | undefined> {
  return bursts.share(`values ${sheet}`, cells, signal, (all) =>
    readScattered(sheet, all.flat(), "values"),
  );
}

export function someFormats(
  { bursts, signal }: Asker,
  sheet: string,
  cells: Position[],
): Promise<(cell: Position) => string | undefined> {
  return bursts.share(`formats ${sheet}`, cells, signal, (all) =>
    readScattered(sheet, all.flat(), "numberFormat"),
  );
}
