import {
  copyOf,
  copyOut,
  emptyMatrix,
  hasGaps,
  rowOf,
  type Matrix,
  type PickedRows,
} from "../../common/matrix";
import { clusterSizes, clusterTotals, emptyAssignment } from "../assignment";
import { costsAt, type Geometry } from "../geometry/geometry";
import { giveBack, type Kernels } from "../kernels/kernels";
import { loadRows, loadTerms } from "../kernels/load-rows";
import { KernelRuler, PlainRuler, type Ruler } from "./ruler";
import { lloydGain, type Space, type SpaceSettings } from "./space";

/** The work of one distance: so much, and so much more for each column. */
const COST = { each: 4, perColumn: 1.5 };
/**
 * Rounding must only ever shrink a margin. The margins decide how many rows are tried, and so the
 * work that is counted: taking the tighter ones of assigners/ would change users' clusters.
 */
const SLACK = 1e-9;

/** A space for any geometry. Whichever ruler measures for it, the costs and the work are the same. */
export class PlainSpace implements Space {
  readonly data: Matrix;
  readonly weights: Float64Array;
  readonly labels: Int32Array;
  readonly costs: Float64Array;
  readonly ruler: Ruler;
  /** Replaced and never changed, since its form is remembered. */
  centres: Matrix;
  work = 0;
  /** How much nearer each row is to its own centre than to any other, at least (Hamerly, 2010). */
  private readonly margins: Float64Array;
  /** They hold the rows, if they know the geometry's terms. */
  private readonly kernels?: Kernels;
  /** What `measure` gave, for as long as nothing has moved. */
  private objective?: number;

  constructor(
    rows: PickedRows,
    readonly geometry: Geometry,
    readonly settings: SpaceSettings,
  ) {
    const { terms } = geometry;
    const loaded = terms && loadRows(rows, settings.mostCentres);
    if (loaded) loadTerms(loaded.kernels, terms);
    const { data, weights } = loaded ?? copyOut(rows);
    this.kernels = loaded?.kernels;
    this.ruler = loaded
      ? new KernelRuler(loaded.kernels, settings.mostCentres)
      : new PlainRuler(data, geometry);
    this.data = data;
    this.weights = weights;
    ({ labels: this.labels, costs: this.costs } = loaded ?? emptyAssignment(data.rows));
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
    this.forget();
  }

  assign(): number {
    const { labels, margins, centres, ruler } = this;
    const reach = this.settings.takesShortcuts ? this.geometry.reach : undefined;
    const { blur = 0 } = this.geometry;
    const { rows, labels: nearest, costs, secondCosts } = ruler;
    ruler.aim(centres);
    let [moved, tried] = [0, 0];
    for (let next = 0; next < labels.length;) {
      let count = 0;
      for (; next < labels.length && count < rows.length; next++) {
        rows[count] = next;
        count += Number(!(margins[next] > 0));
      }
      ruler.findNearest(count);
      for (let at = 0; at < count; at++) {
        const row = rows[at];
        if (reach)
          margins[row] =
            reach(secondCosts[at]) * (1 - SLACK) - reach(costs[at]) * (1 + SLACK) - blur;
        if (nearest[at] !== labels[row]) moved++;
        labels[row] = nearest[at];
      }
      tried += count;
    }
    if (moved > 0) this.objective = undefined;
    this.spendDistances(tried * centres.rows);
    return moved;
  }

  adopt(labels: Int32Array): number {
    const moved = labels.reduce((sum, label, row) => sum + Number(label !== this.labels[row]), 0);
    this.labels.set(labels);
    this.forget();
    return moved;
  }

  recentre(): void {
    const { centres: before, geometry, labels, margins } = this;
    this.centres = this.meansByKernels() ?? geometry.centres(this, labels, before.rows, before);
    const { sizes } = this;
    sizes.forEach((size, label) => {
      if (size === 0) rowOf(this.centres, label).set(rowOf(before, label));
    });
    this.objective = undefined;
    this.spendDistances(2 * this.data.rows);

    const { reach, blur = 0 } = geometry;
    if (!reach) return;
    const shift = costsAt(geometry, this.centres, before);
    const drifts = Float64Array.from(
      sizes,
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
    this.forget();
    this.centres = copyOf(this.centres);
    rowOf(this.centres, label).set(this.geometry.centreOn(this.data, row));
  }

  transfer(): number {
    return lloydGain(this);
  }

  measure(): number {
    this.spendDistances(this.data.rows);
    return (this.objective ??= this.sumCosts(this.centres, this.labels, this.costs));
  }

  capCosts(values: Float64Array): number {
    this.objective = undefined;
    return this.sumCapped(values, this.costs);
  }

  tryCentres(candidates: Matrix): number[] {
    return Array.from({ length: candidates.rows }, (_, at) =>
      this.sumCapped(rowOf(candidates, at)),
    );
  }

  release(): void {
    if (this.kernels) giveBack(this.kernels);
  }

  /** Undefined unless they are the centres. Where a cluster has no value, the geometry decides. */
  private meansByKernels(): Matrix | undefined {
    const { kernels, centres } = this;
    if (!kernels || !this.geometry.isEuclidean) return undefined;
    kernels.takePresentMeans(centres.rows);
    const values = new Float64Array(
      kernels.memory.buffer,
      kernels.centres.value,
      centres.values.length,
    );
    const means = copyOf({ ...centres, values });
    return hasGaps(means) ? undefined : means;
  }

  private forget(): void {
    this.margins.fill(0);
    this.objective = undefined;
  }

  private sumCapped(values: Float64Array, into?: Float64Array): number {
    this.spendDistances(this.data.rows);
    return this.sumCosts({ values, rows: 1, columns: values.length }, undefined, into);
  }

  /** Without labels, each row pays the lower of its present cost and that at the first centre. */
  private sumCosts(centres: Matrix, labels?: Int32Array, into?: Float64Array): number {
    const { ruler, weights, costs: caps } = this;
    const { rows, costs } = ruler;
    ruler.aim(centres);
    if (!labels) ruler.labels.fill(0);
    let sum = 0;
    for (let first = 0; first < caps.length; first += rows.length) {
      const count = Math.min(rows.length, caps.length - first);
      for (let at = 0; at < count; at++) rows[at] = first + at;
      if (labels) ruler.labels.set(labels.subarray(first, first + count));
      ruler.measure(count);
      for (let at = 0; at < count; at++) {
        if (!labels) costs[at] = Math.min(caps[first + at], costs[at]);
        sum += weights[first + at] * costs[at];
      }
      into?.set(costs.subarray(0, count), first);
    }
    return sum;
  }

  private spendDistances(count: number): void {
    const each = COST.each + COST.perColumn * this.data.columns * this.geometry.slowness;
    this.work += Math.ceil(count * each);
  }
}
