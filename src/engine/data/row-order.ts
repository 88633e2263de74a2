import { indexes, type Matrix } from "../../common/matrix";

/** Fewer rows are sorted by insertion. */
const FEWEST_FOR_BUCKETS = 24;
/** So many buckets fit the processor's cache. */
const MOST_BUCKETS = 4096;
/** Values that are spread over many powers of ten defeat even buckets. */
const MOST_ROUNDS = 6;

/** A missing value comes after all others. */
export function compareRows({ values, columns }: Matrix, a: number, b: number): number {
  for (let j = 0; j < columns; j++) {
    const first = values[a * columns + j];
    const second = values[b * columns + j];
    if (first === second) continue;
    const difference = first - second || Number(Number.isNaN(first)) - Number(Number.isNaN(second));
    if (difference !== 0) return difference;
  }
  return 0;
}

export function risesStrictly(data: Matrix): boolean {
  for (let row = 1; row < data.rows; row++)
    if (!(compareRows(data, row - 1, row) < 0)) return false;
  return true;
}

/** The rows, in the order of `compareRows`, and which of them equal the one before. */
export function sortRows(data: Matrix): { order: Int32Array; isRepeat: Uint8Array } {
  const sorter = new RowSorter(data);
  sorter.sortFromColumn(0, data.rows, 0);
  return { order: sorter.order, isRepeat: sorter.isRepeat };
}

/** A bucket sort, one column at a time, which takes time in proportion to the rows. */
class RowSorter {
  readonly order: Int32Array;
  readonly isRepeat: Uint8Array;
  /** For each place in `order`, its row's value in the column that is being sorted. */
  private readonly keys: Float64Array;
  private readonly spareOrder: Int32Array;
  private readonly spareKeys: Float64Array;

  constructor(private readonly data: Matrix) {
    this.order = indexes(data.rows);
    this.isRepeat = new Uint8Array(data.rows);
    this.keys = new Float64Array(data.rows);
    this.spareOrder = new Int32Array(data.rows);
    this.spareKeys = new Float64Array(data.rows);
  }

  /** The rows from `start` to `end` are equal in the columns before `column`. */
  sortFromColumn(start: number, end: number, column: number): void {
    const { data, keys } = this;
    // A list and not recursion, since rows may agree in thousands of columns.
    const pending = [[start, end, column]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [from, to, j] = next;
      if (j === data.columns) {
        this.isRepeat.fill(1, from + 1, to);
        continue;
      }
      this.loadKeys(from, to, j);
      this.sortByKey(from, to, 0);
      for (let first = from, at = from + 1; at <= to; at++) {
        if (at < to && keys[at] === keys[first]) continue;
        if (at - first > 1) pending.push([first, at, j + 1]);
        first = at;
      }
    }
  }

  private loadKeys(start: number, end: number, column: number): void {
    const {
      data: { values, columns },
      order,
      keys,
    } = this;
    for (let at = start; at < end; at++) {
      const value = values[order[at] * columns + column];
      keys[at] = Number.isNaN(value) ? Number.MAX_VALUE / 4 : value;
    }
  }

  private sortByKey(start: number, end: number, round: number): void {
    if (end - start < FEWEST_FOR_BUCKETS) return this.sortByInsertion(start, end);
    if (round === MOST_ROUNDS) return this.sortByComparison(start, end);
    const ends = this.distribute(start, end);
    if (!ends) return;
    for (let bucket = 0, from = start; bucket < ends.length; from = ends[bucket++]) {
      if (ends[bucket] - from >= FEWEST_FOR_BUCKETS) this.sortByKey(from, ends[bucket], round + 1);
    }
    this.sortByInsertion(start, end);
  }

  /** Into buckets of even width. Gives where each ends; null if all the keys are equal. */
  private distribute(start: number, end: number): Int32Array | null {
    const { order, keys, spareOrder, spareKeys } = this;
    let [lowest, highest] = [Infinity, -Infinity];
    for (let at = start; at < end; at++) {
      if (keys[at] < lowest) lowest = keys[at];
      if (keys[at] > highest) highest = keys[at];
    }
    if (lowest === highest) return null;

    const buckets = Math.min(end - start, MOST_BUCKETS);
    const perUnit = Math.min((buckets - 0.5) / (highest - lowest), Number.MAX_VALUE);
    const places = new Int32Array(buckets + 1);
    for (let at = start; at < end; at++) places[(((keys[at] - lowest) * perUnit) | 0) + 1]++;
    places[0] = start;
    for (let bucket = 0; bucket < buckets; bucket++) places[bucket + 1] += places[bucket];
    for (let at = start; at < end; at++) {
      const to = places[((keys[at] - lowest) * perUnit) | 0]++;
      spareOrder[to] = order[at];
      spareKeys[to] = keys[at];
    }
    order.set(spareOrder.subarray(start, end), start);
    keys.set(spareKeys.subarray(start, end), start);
    return places;
  }

  private sortByInsertion(start: number, end: number): void {
    const { order, keys } = this;
    for (let at = start + 1; at < end; at++) {
      const key = keys[at];
      const row = order[at];
      let to = at;
      for (; to > start && keys[to - 1] > key; to--) {
        keys[to] = keys[to - 1];
        order[to] = order[to - 1];
      }
      keys[to] = key;
      order[to] = row;
    }
  }

  private sortByComparison(start: number, end: number): void {
    const [order, keys] = [this.order.slice(start, end), this.keys.slice(start, end)];
    indexes(end - start)
      .sort((a, b) => keys[a] - keys[b])
      .forEach((from, at) => {
        this.order[start + at] = order[from];
        this.keys[start + at] = keys[from];
      });
  }
}
