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

export function clusterCosts({ labels, costs }: Assignment, k: number): number[] {
  const totals = new Float64Array(k);
  for (let row = 0; row < labels.length; row++) totals[labels[row]] += costs[row];
  return Array.from(totals);
}

export function totalCost(costs: Float64Array): number {
  let total = 0;
  for (let row = 0; row < costs.length; row++) total += costs[row];
  return total;
}

export function sameLabels(a: Int32Array, b: Int32Array): boolean {
  for (let row = 0; row < a.length; row++) if (a[row] !== b[row]) return false;
  return true;
}
