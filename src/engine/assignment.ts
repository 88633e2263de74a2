import type { Matrix } from "../common/matrix";

/** For each row: its cluster from 0, and what it costs there. */
export interface Assignment {
  labels: Int32Array;
  costs: Float64Array;
}

/** Fills `into` with each row's nearest centre. Ties go to the lower label. */
export type FindNearest = (centres: Matrix, into: Assignment) => void;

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

export function weightedCosts(costs: Float64Array, weights: Float64Array): Float64Array {
  return costs.map((cost, row) => cost * weights[row]);
}

export function total(amounts: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < amounts.length; row++) sum += amounts[row];
  return sum;
}

export function sameLabels(a: Int32Array, b: Int32Array): boolean {
  for (let row = 0; row < a.length; row++) if (a[row] !== b[row]) return false;
  return true;
}
