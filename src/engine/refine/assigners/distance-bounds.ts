import { copyOf, type Matrix } from "../../../common/matrix";
import type { NearestTwo } from "../../assignment";
import { costsAt, type Geometry } from "../../geometry/geometry";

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
  private costAt: (row: number, label: number) => number = () => NaN;
  private readonly reach: (cost: number) => number;
  private readonly blur: number;

  constructor(
    readonly data: Matrix,
    readonly geometry: Geometry,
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
    this.costAt = costsAt(this.geometry, this.data, this.centres);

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

  readonly cost = (row: number, label: number): number => {
    this.count++;
    return this.costAt(row, label);
  };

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

  /** `others` bounds the centres that the search passed over. */
  setFrom(at: number, { label, cost, secondCost }: NearestTwo, others = Infinity): void {
    const { bounds } = this;
    this.set(at, label, bounds.atMost(cost), Math.min(bounds.atLeast(secondCost), others));
  }

  /** Whether the owner is surely still the nearest. */
  holds(at: number, clearances: Float64Array): boolean {
    const owner = this.owners[at];
    const lower = this.lowers[at] - this.bounds.approached[owner];
    return this.uppers[at] + this.bounds.travelled[owner] < Math.max(lower, clearances[owner]);
  }

  /** The same for a row, whose distance is measured if the old bound will not do. */
  holdsForRow(row: number, clearances: Float64Array): boolean {
    if (this.holds(row, clearances)) return true;
    if (this.uppers[row] === Infinity) return false;
    const { bounds } = this;
    const owner = this.owners[row];
    this.uppers[row] = bounds.atMost(bounds.cost(row, owner)) - bounds.travelled[owner];
    return this.holds(row, clearances);
  }
}
