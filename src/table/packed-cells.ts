// A large table as strings and arrays takes five times the memory, and seconds of garbage collection.
import type { Cell } from "./cells";
import { decimalText, scanDecimal, type ScannedDecimal } from "./values/decimal-form";

/** The forms below these are those of decimals in text. */
export const Form = { Number: 254, Listed: 255 } as const;

type Listed = Exclude<Cell, number>;

const PAGE_BITS = 13;
const PAGE_SIZE = 1 << PAGE_BITS;
/** A column with more different texts than this is taken to have few that repeat. */
const MOST_SHARED_TEXTS = 4096;

/**
 * Cells in typed arrays, row after row, so that a short row costs no more than it holds. Each has a
 * number and a form, which says what cell that number stands for. It is plain data, and never changes.
 */
export interface PackedCells {
  /** How many rows. */
  readonly length: number;
  readonly width: number;
  /** The place of each row's first cell, and one more for the end. */
  readonly starts: Uint32Array;
  /** In pages, which need no copying to grow. A page takes half the room while its numbers allow. */
  readonly numbers: readonly (Int32Array | Float64Array)[];
  readonly forms: readonly Uint8Array[];
  /** The cells that are no numbers. Theirs is their index here. */
  readonly listed: readonly Listed[];
}

export function formAt({ forms }: PackedCells, place: number): number {
  return forms[place >>> PAGE_BITS][place & (PAGE_SIZE - 1)];
}

export function numberAt({ numbers }: PackedCells, place: number): number {
  return numbers[place >>> PAGE_BITS][place & (PAGE_SIZE - 1)];
}

export function unpackCell(cells: PackedCells, place: number): Cell {
  const form = formAt(cells, place);
  const number = numberAt(cells, place);
  if (form === Form.Number) return number;
  return form === Form.Listed ? cells.listed[number] : decimalText(number, form);
}

/** Takes a table's rows from the top, and keeps none of their arrays. */
export class CellPacker {
  private readonly starts = [0];
  private readonly numbers: (Int32Array | Float64Array)[] = [];
  private readonly forms: Uint8Array[] = [];
  private readonly listed: Listed[] = [];
  private readonly indexesByColumn: Map<Cell, number>[] = [];
  private readonly scanned: ScannedDecimal = { digits: 0, form: 0 };
  private size = 0;
  private width = 0;

  get cells(): PackedCells {
    const { starts, width, numbers, forms, listed } = this;
    const length = starts.length - 1;
    return { length, width, starts: Uint32Array.from(starts), numbers, forms, listed };
  }

  addRow(row: readonly Cell[]): void {
    const { scanned } = this;
    for (let column = 0; column < row.length; column++) {
      const cell = row[column] ?? null;
      if (typeof cell === "number") this.add(cell, Form.Number);
      else if (typeof cell === "string" && scanDecimal(cell, scanned))
        this.add(scanned.digits, scanned.form);
      else this.addListed(cell, column);
    }
    this.endRow();
  }

  /** Those of the row's `columns` that it has, without making text of them. They ascend. */
  copyRow(source: PackedCells, row: number, columns: ArrayLike<number>): void {
    const start = source.starts[row];
    const length = row < source.length ? source.starts[row + 1] - start : 0;
    for (let at = 0; at < columns.length && columns[at] < length; at++) {
      const form = formAt(source, start + columns[at]);
      const number = numberAt(source, start + columns[at]);
      if (form === Form.Listed) this.addListed(source.listed[number], at);
      else this.add(number, form);
    }
    this.endRow();
  }

  private addListed(cell: Listed, column: number): void {
    const indexes = (this.indexesByColumn[column] ??= new Map());
    const isSharing = indexes.size < MOST_SHARED_TEXTS;
    let index = isSharing ? indexes.get(cell) : undefined;
    if (index === undefined) {
      index = this.listed.push(cell) - 1;
      if (isSharing) indexes.set(cell, index);
    }
    this.add(index, Form.Listed);
  }

  private add(number: number, form: number): void {
    const page = this.size >>> PAGE_BITS;
    const at = this.size++ & (PAGE_SIZE - 1);
    if (at === 0) {
      this.numbers.push(new Int32Array(PAGE_SIZE));
      this.forms.push(new Uint8Array(PAGE_SIZE));
    }
    if (!Object.is(number | 0, number) && this.numbers[page] instanceof Int32Array)
      this.numbers[page] = new Float64Array(this.numbers[page]);
    this.numbers[page][at] = number;
    this.forms[page][at] = form;
  }

  private endRow(): void {
    this.width = Math.max(this.width, this.size - this.starts[this.starts.length - 1]);
    this.starts.push(this.size);
  }
}
