import { copyOf, type Matrix } from "../../../common/matrix";
import { costsAt, type Geometry } from "../../geometry/geometry";
import type { Ruler } from "../../state/ruler";

/** Rounding must only ever loosen a bound. These far exceed it, for underflow too. */
const SLACK = { relative: 1e-9, absolute: 1e-150 };
const ROUND_UP = 1 + 1e-14;

export function roundedUp(distance: number): number {
  return distance * (1 + SLACK.relative) + SLACK.absolute;
}

function roundedDown(distance: number): number {
  return distance * (1 - SLACK.relative) - SLACK.absolute;
}

/** Measures rows against k centres that move, and keeps count of how far they have moved. */
export class DistanceBounds {
  /** How many distances were computed, whether to rows, centres or boxes. */
  count = 0;
  /** How far each centre has moved in all, and how far the fastest of the others has each time. */
  readonly travelled: Float64Array;
  readonly approached: Float64Array;
  private centres?: Matrix;
  private readonly reach: (cost: number) => number;
  private readonly blur: number;

  constructor(
    readonly data: Matrix,
    readonly geometry: Geometry,
    readonly ruler: Ruler,
    readonly k: number,
  ) {
    if (!geometry.reach) throw new Error("Bounds need the triangle inequality.");
    this.reach = geometry.reach;
    this.blur = geometry.blur ?? 0;
    this.travelled = new Float64Array(k);
    this.approached = new Float64Array(k);
  }

  /** Gives its own copy of them. */
  moveTo(centres: Matrix): Matrix {
    const before = this.centres ?? centres;
    this.centres = copyOf(centres);
    this.ruler.aim(this.centres);

    const shift = costsAt(this.geometry, before, this.centres);
    const drifts = this.travelled.map((_, label) => this.atMost(shift(label, label)));
    const [largest, second = 0] = drifts.slice().sort().reverse();
    drifts.forEach((drift, label) => {
      this.travelled[label] = (this.travelled[label] + drift) * ROUND_UP;
      this.approached[label] =
        (this.approached[label] + (drift === largest ? second : largest)) * ROUND_UP;
    });
    this.count += this.k;
    return this.centres;
  }

  /** These two are the ruler's, counted. */
  estimate(listed: number): void {
    this.count += listed;
    this.ruler.estimate(listed);
  }

  findNearest(listed: number, among?: readonly number[]): void {
    this.count += listed * (among?.length ?? this.k);
    this.ruler.findNearest(listed, among);
  }

  atMost(cost: number): number {
    return roundedUp(this.reach(cost)) + this.blur;
  }

  atLeast(cost: number): number {
    return cost === Infinity ? cost : roundedDown(this.reach(cost));
  }

  /**
   * A row that is nearer to a centre than half the way to another cannot be nearer to that one.
   * Gives the least such half for each centre, and writes all k by k of them into `halves`.
   */
  clearances(centres: Matrix, halves?: Float64Array): Float64Array {
    const { k } = this;
    const apart = costsAt(this.geometry, centres, centres);
    const least = new Float64Array(k).fill(Infinity);
    for (let a = 0; a < k; a++) {
      for (let b = 0; b < a; b++) {
        const half = this.atLeast(apart(a, b)) / 2;
        if (halves) halves[a * k + b] = halves[b * k + a] = half;
        least[a] = Math.min(least[a], half);
        least[b] = Math.min(least[b], half);
      }
    }
    this.count += (k * (k - 1)) / 2;
    return least;
  }
}

/**
 * For rows or boxes of rows: the nearest centre, how far it is at most, and how far any other is at
 * least. They are kept net of the centres' travels, and so stay true without being looked at.
 */
export class NearestBounds {
  readonly owners: Int32Array;
  private readonly uppers: Float64Array;
  private readonly lowers: Float64Array;

  constructor(
    length: number,
    private readonly bounds: DistanceBounds,
  ) {
    this.owners = new Int32Array(length);
    this.uppers = new Float64Array(length).fill(Infinity);
    this.lowers = new Float64Array(length);
  }

  set(at: number, owner: number, upper: number, lower: number): void {
    this.owners[at] = owner;
    this.uppers[at] = upper - this.bounds.travelled[owner];
    this.lowers[at] = lower + this.bounds.approached[owner];
  }

  /** For the rows that the ruler lists. `others` bounds the centres that are not `among` those. */
  findNearest(listed: number, among?: readonly number[], others = Infinity): void {
    const { bounds } = this;
    const { rows, labels, costs, secondCosts } = bounds.ruler;
    bounds.findNearest(listed, among);
    for (let at = 0; at < listed; at++) {
      const lower = Math.min(bounds.atLeast(secondCosts[at]), others);
      this.set(rows[at], labels[at], bounds.atMost(costs[at]), lower);
    }
  }

  /**
   * Measures the rows whose owners are in doubt at those owners. Each call of `settle` gets the
   * ruler with a list of those that are in doubt even then, and their costs.
   */
  review(clearances: Float64Array, settle: (listed: number) => void): void {
    const { length } = this.owners;
    const stretch = this.bounds.ruler.rows.length;
    for (let first = 0; first < length; first += stretch) {
      const listed = this.listDoubts(first, Math.min(first + stretch, length), clearances);
      settle(this.tighten(listed, clearances));
    }
  }

  /** 0 if the owner is surely still the nearest, or else 1. Being unpredictable, it has no branch. */
  doubtAt(at: number, clearances: Float64Array): number {
    const owner = this.owners[at];
    const lower = this.lowers[at] - this.bounds.approached[owner];
    const upper = this.upperAt(at);
    return 1 - (+(upper < lower) | +(upper < clearances[owner]));
  }

  upperAt(at: number): number {
    return this.uppers[at] + this.bounds.travelled[this.owners[at]];
  }

  private listDoubts(first: number, end: number, clearances: Float64Array): number {
    const { rows, labels } = this.bounds.ruler;
    let listed = 0;
    for (let row = first; row < end; row++) {
      rows[listed] = row;
      labels[listed] = this.owners[row];
      listed += this.doubtAt(row, clearances);
    }
    return listed;
  }

  private tighten(listed: number, clearances: Float64Array): number {
    const { bounds, uppers } = this;
    const { rows, labels, costs } = bounds.ruler;
    bounds.estimate(listed);
    let left = 0;
    for (let at = 0; at < listed; at++) {
      const row = rows[at];
      uppers[row] = bounds.atMost(costs[at]) - bounds.travelled[labels[at]];
      rows[left] = row;
      costs[left] = costs[at];
      left += this.doubtAt(row, clearances);
    }
    return left;
  }
}
