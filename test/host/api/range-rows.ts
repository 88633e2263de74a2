import { Violation } from "../errors";
import { formatArea } from "../workbook/address";
import { areaAt, columnCount, isEntireColumn, rowCount, rowIndexes, rowOf } from "../workbook/area";
import { type SheetRange, rangeAddress } from "../workbook/sheet";
import { ApiObject, type Members, method, property } from "./api-object";
import { flag, oneOf, record } from "./checks";

/** The members of a range that are about hidden rows and columns. */
export function rowMembers(range: SheetRange): Members {
  return {
    RowHidden: property(
      "1.2",
      () => allRowsHidden(range),
      (hidden) => hideRows(range, flag(hidden)),
    ),
    ColumnHidden: property("1.2", () => allColumnsHidden(range)),
    GetVisibleView: method("1.3", () => visibleViewObject(range)),
    GetRowProperties: method("1.9", (wanted) => rowProperties(range, record(wanted))),
  };
}

/** Null when some rows are hidden and some are not. */
function allRowsHidden({ sheet, area }: SheetRange): boolean | null {
  const hidden = [...sheet.hiddenRows].filter((row) => row >= area.top && row <= area.bottom);
  if (hidden.length === 0) return false;
  return hidden.length === rowCount(area) ? true : null;
}

function allColumnsHidden(range: SheetRange): boolean | null {
  const visible = visibleColumns(range).length;
  return visible === columnCount(range.area) ? false : visible === 0 || null;
}

function visibleColumns({ sheet, area }: SheetRange): number[] {
  const columns = Array.from({ length: columnCount(area) }, (_, offset) => area.left + offset);
  return columns.filter((column) => !sheet.hiddenColumns.has(column));
}

/** What a view of no cells gives is not documented, so the add-in must not ask for one. */
function visibleViewObject(range: SheetRange): ApiObject {
  const rows = rowIndexes(range.area).filter((row) => !range.sheet.hiddenRows.has(row));
  const columns = visibleColumns(range);
  if (rows.length * columns.length === 0) throw new Violation(`${rangeAddress(range)} is hidden`);
  return new ApiObject("RangeView", {
    CellAddresses: property("1.3", () =>
      rows.map((row) => columns.map((column) => formatArea(areaAt(row, column)))),
    ),
  });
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
