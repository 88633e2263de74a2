import { indexes, type Matrix } from "../../common/matrix";
import { NearestTwo } from "../assignment";
import { costsAt, type Geometry } from "../geometry/geometry";
import type { Kernels } from "../kernels/kernels";

/**
 * Measures a space's rows a list at a time. A loop that only decides which distances it needs can
 * thus serve any geometry, and still leave the arithmetic to the kernels where they know it.
 */
export interface Ruler {
  /** The list. Its four arrays are equally long, and mostly shorter than the table. */
  readonly rows: Int32Array;
  readonly labels: Int32Array;
  readonly costs: Float64Array;
  readonly secondCosts: Float64Array;
  /** The labels are those of these centres from now on. They must not change meanwhile. */
  aim(centres: Matrix): void;
  /** For so many of the `rows`, sets the cost at the centre that is listed beside it. */
  measure(count: number): void;
  /** The same, but for rounding in the last digits, where that is faster. It will do for a bound. */
  estimate(count: number): void;
  /**
   * For so many of the `rows`, sets the nearest centre, ties to the lower label, and both costs.
   * With `among`, which must rise, only those labels are tried.
   */
  findNearest(count: number, among?: readonly number[]): void;
}

/** Between its lists, a loop's arrays stay in the processor's cache. */
const PLAIN_LENGTH = 256;

export class PlainRuler implements Ruler {
  readonly rows = new Int32Array(PLAIN_LENGTH);
  readonly labels = new Int32Array(PLAIN_LENGTH);
  readonly costs = new Float64Array(PLAIN_LENGTH);
  readonly secondCosts = new Float64Array(PLAIN_LENGTH);
  private all: number[] = [];
  private costAt: (row: number, label: number) => number = () => NaN;

  constructor(
    private readonly data: Matrix,
    private readonly geometry: Geometry,
  ) {}

  aim(centres: Matrix): void {
    this.all = [...indexes(centres.rows)];
    this.costAt = costsAt(this.geometry, this.data, centres);
  }

  measure(count: number): void {
    const { rows, labels, costs, costAt } = this;
    for (let at = 0; at < count; at++) costs[at] = costAt(rows[at], labels[at]);
  }

  estimate(count: number): void {
    this.measure(count);
  }

  findNearest(count: number, among: readonly number[] = this.all): void {
    const nearest = new NearestTwo();
    for (let at = 0; at < count; at++) {
      nearest.clear();
      for (const label of among) nearest.offer(label, this.costAt(this.rows[at], label));
      this.labels[at] = nearest.label;
      this.costs[at] = nearest.cost;
      this.secondCosts[at] = nearest.secondCost;
    }
  }
}

/** Of the rows that the kernels hold, with the terms that they were given. */
export class KernelRuler implements Ruler {
  readonly rows: Int32Array;
  readonly labels: Int32Array;
  readonly costs: Float64Array;
  readonly secondCosts: Float64Array;
  private readonly candidates: Int32Array;
  private all: number[] = [];

  constructor(
    private readonly kernels: Kernels,
    mostCentres: number,
  ) {
    const [{ buffer }, length] = [kernels.memory, kernels.LIST_LENGTH.value];
    this.rows = new Int32Array(buffer, kernels.listedRows.value, length);
    this.labels = new Int32Array(buffer, kernels.listedLabels.value, length);
    this.costs = new Float64Array(buffer, kernels.listedCosts.value, length);
    this.secondCosts = new Float64Array(buffer, kernels.listedSecondCosts.value, length);
    this.candidates = new Int32Array(buffer, kernels.candidates.value, mostCentres);
  }

  aim({ values, rows }: Matrix): void {
    const { memory, targets } = this.kernels;
    this.all = [...indexes(rows)];
    new Float64Array(memory.buffer, targets.value, values.length).set(values);
  }

  measure(count: number): void {
    this.kernels.measureListed(count);
  }

  estimate(count: number): void {
    this.kernels.estimateListed(count);
  }

  findNearest(count: number, among: readonly number[] = this.all): void {
    for (let at = 0; at < among.length; at++) this.candidates[at] = among[at];
    this.kernels.findNearestOfListed(count, among.length);
  }
}
