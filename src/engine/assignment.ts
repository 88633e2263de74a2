import type { Matrix } from "../common/matrix";
import type { Geometry } from "./geometry";

/** For each row: its cluster from 0, and what it costs there. */
export interface Assignment {
  labels: Int32Array;
  costs: Float64Array;
}

export function emptyAssignment(rows: number): Assignment {
  return { labels: new Int32Array(rows), costs: new Float64Array(rows) };
}

export function clusterSizes(labels: Int32Array, k: number): number[] {
  const sizes = new Int32Array(k);
  for (let row = 0; row < labels.length; row++) sizes[labels[row]]++;
  return Array.from(sizes);
}

/** The sum of `amounts` in each cluster. */
export function clusterTotals(labels: Int32Array, amounts: ArrayLike<number>, k: number): number[] {
  const totals = new Float64Array(k);
  for (let row = 0; row < labels.length; row++) totals[labels[row]] += amounts[row];
  return Array.from(totals);
}

export function total(amounts: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < amounts.length; row++) sum += amounts[row];
  return sum;
}

/** Each row's nearest centre, by trying them all. Ties go to the lower label. */
export function findNearest(data: Matrix, centres: Matrix, geometry: Geometry): Assignment {
  const { labels, costs } = emptyAssignment(data.rows);
  costs.fill(Infinity);
  for (let row = 0; row < data.rows; row++) {
    for (let label = 0; label < centres.rows; label++) {
      const cost = geometry.cost(data, row, centres, label);
      if (cost >= costs[row]) continue;
      labels[row] = label;
      costs[row] = cost;
    }
  }
  return { labels, costs };
}
