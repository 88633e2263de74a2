import { copyOf, emptyMatrix, rowOf, type Matrix, type WeightedRows } from "../common/matrix";
import { clusterSizes, clusterTotals, emptyAssignment, findNearest } from "./assignment";
import type { Geometry } from "./geometry";
import type { Space } from "./space";

/** The work of one distance: so much, and so much more for each column. */
const COST = { each: 4, perColumn: 1.5 };

/** A space for any geometry, which computes every distance as it is defined. */
export class PlainSpace implements Space {
  readonly data: Matrix;
  readonly weights: Float64Array;
  readonly labels: Int32Array;
  readonly costs: Float64Array;
  centres: Matrix;
  work = 0;

  constructor(
    { data, weights }: WeightedRows,
    readonly geometry: Geometry,
  ) {
    this.data = data;
    this.weights = weights;
    ({ labels: this.labels, costs: this.costs } = emptyAssignment(data.rows));
    this.centres = emptyMatrix(0, data.columns);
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
  }

  assign(): number {
    const { labels } = findNearest(this.data, this.centres, this.geometry);
    const moved = labels.filter((label, row) => label !== this.labels[row]).length;
    this.labels.set(labels);
    this.spendPasses(this.centres.rows);
    return moved;
  }

  recentre(): void {
    const middles = this.geometry.centres(this, this.labels, this.centres.rows);
    this.sizes.forEach((size, label) => {
      if (size > 0) rowOf(this.centres, label).set(rowOf(middles, label));
    });
    this.spendPasses(2);
  }

  /** Nothing is ever summed along the way. */
  recentreAfresh(): boolean {
    return false;
  }

  seat(row: number, label: number): void {
    this.labels[row] = label;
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

  private capped(row: number, centres: Matrix, label: number): number {
    return Math.min(this.costs[row], this.geometry.cost(this.data, row, centres, label));
  }

  private weightedSum(costOf: (row: number) => number): number {
    let sum = 0;
    for (let row = 0; row < this.data.rows; row++) sum += this.weights[row] * costOf(row);
    this.spendPasses(1);
    return sum;
  }

  private spendPasses(passes: number): void {
    this.work +=
      passes * Math.ceil(this.data.rows * (COST.each + COST.perColumn * this.data.columns));
  }
}
