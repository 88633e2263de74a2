import type { Matrix, WeightedRows } from "../../common/matrix";
import { clusterTotals, type Assignment } from "../assignment";
import type { Points } from "../data/points";
import type { Geometry } from "../geometry/geometry";
import { NOISE, type Labelling } from "../labelling";

/** Rows in their clusters: what every score is about. */
export interface Partition extends WeightedRows, Assignment {
  centres: Matrix;
  geometry: Geometry;
  /** The weight of a single row. */
  unitWeight: number;
}

/** Scores of separation need two clusters, and more rows than clusters. */
export function canBeScored(partition: Partition): boolean {
  const { weights, unitWeight } = partition;
  const k = occupiedClusters(partition).length;
  let rows = 0;
  for (let at = 0; at < weights.length && rows <= k; at++) {
    if (weights[at] > 0) rows += weights[at] > unitWeight ? 2 : 1;
  }
  return k >= 2 && rows > k;
}

/** A cluster that was kept though it is empty has no part in any score. */
export function occupiedClusters({ labels, weights, centres }: Partition): number[] {
  const totals = clusterTotals(labels, weights, centres.rows);
  return [...totals.keys()].filter((label) => totals[label] > 0);
}

/** From the labels of the table's rows. Noise has no weight here, and so no part in anything. */
export function labelledPoints(points: Points, rowLabels: Int32Array): WeightedRows & Labelling {
  const [{ data, weights }, labels] = [points, points.perPoint(rowLabels)];
  if (!labels.includes(NOISE)) return { data, weights, labels };
  const ofMembers = weights.map((weight, point) => (labels[point] === NOISE ? 0 : weight));
  return { data, weights: ofMembers, labels: labels.map((label) => Math.max(label, 0)) };
}
