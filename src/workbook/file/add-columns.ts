// An opened file never changes, so added columns lie over its sheet, for the preview and the copy.
import { intersect, type Area } from "../../table/address";
import { rowAt, widthOf } from "../../table/cell-store";
import type { Cells } from "../../table/cells";
import type { Occupancy, Survey } from "../new-columns";
import type { Renaming } from "../renaming";
import { usedPart } from "./areas";
import type { FileRow, FileSheet } from "./file-sheet";

/** It has no tables, since a copy keeps none. */
export function surveyOf(sheet: FileSheet): Survey {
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
    cellsIn: async (area) => cellsWithAdded(sheet, area),
  };
}

export function sizeWithAdded({ cells, added = [] }: FileSheet): Pick<Area, "rows" | "columns"> {
  return {
    rows: Math.max(cells.length, ...added.map(({ area }) => area.row + area.rows)),
    columns: Math.max(widthOf(cells), ...added.map(({ area }) => area.column + area.columns)),
  };
}

/** `own` takes the place of the sheet's own row. */
export function rowWithAdded(
  { cells, numberFormats, added }: FileSheet,
  row: number,
  own: FileRow = { values: rowAt(cells, row), formats: numberFormats[row] },
): FileRow {
  if (!added) return own;
  return added.reduce((line, block) => {
    const { area } = block;
    const values = rowAt(block.cells, row - area.row);
    if (values.every((value) => value === null)) return line;
    return {
      values: overlaid(line.values, area.column, values, null),
      formats: overlaid(line.formats ?? [], area.column, block.numberFormats, undefined),
    };
  }, own);
}

function cellsWithAdded(sheet: FileSheet, { row, column, rows, columns }: Area): Cells {
  return Array.from({ length: rows }, (_, down) =>
    Array.from(
      rowWithAdded(sheet, row + down).values.slice(column, column + columns),
      (value) => value ?? null,
    ),
  );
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
