// The one way to read a table's cells, whether they came as arrays or were packed on their way in.
import { indexes } from "../common/matrix";
import { isBlank, type Cell, type Cells, type Hints } from "./cells";
import { CellPacker, Form, formAt, numberAt, unpackCell, type PackedCells } from "./packed-cells";
import { decimalsOf, decimalValue, hasComma } from "./values/decimal-form";

/** Either has a `length`, which counts its rows. */
export type CellStore = Cells | PackedCells;

/** Takes a table's next rows. */
export type RowSink<Store = CellStore> = (rows: Store) => void | Promise<void>;

/** Hands over a table's rows as they are read, so that the page never holds a full sheet. */
export type Feed = (take: RowSink) => Promise<Hints>;

export function isPacked(cells: CellStore): cells is PackedCells {
  return !Array.isArray(cells);
}

export function widthOf(cells: CellStore): number {
  if (isPacked(cells)) return cells.width;
  return cells.reduce((widest, row) => Math.max(widest, row.length), 0);
}

/** 0 for a row that is not there. */
export function rowLength(cells: CellStore, row: number): number {
  if (!(row >= 0 && row < cells.length)) return 0;
  return isPacked(cells) ? cells.starts[row + 1] - cells.starts[row] : cells[row].length;
}

/** Null for a cell that is not there. */
export function cellAt(cells: CellStore, row: number, column: number): Cell {
  if (!isPacked(cells)) return cells[row]?.[column] ?? null;
  const place = placeOf(cells, row, column);
  return place < 0 ? null : unpackCell(cells, place);
}

/** Whether it holds a number, or is known to hold one as text. It spares making that text. */
export function showsNumber(cells: CellStore, row: number, column: number): boolean {
  if (!isPacked(cells)) return typeof cells[row]?.[column] === "number";
  const place = placeOf(cells, row, column);
  return place >= 0 && formAt(cells, place) !== Form.Listed;
}

/**
 * A short cut past text such as "-12.50", with at most 15 digits and no padding: its number.
 * `withComma` takes "-12,50" instead. NaN says only that `cellAt` must be asked.
 */
export function plainNumberAt(
  cells: CellStore,
  row: number,
  column: number,
  withComma = false,
): number {
  if (!isPacked(cells)) return NaN;
  const place = placeOf(cells, row, column);
  if (place < 0) return NaN;
  const form = formAt(cells, place);
  const isPlain = form < Form.Number && (decimalsOf(form) === 0 || hasComma(form) === withComma);
  return isPlain ? decimalValue(numberAt(cells, place), form) : NaN;
}

/** A row of arrays is given as it is, holes and all. */
export function rowAt(cells: CellStore, row: number): readonly Cell[] {
  if (!isPacked(cells)) return cells[row] ?? [];
  const values: Cell[] = [];
  const length = rowLength(cells, row);
  for (let column = 0; column < length; column++)
    values.push(unpackCell(cells, cells.starts[row] + column));
  return values;
}

export function* rowsOf(cells: CellStore): Generator<readonly Cell[]> {
  for (let row = 0; row < cells.length; row++) yield rowAt(cells, row);
}

/** The first `rows` as arrays. They should be few, since they take all the memory that packing saved. */
export function unpacked(cells: CellStore, rows = cells.length): Cells {
  return Array.from({ length: Math.min(rows, cells.length) }, (_, row) => rowAt(cells, row));
}

export function hasFilledCell(cells: CellStore): boolean {
  for (const row of rowsOf(cells)) if (!row.every(isBlank)) return true;
  return false;
}

/** Packed cells stay packed. */
export function mapRows(
  cells: CellStore,
  change: (values: readonly Cell[], row: number) => readonly Cell[],
): CellStore {
  const { length } = cells;
  if (!isPacked(cells)) return Array.from({ length }, (_, row) => change(rowAt(cells, row), row));
  const packer = new CellPacker();
  for (let row = 0; row < length; row++) packer.addRow(change(rowAt(cells, row), row));
  return packer.cells;
}

/** Both ascend. A short row stays short: filling it up could take far more memory than its file does. */
export function pickCells(
  cells: CellStore,
  rows: readonly number[],
  columns: readonly number[],
): CellStore {
  if (!isPacked(cells)) return rows.map((row) => pickFrom(rowAt(cells, row), columns));
  const isAll = (lines: readonly number[], length: number): boolean =>
    lines.length === length && lines[length - 1] === length - 1;
  if (isAll(rows, cells.length) && isAll(columns, cells.width)) return cells;
  return packRows(cells, rows, columns);
}

/** Whole rows at a time, of about so many cells. */
export function* slicesOf(cells: CellStore, size: number): Generator<CellStore> {
  const columns = indexes(widthOf(cells));
  const step = Math.ceil(size / (columns.length || 1));
  for (let first = 0; first < cells.length; first += step) {
    if (!isPacked(cells)) yield cells.slice(first, first + step);
    else
      yield packRows(
        cells,
        indexes(Math.min(step, cells.length - first)).map((row) => first + row),
        columns,
      );
  }
}

/** Joins a table's slices. One that comes whole is kept as it is, and any other is packed as it comes. */
export class SliceJoiner {
  private first?: CellStore;
  private packer?: CellPacker;

  get cells(): CellStore {
    return this.packer?.cells ?? this.first ?? [];
  }

  add(slice: CellStore): void {
    if (!this.first && !this.packer) return void (this.first = slice);
    this.packer ??= new CellPacker();
    if (this.first) packInto(this.packer, this.first);
    this.first = undefined;
    packInto(this.packer, slice);
  }
}

export function feedOf({ cells, hints }: { cells: CellStore; hints: Hints }): Feed {
  return async (take) => {
    await take(cells);
    return hints;
  };
}

function packRows(
  cells: PackedCells,
  rows: Iterable<number>,
  columns: ArrayLike<number>,
): PackedCells {
  const packer = new CellPacker();
  for (const row of rows) packer.copyRow(cells, row, columns);
  return packer.cells;
}

function packInto(packer: CellPacker, cells: CellStore): void {
  if (!isPacked(cells)) return cells.forEach((row) => packer.addRow(row));
  const columns = indexes(cells.width);
  for (let row = 0; row < cells.length; row++) packer.copyRow(cells, row, columns);
}

function pickFrom(row: readonly Cell[], columns: readonly number[]): Cell[] {
  const cells: Cell[] = [];
  for (const column of columns) {
    if (column >= row.length) break;
    cells.push(row[column] ?? null);
  }
  return cells;
}

/** -1 for a cell that is not there. */
function placeOf(cells: PackedCells, row: number, column: number): number {
  return column >= 0 && column < rowLength(cells, row) ? cells.starts[row] + column : -1;
}
