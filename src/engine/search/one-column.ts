import { emptyMatrix, type Matrix } from "../../common/matrix";
import type { Passes } from "../parts";

/** How many cuts one sweep remembers. With more clusters, the stretches between are swept again. */
const MOST_REMEMBERED = 16;
/** Ends are solved in runs of at most this many between pauses. */
const ENDS_PER_PASS = 20_000;

/**
 * Sums over some values of their weight, times their distance below an anchor to the powers 0, 1
 * and 2. All terms are positive, so unlike prefix sums these never lose digits to an outlier.
 */
type Moments = [weight: number, first: number, second: number];

/**
 * The centres of the best k clusters of distinct values in rising order. Such clusters are
 * stretches, so dynamic programming finds them (Bellman, 1973; Grønlund and others, 2017), in time
 * k n log n and in memory that does not grow with k.
 */
export function* optimalCentres(
  values: Float64Array,
  weights: Float64Array,
  k: number,
): Passes<Matrix> {
  const centres = emptyMatrix(k, 1);
  const pending = [{ start: 0, end: values.length, firstLabel: 0, clusters: k }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { start, end, firstLabel, clusters } = next;
    const sweep = new Sweep(values.subarray(start, end), weights.subarray(start, end));
    if (clusters === 1) {
      centres.values[firstLabel] = sweep.mean();
      continue;
    }
    const cuts = yield* sweep.findCuts(clusters, clusters === k);
    for (let at = 1; at < cuts.length; at++) {
      const [from, to] = [cuts[at - 1], cuts[at]];
      pending.push({
        start: start + from.values,
        end: start + to.values,
        firstLabel: firstLabel + from.clusters,
        clusters: to.clusters - from.clusters,
      });
    }
  }
  return centres;
}

/** So many clusters hold the first so many values. */
interface Cut {
  clusters: number;
  values: number;
}

class Sweep {
  /** For each end, the least cost of the values before it: with one cluster fewer, and with this many. */
  private before = new Float64Array(0);
  private costs = new Float64Array(0);
  /** For each end, where its last cluster starts. One more cluster never moves that down. */
  private starts = new Int32Array(0);

  constructor(
    private readonly values: Float64Array,
    private readonly weights: Float64Array,
  ) {}

  mean(): number {
    const anchor = this.values[this.values.length - 1];
    const [weight, first] = this.extended([0, 0, 0], anchor, 0, this.values.length);
    return anchor - first / weight;
  }

  /** Some of the best partition's cuts, from none of the values to all of them. */
  *findCuts(k: number, reportsProgress: boolean): Passes<Cut[]> {
    const { length } = this.values;
    this.before = new Float64Array(length + 1);
    this.costs = new Float64Array(length + 1).fill(Infinity).fill(0, 0, 1);
    this.starts = new Int32Array(length + 1);
    const stride = Math.ceil(k / MOST_REMEMBERED);
    // For each stride of clusters, where it starts given where it ends.
    const strides: Int32Array[] = [];

    for (let clusters = 1; clusters <= k; clusters++) {
      [this.before, this.costs] = [this.costs, this.before];
      const lastEnd = length - (k - clusters);
      const ends: Range = [clusters === k ? length : clusters, lastEnd];
      const starts: Range = [clusters - 1, clusters === 1 ? 0 : lastEnd - 1];
      const share = reportsProgress ? (clusters - 1) / k : 1;
      yield* this.solveInPasses(ends, starts, [0, 0, 0], share);

      const earlier = (clusters - 1) % stride === 0 ? undefined : strides.pop();
      strides.push(earlier ? this.starts.map((start) => earlier[start]) : this.starts.slice());
    }

    const cuts = [{ clusters: k, values: length }];
    for (let at = strides.length - 1; at >= 0; at--) {
      cuts.unshift({ clusters: at * stride, values: strides[at][cuts[0].values] });
    }
    return cuts;
  }

  private *solveInPasses(ends: Range, starts: Range, shared: Moments, share: number): Passes<void> {
    if (ends[1] - ends[0] < ENDS_PER_PASS) {
      this.solve(ends, starts, shared);
      return yield share;
    }
    for (const half of this.split(ends, starts, shared)) yield* this.solveInPasses(...half, share);
  }

  private solve(ends: Range, starts: Range, shared: Moments): void {
    if (ends[0] > ends[1]) return;
    const [lower, upper] = this.split(ends, starts, shared);
    this.solve(...lower);
    this.solve(...upper);
  }

  /**
   * Solves the middle end. A later end never has an earlier start, which halves the rest.
   * `shared` covers the values from the last start to the first end, which are in every last
   * cluster here, and is anchored at the value before that end.
   */
  private split(
    [firstEnd, lastEnd]: Range,
    [firstStart, lastStart]: Range,
    shared: Moments,
  ): [Range, Range, Moments][] {
    const { values, weights, before } = this;
    const end = (firstEnd + lastEnd) >> 1;
    const anchor = values[end - 1];
    const reaching = this.extended(
      moved(shared, anchor - values[firstEnd - 1]),
      anchor,
      Math.max(lastStart + 1, firstEnd),
      end,
    );

    let [weight, first, second] = reaching;
    let least = Infinity;
    let best = Math.min(lastStart, end - 1);
    for (
      let start = best, lowest = Math.min(Math.max(firstStart, this.starts[end]), best);
      start >= lowest;
      start--
    ) {
      const below = anchor - values[start];
      weight += weights[start];
      first += weights[start] * below;
      second += weights[start] * below * below;
      const cost = before[start] + (second - (first / weight) * first);
      if (cost < least) {
        least = cost;
        best = start;
      }
    }
    this.costs[end] = least;
    this.starts[end] = best;

    const lowerShared = this.extended(
      shared,
      values[firstEnd - 1],
      best + 1,
      Math.min(lastStart + 1, firstEnd),
    );
    const upperShared =
      end < lastEnd
        ? this.extended(
            moved(reaching, values[end] - anchor),
            values[end],
            Math.max(lastStart + 1, end),
            end + 1,
          )
        : reaching;
    return [
      [[firstEnd, end - 1], [firstStart, best], lowerShared],
      [[end + 1, lastEnd], [best, lastStart], upperShared],
    ];
  }

  private extended(
    [weight, first, second]: Moments,
    anchor: number,
    from: number,
    to: number,
  ): Moments {
    for (let at = from; at < to; at++) {
      const below = anchor - this.values[at];
      weight += this.weights[at];
      first += this.weights[at] * below;
      second += this.weights[at] * below * below;
    }
    return [weight, first, second];
  }
}

/** With both of its limits. */
type Range = [first: number, last: number];

/** To an anchor that is this much higher. */
function moved([weight, first, second]: Moments, rise: number): Moments {
  return [weight, first + weight * rise, second + rise * (2 * first + weight * rise)];
}
