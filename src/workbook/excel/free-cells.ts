// Whether cells beside the data can be written to.

import { cellArea, type Area } from "../../table/address";
import type { Occupancy } from "../new-columns";
import { inExcel, rangeOf } from "./batch";

export function occupancy(sheet: string, lines: Area[]): Promise<Occupancy[]> {
  return inExcel(async (context) => {
    const tablesIn = (area: Area): Excel.TableScopedCollection =>
      rangeOf(context, sheet, area).getTables(false).load("items/name");
    const checks = lines.map((line) => ({
      used: rangeOf(context, sheet, line).getUsedRangeOrNullObject(true),
      within: tablesIn(line),
      before: tablesIn(withCellsBefore(line)),
      cell: rangeOf(context, sheet, cellArea(line)).load("rowHidden,columnHidden"),
    }));
    await context.sync();
    return checks.map(({ used, within, before, cell }, at) => {
      if (!used.isNullObject || within.items.length > 0) return "filled";
      const isHidden = lines[at].columns === 1 ? cell.columnHidden : cell.rowHidden;
      return isHidden || before.items.length > 0 ? "unfit" : "free";
    });
  });
}

/** A spill cannot live in a table, and a table grows over what is entered to its right or below it. */
function withCellsBefore({ row, column, rows, columns }: Area): Area {
  const [up, left] = [Math.min(row, 1), Math.min(column, 1)];
  return { row: row - up, column: column - left, rows: rows + up, columns: columns + left };
}

/** Cell by cell, since a formula that shows nothing may not count as used. */
export function isEmpty(sheet: string, area: Area): Promise<boolean> {
  return inExcel(async (context) => {
    const range = rangeOf(context, sheet, area).load("formulas");
    await context.sync();
    return range.formulas.flat().every((formula) => formula === "");
  });
}
