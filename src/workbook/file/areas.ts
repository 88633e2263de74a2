import type { Area } from "../../table/address";
import { cellAt, rowLength, showsNumber, type CellStore } from "../../table/cell-store";

/** As Excel's used range: the smallest rectangle around the values in `within`; null for none. */
export function usedPart(cells: CellStore, within: Area): Area | null {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  const end = Math.min(cells.length, within.row + within.rows);
  for (let row = within.row; row < end; row++) {
    let first = within.column;
    let last = Math.min(rowLength(cells, row), within.column + within.columns) - 1;
    while (first <= last && !isFilled(cells, row, first)) first++;
    if (first > last) continue;
    while (last > right && !isFilled(cells, row, last)) last--;
    top = Math.min(top, row);
    left = Math.min(left, first);
    bottom = row;
    right = Math.max(right, last);
  }
  return bottom < 0 ? null : areaBetween(top, left, bottom, right);
}

/** As Excel's current region: the rectangle grows until empty cells enclose it. */
export function regionAround(cells: CellStore, cell: Area): Area {
  let [top, left, bottom, right] = [cell.row, cell.column, cell.row, cell.column];
  const rowHasValue = (row: number): boolean =>
    someBetween(left - 1, right + 1, (column) => isFilled(cells, row, column));
  const columnHasValue = (column: number): boolean =>
    someBetween(top - 1, bottom + 1, (row) => isFilled(cells, row, column));

  for (;;) {
    if (rowHasValue(bottom + 1)) bottom++;
    else if (rowHasValue(top - 1)) top--;
    else if (columnHasValue(right + 1)) right++;
    else if (columnHasValue(left - 1)) left--;
    else return areaBetween(top, left, bottom, right);
  }
}

function isFilled(cells: CellStore, row: number, column: number): boolean {
  return showsNumber(cells, row, column) || (cellAt(cells, row, column) ?? "") !== "";
}

function someBetween(first: number, last: number, holds: (index: number) => boolean): boolean {
  for (let index = first; index <= last; index++) if (holds(index)) return true;
  return false;
}

function areaBetween(top: number, left: number, bottom: number, right: number): Area {
  return { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}
