// An opened file never changes, so added columns lie over its sheet, for the preview and the copy.
import { intersect, type Area } from "../../table/address";
import { mapRows, rowAt } from "../../table/cell-store";
import type { Cell, Cells } from "../../table/cells";
import type { Occupancy, Survey } from "../new-columns";
import type { Renaming } from "../renaming";
import { usedPart } from "./areas";
import type { FileRow, FileSheet } from "./file-sheet";

/** It has no tables, since a copy keeps none. */
export function surveyOf(
  sheet: FileSheet,
  cellsIn: (sheet: FileSheet, area: Area) => Cells,
): Survey {
  const occupancyOf = (line: Area): Occupancy => {
    if (usedPart(sheet.cells, line) || sheet.added?.some(({ area }) => intersect(area, line)))
      return "filled";
    const isHidden =
      line.columns === 1
        ? sheet.hiddenColumns?.includes(line.column)
        : sheet.hiddenRows.includes(line.row);
    return isHidden ? "unfit" : "free";
  };
  return {
    tables: [],
    occupancy: async (lines) => lines.map(occupancyOf),
    cellsIn: async (area) => cellsIn(withAddedColumns(sheet), area),
  };
}

export function withAddedColumns(sheet: FileSheet): FileSheet {
  if (!sheet.added) return sheet;
  const numberFormats = [...sheet.numberFormats];
  const withAdded = (values: readonly Cell[], row: number): readonly Cell[] => {
    const line = withAddedCells(sheet, row, { values, formats: numberFormats[row] });
    numberFormats[row] = line.formats;
    return line.values;
  };
  const cells = mapRows(sheet.cells, withAdded, heightWithAdded(sheet));
  return { ...sheet, cells, numberFormats, added: undefined };
}

export function heightWithAdded({ cells, added = [] }: FileSheet): number {
  return Math.max(cells.length, ...added.map(({ area }) => area.row + area.rows));
}

export function withAddedCells({ added }: FileSheet, row: number, own: FileRow): FileRow {
  if (!added) return own;
  return added.reduce((line, { area, cells, numberFormats }) => {
    const values = rowAt(cells, row - area.row);
    if (values.every((value) => value === null)) return line;
    return {
      values: overlaid(line.values, area.column, values, null),
      formats: overlaid(line.formats ?? [], area.column, numberFormats, undefined),
    };
  }, own);
}

export function withNewNames(sheet: FileSheet, { added, changes }: Renaming): FileSheet {
  const own = added.filter((names) => names.sheet === sheet.name);
  if (own.length === 0) return sheet;
  const blocks = sheet.added?.map((block) => {
    const names = own.find(({ area }) => intersect(area, block.area));
    if (!names) return block;
    const cells = block.cells.map((line, row) =>
      line.map((cell, column) => {
        const cluster = names.isTurned ? block.cells[row - 1]?.[column] : line[column - 1];
        return changes.find(({ key, from }) => key === cluster && from === cell)?.to ?? cell;
      }),
    );
    return { ...block, cells };
  });
  return { ...sheet, added: blocks };
}

function overlaid<Item>(
  row: readonly Item[],
  first: number,
  items: readonly Item[],
  empty: Item,
): Item[] {
  const length = Math.max(row.length, first + items.length);
  const line: Item[] = [];
  for (let at = 0; at < length; at++) {
    line.push((at >= first ? items[at - first] : undefined) ?? row[at] ?? empty);
  }
  return line;
}
