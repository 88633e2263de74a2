import { pickRows, type Matrix, type WeightedRows } from "../common/matrix";

/**
 * A table's distinct rows, sorted by value, each with the weight of all its copies. Random draws and
 * rounding follow the order in which rows are visited, so the engine sees only these. That makes
 * the answer the same for any order of the rows, and for a weight of 2 as for a row given twice.
 */
export interface Points extends WeightedRows {
  /** How many rows each point stands for. */
  counts: Int32Array;
  /** For each row of the table, its point. */
  pointOf: Int32Array;
}

export function pointsOf(data: Matrix, weights?: Float64Array): Points {
  const order = new Int32Array(data.rows).map((_, row) => row);
  // Equal rows go by weight, so that their sum is rounded the same way too.
  order.sort((a, b) => compareRows(data, a, b) || (weights ? weights[a] - weights[b] : 0));

  const pointOf = new Int32Array(data.rows);
  const firstRows: number[] = [];
  order.forEach((row, at) => {
    if (at === 0 || compareRows(data, order[at - 1], row) !== 0) firstRows.push(row);
    pointOf[row] = firstRows.length - 1;
  });
  const counts = new Int32Array(firstRows.length);
  const sums = new Float64Array(firstRows.length);
  for (const row of order) {
    counts[pointOf[row]]++;
    sums[pointOf[row]] += weights ? weights[row] : 1;
  }
  const distinct = pickRows(data, firstRows);
  // -0 equals 0, and whichever came first would otherwise stand for both.
  distinct.values.forEach((value, at) => (distinct.values[at] = value + 0));
  return { data: distinct, weights: sums, counts, pointOf };
}

/** The same points with new values, which may reorder them and make some equal. */
export function movePoints(points: Points, data: Matrix): Points {
  const moved = pointsOf(data, points.weights);
  const counts = new Int32Array(moved.data.rows);
  points.counts.forEach((count, point) => (counts[moved.pointOf[point]] += count));
  return { ...moved, counts, pointOf: points.pointOf.map((point) => moved.pointOf[point]) };
}

/** Those with a weight above 0. */
export function pointsThatPull(points: Points): Omit<Points, "pointOf"> {
  if (!points.weights.includes(0)) return points;
  const chosen = Int32Array.from(points.weights.keys()).filter(
    (point) => points.weights[point] > 0,
  );
  return {
    data: pickRows(points.data, chosen),
    weights: Float64Array.from(chosen, (point) => points.weights[point]),
    counts: chosen.map((point) => points.counts[point]),
  };
}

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
