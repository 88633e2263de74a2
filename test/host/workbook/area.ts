import { Violation } from "../errors";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** A rectangle of cells. Indexes start at 0 and all four edges are inside it. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export const WHOLE_SHEET = areaAt(0, 0, SHEET_ROWS, SHEET_COLUMNS);

export function areaAt(top: number, left: number, rows = 1, columns = 1): Area {
  const area = { top, left, bottom: top + rows - 1, right: left + columns - 1 };
  const onSheet = top >= 0 && left >= 0 && area.bottom < SHEET_ROWS && area.right < SHEET_COLUMNS;
  if (rows < 1 || columns < 1 || !onSheet) {
    throw new Violation(`no range has ${rows} x ${columns} cells at row ${top}, column ${left}`);
  }
  return area;
}

export const rowCount = (area: Area) => area.bottom - area.top + 1;
export const columnCount = (area: Area) => area.right - area.left + 1;
export const cellCount = (area: Area) => rowCount(area) * columnCount(area);

export const isEntireColumn = (area: Area) => rowCount(area) === SHEET_ROWS;
export const isEntireRow = (area: Area) => columnCount(area) === SHEET_COLUMNS;
export const isUnbounded = (area: Area) => isEntireColumn(area) || isEntireRow(area);

export const rowOf = (area: Area, row: number): Area => ({ ...area, top: row, bottom: row });
export const columnOf = (area: Area, column: number): Area => ({
  ...area,
  left: column,
  right: column,
});

export const rowIndexes = (area: Area) => sequence(area.top, rowCount(area));
export const columnIndexes = (area: Area) => sequence(area.left, columnCount(area));

function sequence(first: number, length: number): number[] {
  return Array.from({ length }, (_, offset) => first + offset);
}

export function mapCells<T>(area: Area, read: (row: number, column: number) => T): T[][] {
  const columns = columnIndexes(area);
  return rowIndexes(area).map((row) => columns.map((column) => read(row, column)));
}

export function forEachCell(area: Area, visit: (row: number, column: number) => void): void {
  for (let row = area.top; row <= area.bottom; row++) {
    for (let column = area.left; column <= area.right; column++) visit(row, column);
  }
}

export function intersection(a: Area, b: Area): Area | undefined {
  const top = Math.max(a.top, b.top);
  const left = Math.max(a.left, b.left);
  const bottom = Math.min(a.bottom, b.bottom);
  const right = Math.min(a.right, b.right);
  return top <= bottom && left <= right ? { top, left, bottom, right } : undefined;
}

export function boundingArea(a: Area, b: Area): Area {
  return {
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  };
}

export function contains(outer: Area, inner: Area): boolean {
  return cellCount(boundingArea(outer, inner)) === cellCount(outer);
}
