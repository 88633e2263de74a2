import { pickRows, type Matrix } from "../common/matrix";
import type { Steps } from "../common/progress";
import { clusterSizes } from "./assignment";
import type { Geometry } from "./geometry";
import type { Clustering } from "./kmeans";
import { drawSample, seededRandom } from "./random";

const EXACT_UP_TO_ROWS = 10_000;
const SAMPLE_ROWS = 5_000;

export interface Silhouette {
  /** Null unless there are at least two clusters, and more rows than clusters. */
  mean: number | null;
  /** Null when every row was used. */
  sampleSize: number | null;
}

/** The mean silhouette (Rousseeuw, 1987), in memory that grows only with the rows. */
export function* silhouette(
  data: Matrix,
  geometry: Geometry,
  { labels, sizes, valueOrder }: Clustering,
  seed: number,
): Steps<Silhouette> {
  const sampled = data.rows > EXACT_UP_TO_ROWS;
  const rows = sampled ? sampleRows(valueOrder, labels, seed) : valueOrder;
  const rowLabels = rows.map((row) => labels[row]);
  const mean = yield* meanSilhouette(pickRows(data, rows), geometry, rowLabels, sizes.length);
  return { mean, sampleSize: sampled && mean !== null ? rows.length : null };
}

/** A cluster that the draw missed adds one row, since it may be the neighbour of all the others. */
function sampleRows(valueOrder: Int32Array, labels: Int32Array, seed: number): Int32Array {
  const rows = Array.from(drawSample(valueOrder, SAMPLE_ROWS, seededRandom(seed)));
  const met = new Set(rows.map((row) => labels[row]));
  for (const row of valueOrder) {
    if (!met.has(labels[row])) rows.push(row);
    met.add(labels[row]);
  }
  return Int32Array.from(rows);
}

function* meanSilhouette(
  data: Matrix,
  geometry: Geometry,
  labels: Int32Array,
  k: number,
): Steps<number | null> {
  if (k < 2 || k === data.rows) return null;

  const sizes = clusterSizes(labels, k);
  const distanceSums = new Float64Array(k);
  let total = 0;
  for (let row = 0; row < data.rows; row++) {
    sumDistancesByCluster(data, geometry, labels, row, distanceSums);
    total += rowSilhouette(distanceSums, sizes, labels[row]);
    yield { phase: "scoring", fraction: (row + 1) / data.rows };
  }
  return total / data.rows;
}

function sumDistancesByCluster(
  data: Matrix,
  { cost, distance }: Geometry,
  labels: Int32Array,
  row: number,
  sums: Float64Array,
): void {
  sums.fill(0);
  for (let other = 0; other < data.rows; other++) {
    sums[labels[other]] += distance(cost(data, row, data, other));
  }
}

/** A row alone in its cluster scores 0, by Rousseeuw's convention. */
function rowSilhouette(distanceSums: Float64Array, sizes: readonly number[], own: number): number {
  if (sizes[own] === 1) return 0;
  const within = distanceSums[own] / (sizes[own] - 1);
  let between = Infinity;
  sizes.forEach((size, label) => {
    if (label !== own) between = Math.min(between, distanceSums[label] / size);
  });
  return between === within ? 0 : (between - within) / Math.max(within, between);
}
