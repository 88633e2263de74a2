import { copyOf, emptyMatrix, rowOf, type Matrix, type WeightedRows } from "../common/matrix";
import { clusterSizes, clusterTotals, emptyAssignment } from "./assignment";
import type { Geometry } from "./geometry";
import type { Space } from "./space";

/** The work of one distance: so much, and so much more for each column. */
const COST = { each: 4, perColumn: 1.5 };
/** Rounding must only ever shrink a margin. */
const SLACK = 1e-9;

/** A space for any geometry with a triangle inequality. It computes distances as they are defined. */
export class PlainSpace implements Space {
  readonly data: Matrix;
  readonly weights: Float64Array;
  readonly labels: Int32Array;
  readonly costs: Float64Array;
  centres: Matrix;
  work = 0;
  /** How much nearer each row is to its own centre than to any other, at least (Hamerly, 2010). */
  private readonly margins: Float64Array;

  constructor(
    { data, weights }: WeightedRows,
    readonly geometry: Geometry,
    private readonly takesShortcuts: boolean,
  ) {
    this.data = data;
    this.weights = weights;
    ({ labels: this.labels, costs: this.costs } = emptyAssignment(data.rows));
    this.centres = emptyMatrix(0, data.columns);
    this.margins = new Float64Array(data.rows);
  }

  get sizes(): Int32Array {
    return Int32Array.from(clusterSizes(this.labels, this.centres.rows));
  }

  get totals(): Float64Array {
    return Float64Array.from(clusterTotals(this.labels, this.weights, this.centres.rows));
  }

  place(centres: Matrix): void {
    this.centres = copyOf(centres);
    this.labels.fill(-1);
    this.margins.fill(0);
  }

  assign(): number {
    let [moved, tried] = [0, 0];
    for (let row = 0; row < this.data.rows; row++) {
      if (this.takesShortcuts && this.margins[row] > 0) continue;
      const before = this.labels[row];
      this.assignRow(row);
      if (this.labels[row] !== before) moved++;
      tried++;
    }
    this.spendDistances(tried * this.centres.rows);
    return moved;
  }

  recentre(): void {
    const { centres, geometry, labels, margins } = this;
    const middles = geometry.centres(this, labels, centres.rows);
    const drifts = Array.from(this.sizes, (size, label) => {
      if (size === 0) return 0;
      const drift = geometry.distance(geometry.cost(middles, label, centres, label));
      rowOf(centres, label).set(rowOf(middles, label));
      return drift * (1 + SLACK);
    });
    const largest = drifts.reduce((a, b) => Math.max(a, b));
    for (let row = 0; row < margins.length; row++) margins[row] -= drifts[labels[row]] + largest;
    this.spendDistances(2 * this.data.rows);
  }

  /** Nothing is ever summed along the way. */
  recentreAfresh(): boolean {
    return false;
  }

  seat(row: number, label: number): void {
    this.labels[row] = label;
    this.margins.fill(0);
    rowOf(this.centres, label).set(this.geometry.centreOn(this.data, row));
  }

  transfer(): number {
    const before = this.measure();
    if (this.assign() === 0) return 0;
    this.recentre();
    return before - this.measure();
  }

  measure(): number {
    const { data, centres, labels, costs, geometry } = this;
    return this.weightedSum((row) => (costs[row] = geometry.cost(data, row, centres, labels[row])));
  }

  capCosts(values: Float64Array): number {
    const centre = { values, rows: 1, columns: values.length };
    return this.weightedSum((row) => (this.costs[row] = this.capped(row, centre, 0)));
  }

  tryCentres(candidates: Matrix): number[] {
    return Array.from({ length: candidates.rows }, (_, label) =>
      this.weightedSum((row) => this.capped(row, candidates, label)),
    );
  }

  release(): void {}

  private assignRow(row: number): void {
    const { data, centres, geometry } = this;
    let lowest = Infinity;
    let second = Infinity;
    for (let label = 0; label < centres.rows; label++) {
      const cost = geometry.cost(data, row, centres, label);
      if (cost >= second) continue;
      second = Math.max(cost, lowest);
      if (cost >= lowest) continue;
      lowest = cost;
      this.labels[row] = label;
    }
    this.margins[row] =
      geometry.distance(second) * (1 - SLACK) - geometry.distance(lowest) * (1 + SLACK);
  }

  private capped(row: number, centres: Matrix, label: number): number {
    return Math.min(this.costs[row], this.geometry.cost(this.data, row, centres, label));
  }

  private weightedSum(costOf: (row: number) => number): number {
    let sum = 0;
    for (let row = 0; row < this.data.rows; row++) sum += this.weights[row] * costOf(row);
    this.spendDistances(this.data.rows);
    return sum;
  }

  private spendDistances(count: number): void {
    this.work += Math.ceil(count * (COST.each + COST.perColumn * this.data.columns));
  }
}
