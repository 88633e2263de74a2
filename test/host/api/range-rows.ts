import { Violation } from "../errors";
import { isEntireColumn, rowCount, rowIndexes, rowOf } from "../workbook/area";
import { type SheetRange, rangeAddress } from "../workbook/sheet";
import { type Members, method, property } from "./api-object";
import { flag, oneOf, record } from "./checks";

/** The members of a range that are about hidden rows. */
export function rowMembers(range: SheetRange): Members {
  return {
    RowHidden: property(
      "1.2",
      () => allRowsHidden(range),
      (hidden) => hideRows(range, flag(hidden)),
    ),
    GetRowProperties: method("1.9", (wanted) => rowProperties(range, record(wanted))),
  };
}

/** Null when some rows are hidden and some are not. */
function allRowsHidden({ sheet, area }: SheetRange): boolean | null {
  const hidden = [...sheet.hiddenRows].filter((row) => row >= area.top && row <= area.bottom);
  if (hidden.length === 0) return false;
  return hidden.length === rowCount(area) ? true : null;
}

function hideRows({ sheet, area }: SheetRange, hidden: boolean): void {
  for (let row = area.top; row <= area.bottom; row++) {
    if (hidden) sheet.hiddenRows.add(row);
    else sheet.hiddenRows.delete(row);
  }
}

function rowProperties(range: SheetRange, wanted: Record<string, unknown>): object[] {
  const { sheet, area } = range;
  if (isEntireColumn(area)) throw new Violation(`cannot list the rows of ${rangeAddress(range)}`);
  const readers: Record<string, (row: number) => unknown> = {
    rowHidden: (row) => sheet.hiddenRows.has(row),
    rowIndex: (row) => row,
    address: (row) => rangeAddress({ sheet, area: rowOf(area, row) }),
  };
  const names = Object.keys(wanted)
    .filter((name) => wanted[name])
    .map(oneOf(...Object.keys(readers)));
  return rowIndexes(area).map((row) =>
    Object.fromEntries(names.map((name) => [name, readers[name](row)])),
  );
}
