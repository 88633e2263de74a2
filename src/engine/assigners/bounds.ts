import type { NearestTwo } from "../assignment";
import type { Ruler } from "../refine/assigners/distance-bounds";

/**
 * For rows or boxes of rows: the nearest centre, how far it is at most, and how far any other is at
 * least. They are kept net of the centres' travels, and so stay true without being looked at.
 */
export class Bounds {
  readonly owners: Int32Array;
  private readonly uppers: Float64Array;
  private readonly lowers: Float64Array;

  constructor(
    length: number,
    private readonly ruler: Ruler,
  ) {
    this.owners = new Int32Array(length);
    this.uppers = new Float64Array(length).fill(Infinity);
    this.lowers = new Float64Array(length);
  }

  set(at: number, owner: number, upper: number, lower: number): void {
    this.owners[at] = owner;
    this.uppers[at] = upper - this.ruler.travelled[owner];
    this.lowers[at] = lower + this.ruler.approached[owner];
  }

  /** `others` bounds the centres that the search passed over. */
  setFrom(at: number, { label, cost, secondCost }: NearestTwo, others = Infinity): void {
    const { ruler } = this;
    this.set(at, label, ruler.atMost(cost), Math.min(ruler.atLeast(secondCost), others));
  }

  /** Whether the owner is surely still the nearest. */
  holds(at: number, clearances: Float64Array): boolean {
    const owner = this.owners[at];
    const lower = this.lowers[at] - this.ruler.approached[owner];
    return this.uppers[at] + this.ruler.travelled[owner] < Math.max(lower, clearances[owner]);
  }

  /** The same for a row, whose distance is measured if the old bound will not do. */
  holdsForRow(row: number, clearances: Float64Array): boolean {
    if (this.holds(row, clearances)) return true;
    if (this.uppers[row] === Infinity) return false;
    const { ruler } = this;
    const owner = this.owners[row];
    this.uppers[row] = ruler.atMost(ruler.cost(row, owner)) - ruler.travelled[owner];
    return this.holds(row, clearances);
  }
}
