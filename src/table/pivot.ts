import { cellAt, rowAt } from "./cell-store";
import type { Cell } from "./cells";
import { cellKey } from "./names";
import type { RowRoles } from "./rows/find-rows";
import { isAggregate, isGrandTotal, isRowLabels, isSubtotal } from "./rows/pivot-captions";
import type { ParsedGrid } from "./values/parse-grid";
import { hasValue, Holds } from "./values/parsed-column";

const TOLERANCE = 1e-9;

export interface Pivot {
  /** The column that names the rows; null for a plain table that only has a Grand Total. */
  rowLabels: number | null;
  /** The columns that sum up others. */
  totals: number[];
  /** Its cells are sums or counts, so that a blank one is none. */
  blanksAreZero: boolean;
}

export function findPivot(grid: ParsedGrid, rows: RowRoles): Pivot {
  const { headerRow, headingRows, tableRows } = rows;
  const none = { rowLabels: null, totals: [], blanksAreZero: false };
  if (headerRow === null || tableRows.length === 0) return none;
  const { cells, parsed } = grid;
  const headingsOf = (column: number): Cell[] =>
    headingRows.map((row) => cellAt(cells, row, column));
  const [first, ...others] = [...parsed.keys()].filter(
    (column) => !rows.otherColumns.includes(column) && headingsOf(column).some(cellKey),
  );
  if (others.length === 0) return none;

  const grandTotal = others.find((column) => headingsOf(column).some(isGrandTotal));
  const [above, below] = [
    rowAt(cells, headingRows[0] - 1),
    rowAt(cells, tableRows[tableRows.length - 1] + 1),
  ];
  const corner = cellAt(cells, headerRow, first);
  const isPivot =
    isRowLabels(corner) ||
    isAggregate(above[first]) ||
    (grandTotal !== undefined && isGrandTotal(below[first])) ||
    (!isAggregate(corner) &&
      others.every((column) => isAggregate(cellAt(cells, headerRow, column))));

  const sumsAGroup = (column: number): boolean =>
    !cellKey(cellAt(cells, headerRow, column)) && headingsOf(column).some(isSubtotal);
  const totals = others.filter(
    (column) => column === grandTotal || (isPivot && sumsAGroup(column)),
  );
  const parts = others.filter((column) => !totals.includes(column));
  const addsUp = (columns: number[]): boolean =>
    grandTotal !== undefined && columns.length > 1 && sumsTo(grid, tableRows, columns, grandTotal);
  // In a list of orders, Grand Total is the one amount that there is.
  if (!isPivot) return addsUp(parts) || addsUp([first, ...parts]) ? { ...none, totals } : none;

  const hasBlanks = parts.some((column) =>
    tableRows.some(
      (row) =>
        parsed[column].holds[row] === Holds.Blank &&
        hasValue(parsed[grandTotal ?? column].holds[row]),
    ),
  );
  return { rowLabels: first, totals, blanksAreZero: hasBlanks && addsUp(parts) };
}

function sumsTo(
  { parsed }: ParsedGrid,
  rows: readonly number[],
  parts: readonly number[],
  total: number,
): boolean {
  return rows.every((row) => {
    const values = parts.map((column) => parsed[column].numbers[row] || 0);
    const size = values.reduce((sum, value) => sum + Math.abs(value), 0);
    const rest = values.reduce((left, value) => left - value, parsed[total].numbers[row] || 0);
    // A copy may hold the values as they were shown, each rounded to a whole number.
    return Math.abs(rest) <= Math.max(TOLERANCE * size, Math.min(parts.length / 2, size / 1_000));
  });
}
