import { emptyMatrix, indexes, rowOf, type Matrix, type WeightedRows } from "../../common/matrix";
import { total } from "../assignment";
import { means } from "../data/means";
import { extentOf, writeDirection, type Shape } from "./directions";
import { remembering, type Geometry } from "./geometry";

const MOST_ALIGNMENTS = 50;
const SAME_RANK = 1e-12;

/**
 * A centre points the mean way of its rows' unit vectors, which minimises 1 - cosine. It is given
 * their mean level and size, so that it reads like a row. Where signs are ignored, rows that point
 * away from it are turned round first, or they would cancel.
 */
export function shapeCentres(
  shape: Shape,
  weights: Float64Array,
  ignoresSign: boolean,
): Required<Pick<Geometry, "centres" | "onSphere">> {
  const partsOf = remembering((data) => takenApart(shape, data, weights));
  const onSphere = (data: Matrix): Matrix => partsOf(data).units;

  const centres: Geometry["centres"] = (rows, labels, k, before) => {
    const units = { data: onSphere(rows.data), weights: rows.weights };
    const directions = ignoresSign
      ? alignedMeans(units, labels, k, before && onSphere(before))
      : signedMeans(units, labels, k);
    const extents = means({ data: partsOf(rows.data).extents, weights: rows.weights }, labels, k);
    // A column of weight 0 has no part in the direction, and shows its mean.
    const middles = weights.includes(0) ? means(rows, labels, k) : emptyMatrix(k, weights.length);
    for (let label = 0; label < k; label++) {
      const direction = rowOf(directions, label);
      const length = Math.sqrt(dot(direction, 0, direction, 0, weights.length));
      const [level, size] = rowOf(extents, label);
      const isFlat = direction[weights.length] >= length;
      const offsets = weights.map(
        (weight, j) => weight && direction[j] / length / Math.sqrt(weight),
      );
      if (shape === "ranks") restoreTies(offsets);
      rowOf(middles, label).forEach((_, j, centre) => {
        if (weights[j] > 0) centre[j] = isFlat ? level : level + size * offsets[j];
      });
    }
    return middles;
  };
  return { centres, onSphere };
}

/** Rounding parts equal mean ranks, and ranking the centre would make a whole step of that. */
function restoreTies(values: Float64Array): void {
  const rising = indexes(values.length).sort((a, b) => values[a] - values[b]);
  const range = values[rising[rising.length - 1]] - values[rising[0]];
  for (let at = 1; at < rising.length; at++) {
    const below = values[rising[at - 1]];
    if (values[rising[at]] - below < SAME_RANK * range) values[rising[at]] = below;
  }
}

/** A row with gaps has a direction among the columns that it has, shortened for those it lacks. */
function takenApart(
  shape: Shape,
  data: Matrix,
  allWeights: Float64Array,
): { units: Matrix; extents: Matrix } {
  const [units, extents] = [emptyMatrix(data.rows, data.columns + 1), emptyMatrix(data.rows, 2)];
  const allWeight = total(allWeights);
  for (let row = 0; row < data.rows; row++) {
    const [given, unit] = [rowOf(data, row), rowOf(units, row)];
    const isWhole = !given.some(Number.isNaN);
    const weights = isWhole ? allWeights : allWeights.map((w, j) => (isNaN(given[j]) ? 0 : w));
    const values = isWhole ? given : given.map((value) => value || 0);
    const share = Math.sqrt(total(weights) / allWeight);
    const { level, size } = extentOf(shape, values, weights);
    rowOf(extents, row).set([level, size && size / share]);
    writeDirection(shape, values, weights, unit);
    if (!isWhole) given.forEach((value, j) => (unit[j] = isNaN(value) ? NaN : unit[j] * share));
  }
  return { units, extents };
}

/** Of the values present; 0 where there are none. A flat row is never turned. */
function signedMeans(
  { data: { values, rows, columns }, weights }: WeightedRows,
  labels: Int32Array,
  k: number,
  signs?: Int8Array,
): Matrix {
  const sums = emptyMatrix(k, columns);
  const [totals, lacking] = [new Float64Array(k), new Float64Array(k * columns)];
  for (let row = 0; row < rows; row++) {
    const weight = weights[row];
    const signed = signs ? signs[row] * weight : weight;
    totals[labels[row]] += weight;
    for (let j = 0, to = labels[row] * columns; j < columns; j++, to++) {
      const value = values[row * columns + j];
      if (Number.isNaN(value)) lacking[to] += weight;
      else sums.values[to] += signed * value;
    }
  }
  sums.values.forEach((sum, at, all) => {
    all[at] = sum && sum / (totals[Math.floor(at / columns)] - lacking[at]);
  });
  return sums;
}

/** Turns rows towards the mean and takes it again, until none turns. Most rows keep their sign. */
function alignedMeans(units: WeightedRows, labels: Int32Array, k: number, before?: Matrix): Matrix {
  const { values, rows, columns } = units.data;
  const signs = new Int8Array(rows);
  let directions = before ?? firstShapes(units.data, labels, k);
  for (let round = 0, hasTurned = true; hasTurned && round < MOST_ALIGNMENTS; round++) {
    hasTurned = false;
    for (let row = 0; row < rows; row++) {
      const agreement = dot(
        values,
        row * columns,
        directions.values,
        labels[row] * columns,
        columns,
      );
      const sign = agreement < 0 ? -1 : 1;
      hasTurned ||= sign !== signs[row];
      signs[row] = sign;
    }
    if (hasTurned) directions = signedMeans(units, labels, k, signs);
  }

  const votes = new Float64Array(k);
  signs.forEach((sign, row) => (votes[labels[row]] += sign * units.weights[row]));
  votes.forEach((vote, label) => {
    const direction = rowOf(directions, label).subarray(0, -1);
    if (vote < 0) direction.set(direction.map((value) => -value));
  });
  return directions;
}

function firstShapes(units: Matrix, labels: Int32Array, k: number): Matrix {
  const shapes = emptyMatrix(k, units.columns);
  for (let row = units.rows - 1; row >= 0; row--) {
    const unit = rowOf(units, row);
    if (unit[units.columns - 1] === 0) rowOf(shapes, labels[row]).set(unit);
  }
  return shapes;
}

/** Over the values present. */
export function dot(
  a: Float64Array,
  fromA: number,
  b: Float64Array,
  fromB: number,
  length: number,
): number {
  let sum = 0;
  for (let j = 0; j < length; j++) sum += a[fromA + j] * b[fromB + j] || 0;
  return sum;
}
