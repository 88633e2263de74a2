import { Refusal, say } from "../../../common/message";
import { count, grouped } from "../../../common/wording";
import type { Assigner } from "../lloyd";
import { NearestBounds, type DistanceBounds } from "./distance-bounds";

const MOST_BOUNDS = 50e6;

/**
 * A bound for each row at each centre (Elkan, 2003). It computes the fewest distances, and does best
 * with many columns. The bounds are kept net of each centre's travels.
 */
export function elkan(bounds: DistanceBounds): Assigner {
  const rivals = new RivalBounds(bounds);
  const { ofRows, halves } = rivals;
  // The centres' first move is so long that bounds from before it would rule out next to nothing.
  let settle = (listed: number): void => ofRows.findNearest(listed);
  return (centres) => {
    ofRows.review(bounds.clearances(centres, halves), settle);
    settle = (listed) => rivals.settle(listed);
    return ofRows.owners;
  };
}

class RivalBounds {
  readonly ofRows: NearestBounds;
  readonly halves: Float64Array;
  private readonly lowers: Float64Array;
  /** For a row in doubt: its cost at the nearest centre so far. */
  private readonly lowestCosts: Float64Array;
  /** The rows for which two estimates were too close to call. */
  private readonly closeCalls = new Set<number>();

  constructor(private readonly bounds: DistanceBounds) {
    const { data, k } = bounds;
    this.ofRows = new NearestBounds(data.rows, bounds);
    this.halves = new Float64Array(k * k);
    this.lowers = new Float64Array(data.rows * k);
    this.lowestCosts = new Float64Array(data.rows);
  }

  /** Measures the ruler's rows at each centre that no bound rules out. */
  settle(doubts: number): void {
    const { k, ruler } = this.bounds;
    const doubted = ruler.rows.slice(0, doubts);
    for (let at = 0; at < doubts; at++) {
      this.lowestCosts[doubted[at]] = ruler.costs[at];
      this.noteCost(doubted[at], this.ofRows.owners[doubted[at]], ruler.costs[at]);
    }
    const room = ruler.rows.length;
    let listed = 0;
    for (let at = 0; at < doubts; at++) {
      for (let label = 0, end = 0; label < k; label = end) {
        end = Math.min(k, label + room - listed);
        listed = this.listRivals(doubted[at], label, end, listed);
        if (listed < room / 2) continue;
        this.measure(listed);
        listed = 0;
      }
    }
    this.measure(listed);

    ruler.rows.set([...this.closeCalls]);
    this.ofRows.findNearest(this.closeCalls.size);
    this.closeCalls.clear();
  }

  private listRivals(row: number, first: number, end: number, listed: number): number {
    const { lowers, halves } = this;
    const { k, travelled, ruler } = this.bounds;
    const { rows, labels } = ruler;
    const own = this.ofRows.owners[row];
    const upper = this.ofRows.upperAt(row);
    for (let label = first, at = row * k + first; label < end; label++, at++) {
      if (upper + travelled[label] < lowers[at]) continue;
      if (label === own || upper < halves[own * k + label]) continue;
      rows[listed] = row;
      labels[listed++] = label;
    }
    return listed;
  }

  private measure(listed: number): void {
    const { bounds, ofRows, lowestCosts } = this;
    const { rows, labels, costs } = bounds.ruler;
    bounds.estimate(listed);
    for (let at = 0; at < listed; at++) {
      const row = rows[at];
      const cost = costs[at];
      if (this.noteCost(row, labels[at], cost) > bounds.atMost(lowestCosts[row])) continue;
      if (bounds.atMost(cost) >= bounds.atLeast(lowestCosts[row])) this.closeCalls.add(row);
      if (cost > lowestCosts[row]) continue;
      lowestCosts[row] = cost;
      ofRows.set(row, labels[at], bounds.atMost(cost), 0);
    }
  }

  /** Gives how far the centre is at least. */
  private noteCost(row: number, label: number, cost: number): number {
    const { bounds } = this;
    const lower = bounds.atLeast(cost);
    this.lowers[row * bounds.k + label] = lower + bounds.travelled[label];
    return lower;
  }
}

export function requireRoom(rows: number, k: number): void {
  if (rows * k <= MOST_BOUNDS) return;
  throw new Refusal(
    say`{algorithm is elkan}, which keeps a number for each row at each centre, and
    ${count(rows, "row")} at k=${k} need more than its ${grouped(MOST_BOUNDS)}.
    Set {algorithm to auto}, which gives the same clusters.`,
  );
}
