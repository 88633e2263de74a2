// A number for each row's cells, by which the row is known again without keeping the table.
import type { Cell, Cells } from "./cells";

/** Two hashes of 32 bits, of which 52 are kept: two rows that differ all but never agree. */
const PRIMES = { low: 0x9e3779b1, high: 0x85ebca77 };

const number = new Float64Array(1);
const words = new Int32Array(number.buffer);

/** Takes a table's rows a slice at a time, and marks both its rows and its columns. */
export class Fingerprinter {
  private readonly along: LineMarker;
  private readonly across: LineMarker;

  constructor(isTurned: boolean) {
    [this.along, this.across] = [new LineMarker(isTurned), new LineMarker(!isTurned)];
  }

  add(rows: Cells): void {
    this.along.add(rows);
    this.across.add(rows);
  }

  get marks(): { fingerprints: Float64Array; crossFingerprints: Float64Array } {
    return { fingerprints: this.along.fingerprints, crossFingerprints: this.across.fingerprints };
  }
}

/** Where it `isTurned`, it is the columns that are marked. */
class LineMarker {
  private readonly low: number[] = [];
  private readonly high: number[] = [];
  private rows = 0;

  constructor(private readonly isTurned: boolean) {}

  add(rows: Cells): void {
    for (const cells of rows) {
      cells.forEach((cell, column) => this.addCell(this.isTurned ? column : this.rows, cell));
      this.rows++;
    }
  }

  get fingerprints(): Float64Array {
    const { low, high } = this;
    // `Float64Array.from` would stall the pane on a full sheet.
    return new Float64Array(low.length).map(
      (_, at) => (low[at] >>> 0) + (high[at] >>> 12) * 2 ** 32,
    );
  }

  private addCell(line: number, cell: Cell): void {
    if (typeof cell === "number") {
      number[0] = cell;
      this.mix(line, words[0]);
      return this.mix(line, words[1]);
    }
    const text = String(cell ?? "");
    this.mix(line, ~text.length);
    for (let at = 0; at < text.length; at++) this.mix(line, text.charCodeAt(at));
  }

  private mix(line: number, word: number): void {
    const low = Math.imul((this.low[line] ?? 1) ^ word, PRIMES.low);
    const high = Math.imul((this.high[line] ?? 1) + word, PRIMES.high);
    this.low[line] = low ^ (low >>> 15);
    this.high[line] = high ^ (high >>> 13);
  }
}
