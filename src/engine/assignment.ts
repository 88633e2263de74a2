import type { Matrix } from "../common/matrix";
import { costsAt, type Geometry } from "./geometry/geometry";
import { NOISE } from "./labelling";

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

/** The sum of `amounts` in each cluster. Noise falls outside the array, and so counts for none. */
export function clusterTotals(labels: Int32Array, amounts: ArrayLike<number>, k: number): number[] {
  const totals = new Float64Array(k);
  for (let row = 0; row < labels.length; row++) totals[labels[row]] += amounts[row];
  return Array.from(totals);
}

/** Plain lists go to `sum`: a loop that has met many kinds of array runs over ten times slower. */
export function total(amounts: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < amounts.length; row++) sum += amounts[row];
  return sum;
}

/** Finds a row's two nearest centres by trying them all. Ties go to the lower label. */
export class NearestTwo {
  label = 0;
  cost = Infinity;
  secondLabel = 0;
  secondCost = Infinity;

  clear(): void {
    this.label = this.secondLabel = 0;
    this.cost = this.secondCost = Infinity;
  }

  offer(label: number, cost: number): void {
    if (cost < this.cost || (cost === this.cost && label < this.label)) {
      this.secondLabel = this.label;
      this.secondCost = this.cost;
      this.label = label;
      this.cost = cost;
    } else if (cost < this.secondCost) {
      this.secondLabel = label;
      this.secondCost = cost;
    }
  }

  among(k: number, costAt: (row: number, label: number) => number, row: number): this {
    this.clear();
    for (let label = 0; label < k; label++) this.offer(label, costAt(row, label));
    return this;
  }
}

export function findNearest(data: Matrix, centres: Matrix, geometry: Geometry): Assignment {
  const { labels, costs } = emptyAssignment(data.rows);
  const [costAt, nearest] = [costsAt(geometry, data, centres), new NearestTwo()];
  for (let row = 0; row < data.rows; row++) {
    ({ label: labels[row], cost: costs[row] } = nearest.among(centres.rows, costAt, row));
  }
  return { labels, costs };
}

/** For each cluster, its rows. Noise is in none. */
export function membersOf(labels: Int32Array, k: number): number[][] {
  const members = Array.from({ length: k }, (): number[] => []);
  labels.forEach((label, row) => label !== NOISE && members[label].push(row));
  return members;
}

/** With what each row costs at its own centre. Noise costs nothing. */
export function measured(
  data: Matrix,
  labels: Int32Array,
  centres: Matrix,
  geometry: Geometry,
): Assignment {
  const [costAt, costs] = [costsAt(geometry, data, centres), new Float64Array(labels.length)];
  for (let row = 0; row < labels.length; row++) {
    if (labels[row] !== NOISE) costs[row] = costAt(row, labels[row]);
  }
  return { labels, costs };
}
