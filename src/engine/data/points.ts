import {
  indexes,
  pickRows,
  type Matrix,
  type PickedRows,
  type WeightedRows,
} from "../../common/matrix";
import { risesStrictly, sortRows } from "./row-order";

interface Pooling {
  picks: Int32Array;
  weights: Float64Array;
  /** How many rows each point stands for. */
  counts: Int32Array;
  /** For each row of the table, its point. */
  pointOf: Int32Array;
}

/**
 * A table's distinct rows, sorted by value, each with the weight of all its copies. Random draws and
 * rounding follow the order in which rows are visited, so the engine sees only these. That makes
 * the answer the same for any order of the rows, and for a weight of 2 as for a row given twice.
 */
export class Points implements PickedRows, WeightedRows {
  private copy?: Matrix;
  private pooling?: Pooling;

  constructor(
    readonly source: Matrix,
    /** Called when the points are first needed, which for some runs is never. */
    private readonly pool: () => Pooling,
    /** `source` is the table itself, and its rows have no weights. */
    readonly isTable = false,
  ) {}

  private get pooled(): Pooling {
    return (this.pooling ??= this.pool());
  }

  get picks(): Int32Array {
    return this.pooled.picks;
  }

  get weights(): Float64Array {
    return this.pooled.weights;
  }

  get counts(): Int32Array {
    return this.pooled.counts;
  }

  get pointOf(): Int32Array {
    return this.pooled.pointOf;
  }

  /** Copied out when it is first asked for. */
  get data(): Matrix {
    return (this.copy ??= pickRows(this.source, this.picks));
  }

  /** For each row of the table, its point's label or number. In a loop of its own, the reads overlap. */
  perRow<Values extends Int32Array | Float64Array>(values: Values): Values {
    const { pointOf } = this;
    const spread =
      values instanceof Int32Array
        ? new Int32Array(pointOf.length)
        : new Float64Array(pointOf.length);
    for (let row = 0; row < pointOf.length; row++) spread[row] = values[pointOf[row]];
    return spread as Values;
  }

  /** The other way round. */
  perPoint(rowLabels: Int32Array): Int32Array {
    const { pointOf } = this;
    const labels = new Int32Array(this.picks.length);
    for (let row = 0; row < pointOf.length; row++) labels[pointOf[row]] = rowLabels[row];
    return labels;
  }

  /** The same points with new values, which may reorder them and make some equal. They own `data`. */
  movedTo(data: Matrix): Points {
    // Most scaling does neither, and then a sort and a copy are spared.
    if (risesStrictly(data)) {
      const same = pointsFrom(data, { ...this.pooled, picks: indexes(data.rows) });
      same.copy = pickRows(data, same.picks, data);
      return same;
    }
    const moved = pooled(data, this.weights);
    const counts = new Int32Array(moved.picks.length);
    this.counts.forEach((count, point) => (counts[moved.pointOf[point]] += count));
    const pointOf = this.pointOf.map((point) => moved.pointOf[point]);
    return pointsFrom(data, { ...moved, counts, pointOf });
  }

  /** A point for every row, for methods that may part equal rows. Those go by weight, load and pin. */
  apart(weights?: Float64Array, loads?: Float64Array, pins?: Int32Array): Points {
    const { pointOf } = this;
    const by = (amounts: ArrayLike<number> | undefined, a: number, b: number): number =>
      amounts ? amounts[a] - amounts[b] : 0;
    const rows = indexes(pointOf.length).sort(
      (a, b) =>
        pointOf[a] - pointOf[b] || by(weights, a, b) || by(loads, a, b) || by(pins, a, b) || a - b,
    );
    const places = new Int32Array(rows.length);
    rows.forEach((row, place) => (places[row] = place));
    return pointsFrom(this.source, {
      picks: rows.map((row) => this.picks[pointOf[row]]),
      weights: Float64Array.from(rows, (row) => weights?.[row] ?? 1),
      counts: rows.map(() => 1),
      pointOf: places,
    });
  }

  /** The points that have weight. A space holds only these, in this order. */
  get weighted(): Int32Array {
    return indexes(this.picks.length).filter((point) => this.weights[point] > 0);
  }

  /** For each point, its place among those; -1 if it has no weight. */
  placesInSpace(): Int32Array {
    const places = new Int32Array(this.picks.length).fill(-1);
    this.weighted.forEach((point, place) => (places[point] = place));
    return places;
  }

  /** How many different values the points with weight have. */
  get distinct(): number {
    let [count, last] = [0, -1];
    this.picks.forEach((pick, point) => {
      if (this.weights[point] === 0 || pick === last) return;
      last = pick;
      count++;
    });
    return count;
  }

  /** The rows of their space, as they first come in the table. */
  get tableOrder(): Int32Array {
    const places = this.placesInSpace();
    const order: number[] = [];
    for (const point of this.pointOf) {
      if (places[point] >= 0) order.push(places[point]);
      places[point] = -1;
    }
    return Int32Array.from(order);
  }
}

export function pointsOf(data: Matrix, weights?: Float64Array): Points {
  return new Points(data, () => pooled(data, weights), !weights);
}

export function pointsFrom(source: Matrix, pooling: Pooling): Points {
  return new Points(source, () => pooling);
}

function pooled(data: Matrix, weights?: Float64Array): Pooling {
  const { order, isRepeat } = sortRows(data);
  const pointOf = new Int32Array(data.rows);
  const counts = new Int32Array(data.rows);
  const sums = new Float64Array(data.rows);
  let points = 0;
  for (let first = 0, end = 1; first < data.rows; first = end++, points++) {
    while (end < data.rows && isRepeat[end]) end++;
    for (let at = first; at < end; at++) pointOf[order[at]] = points;
    counts[points] = end - first;
    sums[points] = weights ? sumOf(weights, order, first, end) : end - first;
    order[points] = order[first];
  }
  const [picks, own] = [order.subarray(0, points), sums.subarray(0, points)];
  return { picks, weights: own, counts: counts.subarray(0, points), pointOf };
}

/** From the lightest, so that the sum is rounded the same way in any order of the rows. */
function sumOf(weights: Float64Array, order: Int32Array, first: number, end: number): number {
  if (end - first === 1) return weights[order[first]];
  const own = Float64Array.from(order.subarray(first, end), (row) => weights[row]);
  return own.sort().reduce((sum, weight) => sum + weight);
}
