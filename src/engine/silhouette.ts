import { copyOut, reweighted, type WeightedRows } from "../common/matrix";
import type { Steps } from "../common/progress";
import { clusterTotals, total } from "./assignment";
import { distanceSums } from "./distance-sums";
import type { Geometry } from "./geometry";
import { drawEvenly, seededRandom } from "./random";

const EXACT_UP_TO_ROWS = 10_000;
const SAMPLE_ROWS = 5_000;

export interface Silhouette {
  /** Null unless there are at least two clusters, and more rows than clusters. */
  mean: number | null;
  /** Null when every row was used. */
  sampleSize: number | null;
}

export interface LabelledRows extends WeightedRows {
  labels: Int32Array;
  k: number;
  /** The weight of a single row, which is not its own neighbour. */
  unitWeight: number;
}

/** The mean silhouette (Rousseeuw, 1987), in memory that grows only with the rows. */
export function* silhouette(
  rows: LabelledRows,
  geometry: Geometry,
  seed: number,
): Steps<Silhouette> {
  const isSampled = rows.weights.filter((weight) => weight > 0).length > EXACT_UP_TO_ROWS;
  const scored = withoutWeightless(isSampled ? sampled(rows, seed) : rows);
  const mean = yield* meanSilhouette(scored, geometry);
  return { mean, sampleSize: isSampled && mean !== null ? total(scored.weights) : null };
}

/** Even steps through the weights. A row's new weight is how often it was drawn. */
function sampled(rows: LabelledRows, seed: number): LabelledRows {
  const { weights, labels, k } = rows;
  const draws = drawEvenly(weights, SAMPLE_ROWS, seededRandom(seed));

  // A cluster that was missed adds one row, since it may be the neighbour of all the others.
  const met = clusterTotals(labels, draws, k);
  labels.forEach((label, row) => {
    if (met[label] === 0 && weights[row] > 0) met[label] = draws[row] = 1;
  });
  return { ...rows, weights: draws, unitWeight: 1 };
}

function withoutWeightless(rows: LabelledRows): LabelledRows {
  const kept = reweighted({ source: rows.data }, rows.weights);
  return { ...rows, ...copyOut(kept), labels: kept.picks.map((row) => rows.labels[row]) };
}

function* meanSilhouette(rows: LabelledRows, geometry: Geometry): Steps<number | null> {
  const { data, weights, labels, k, unitWeight } = rows;
  if (k < 2 || (k === data.rows && weights.every((weight) => weight <= unitWeight))) return null;

  let sum = 0;
  for (const { row, distances, neighbours } of distanceSums(rows, geometry)) {
    neighbours[labels[row]] += Math.max(weights[row] - unitWeight, 0);
    sum += weights[row] * rowSilhouette(distances, neighbours, labels[row]);
    yield { phase: "scoring", fraction: (row + 1) / data.rows };
  }
  return sum / total(weights);
}

/** A row alone in its cluster scores 0, by Rousseeuw's convention. */
function rowSilhouette(distances: Float64Array, neighbours: Float64Array, own: number): number {
  let nearest = Infinity;
  neighbours.forEach((weight, label) => {
    if (label !== own && weight > 0) nearest = Math.min(nearest, distances[label] / weight);
  });
  const within = distances[own] / neighbours[own];
  return (nearest - within) / Math.max(within, nearest) || 0;
}
