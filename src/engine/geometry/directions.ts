// A row as a unit vector, so that a cosine or a correlation is a matter of plain distance.

/** Rows with gaps are ranked anew for each pair, and up to here insertion beats the built-in sort. */
const MOST_INSERTED = 128;

/** What is left of a row: its proportions, its rise and fall, or the order of its values. */
export type Shape = "proportions" | "deviations" | "ranks";

/** A row is its level, plus its size times its direction. */
export interface Extent {
  level: number;
  size: number;
}

/**
 * Writes one number more than there are values. That last is 1 for a flat row, which has no
 * direction, and so lies at a right angle to every row that has one.
 */
export function writeDirection(
  shape: Shape,
  given: Float64Array,
  weights: Float64Array,
  unit: Float64Array,
): void {
  const values = shape === "ranks" ? midRanks(given, weights, unit) : given;
  const { level, size } = extentOf(shape, values, weights);
  for (let j = 0; j < values.length; j++) {
    unit[j] = size && ((values[j] - level) / size) * Math.sqrt(weights[j]);
  }
  unit[values.length] = size ? 0 : 1;
}

export function extentOf(shape: Shape, values: Float64Array, weights: Float64Array): Extent {
  const level = shape === "proportions" ? 0 : meanOf(values, weights);
  // In units of the largest deviation, the squares neither overflow nor vanish.
  let largest = 0;
  for (let j = 0; j < values.length; j++) {
    if (weights[j] > 0) largest = Math.max(largest, Math.abs(values[j] - level));
  }
  let squares = 0;
  for (let j = 0; largest > 0 && j < values.length; j++) {
    const share = (values[j] - level) / largest;
    if (weights[j] > 0) squares += weights[j] * share * share;
  }
  return { level, size: largest * Math.sqrt(squares) };
}

/** From one of the values, so that the mean of a flat row is exactly its value. */
function meanOf(values: Float64Array, weights: Float64Array): number {
  let [anchor, offsets, weight] = [0, 0, 0];
  for (let j = 0; j < values.length; j++) {
    if (weight === 0) anchor = values[j];
    offsets += weights[j] * (values[j] - anchor);
    weight += weights[j];
  }
  return weight && anchor + offsets / weight;
}

/** A column of weight 2 takes up two ranks. They are written over the first of the `ranks`. */
function midRanks(values: Float64Array, weights: Float64Array, ranks: Float64Array): Float64Array {
  const order = risingOrder(values);
  for (let first = 0, below = 0; first < order.length;) {
    const end = endOfTie(values, order, first);
    let weight = 0;
    for (let at = first; at < end; at++) weight += weights[order[at]];
    for (; first < end; first++) ranks[order[first]] = below + weight / 2;
    below += weight;
  }
  return ranks.subarray(0, values.length);
}

/** The columns from the lowest value, and equal ones in their order. */
export function risingOrder(values: Float64Array): number[] {
  if (values.length > MOST_INSERTED)
    return [...values.keys()].sort((a, b) => values[a] - values[b]);
  const order: number[] = [];
  for (let j = 0; j < values.length; j++) {
    let at = j;
    for (; at > 0 && values[order[at - 1]] > values[j]; at--) order[at] = order[at - 1];
    order[at] = j;
  }
  return order;
}

/** The place in `order` past the values that equal the one at `first`. */
export function endOfTie(values: Float64Array, order: readonly number[], first: number): number {
  let end = first + 1;
  while (end < order.length && values[order[end]] === values[order[first]]) end++;
  return end;
}
