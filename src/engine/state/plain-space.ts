import { copyOf, emptyMatrix, rowOf, type Matrix, type WeightedRows } from "../../common/matrix";
import { clusterSizes, clusterTotals, emptyAssignment, NearestTwo } from "../assignment";
import { costsAt, type Geometry } from "../geometry/geometry";
import { lloydGain, type Space, type SpaceSettings } from "./space";

/** The work of one distance: so much, and so much more for each column. */
const COST = { each: 4, perColumn: 1.5 };
/**
 * Rounding must only ever shrink a margin. The margins decide how many rows are tried, and so the
 * work that is counted: taking the tighter ones of assigners/ would change users' clusters.
 */
const SLACK = 1e-9;

/** A space for any geometry. It computes distances as they are defined. */
export class PlainSpace implements Space {
  readonly data: Matrix;
  readonly weights: Float64Array;
  readonly labels: Int32Array;
  readonly costs: Float64Array;
  /** Replaced and never changed, since its form is remembered. */
  centres: Matrix;
  work = 0;
  /** How much nearer each row is to its own centre than to any other, at least (Hamerly, 2010). */
  private readonly margins: Float64Array;

  constructor(
    { data, weights }: WeightedRows,
    readonly geometry: Geometry,
    readonly settings: SpaceSettings,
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
    const { labels, margins, centres } = this;
    const reach = this.settings.takesShortcuts ? this.geometry.reach : undefined;
    const { blur = 0 } = this.geometry;
    const [costAt, nearest] = [this.costsAt(centres), new NearestTwo()];
    let [moved, tried] = [0, 0];
    for (let row = 0; row < labels.length; row++) {
      if (margins[row] > 0) continue;
      const { label, cost, secondCost } = nearest.among(centres.rows, costAt, row);
      if (reach) margins[row] = reach(secondCost) * (1 - SLACK) - reach(cost) * (1 + SLACK) - blur;
      if (label !== labels[row]) moved++;
      labels[row] = label;
      tried++;
    }
    this.spendDistances(tried * centres.rows);
    return moved;
  }

  adopt(labels: Int32Array): number {
    const moved = labels.reduce((sum, label, row) => sum + Number(label !== this.labels[row]), 0);
    this.labels.set(labels);
    this.margins.fill(0);
    return moved;
  }

  recentre(): void {
    const { centres: before, geometry, labels, margins } = this;
    this.centres = geometry.centres(this, labels, before.rows, before);
    this.sizes.forEach((size, label) => {
      if (size === 0) rowOf(this.centres, label).set(rowOf(before, label));
    });
    this.spendDistances(2 * this.data.rows);

    const { reach, blur = 0 } = geometry;
    if (!reach) return;
    const shift = costsAt(geometry, this.centres, before);
    const drifts = Array.from(
      this.sizes,
      (_, label) => reach(shift(label, label)) * (1 + SLACK) + blur,
    );
    const largest = drifts.reduce((a, b) => Math.max(a, b));
    for (let row = 0; row < margins.length; row++) margins[row] -= drifts[labels[row]] + largest;
  }

  /** Nothing is ever summed along the way. */
  recentreAfresh(): boolean {
    return false;
  }

  seat(row: number, label: number): void {
    this.labels[row] = label;
    this.margins.fill(0);
    this.centres = copyOf(this.centres);
    rowOf(this.centres, label).set(this.geometry.centreOn(this.data, row));
  }

  transfer(): number {
    return lloydGain(this);
  }

  measure(): number {
    const { labels, costs } = this;
    const costAt = this.costsAt(this.centres);
    return this.weightedSum((row) => (costs[row] = costAt(row, labels[row])));
  }

  capCosts(values: Float64Array): number {
    const { costs } = this;
    const costAt = this.costsAt({ values, rows: 1, columns: values.length });
    return this.weightedSum((row) => (costs[row] = Math.min(costs[row], costAt(row, 0))));
  }

  tryCentres(candidates: Matrix): number[] {
    const costAt = this.costsAt(candidates);
    return Array.from({ length: candidates.rows }, (_, label) =>
      this.weightedSum((row) => Math.min(this.costs[row], costAt(row, label))),
    );
  }

  release(): void {}

  private costsAt(centres: Matrix): (row: number, label: number) => number {
    return costsAt(this.geometry, this.data, centres);
  }

  private weightedSum(costOf: (row: number) => number): number {
    let sum = 0;
    for (let row = 0; row < this.data.rows; row++) sum += this.weights[row] * costOf(row);
    this.spendDistances(this.data.rows);
    return sum;
  }

  private spendDistances(count: number): void {
    const each = COST.each + COST.perColumn * this.data.columns * this.geometry.slowness;
    this.work += Math.ceil(count * each);
  }
}
