import { pickRows, type Matrix, type PickedRows, type WeightedRows } from "../common/matrix";
import { sortRows } from "./row-order";

/**
 * A table's distinct rows, sorted by value, each with the weight of all its copies. Random draws and
 * rounding follow the order in which rows are visited, so the engine sees only these. That makes
 * the answer the same for any order of the rows, and for a weight of 2 as for a row given twice.
 */
export class Points implements PickedRows, WeightedRows {
  private copy?: Matrix;

  constructor(
    readonly source: Matrix,
    readonly picks: Int32Array,
    readonly weights: Float64Array,
    /** How many rows each point stands for. */
    readonly counts: Int32Array,
    /** For each row of the table, its point. */
    readonly pointOf: Int32Array,
  ) {}

  /** Copied out when it is first asked for. */
  get data(): Matrix {
    return (this.copy ??= pickRows(this.source, this.picks));
  }

  /** The same points with new values, which may reorder them and make some equal. */
  movedTo(data: Matrix): Points {
    const moved = pointsOf(data, this.weights);
    const counts = new Int32Array(moved.picks.length);
    this.counts.forEach((count, point) => (counts[moved.pointOf[point]] += count));
    const pointOf = this.pointOf.map((point) => moved.pointOf[point]);
    return new Points(data, moved.picks, moved.weights, counts, pointOf);
  }
}

export function pointsOf(data: Matrix, weights?: Float64Array): Points {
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
  return new Points(
    data,
    order.subarray(0, points),
    sums.subarray(0, points),
    counts.subarray(0, points),
    pointOf,
  );
}

/** From the lightest, so that the sum is rounded the same way in any order of the rows. */
function sumOf(weights: Float64Array, order: Int32Array, first: number, end: number): number {
  if (end - first === 1) return weights[order[first]];
  const own = Float64Array.from(order.subarray(first, end), (row) => weights[row]);
  return own.sort().reduce((sum, weight) => sum + weight);
}
