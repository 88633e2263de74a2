import { emptyMatrix, type Matrix } from "../../common/matrix";
import { within, type Passes } from "../../common/progress";
import { overallMean } from "../data/means";

/** How many cuts one sweep remembers. With more clusters, the stretches between are swept again. */
const MOST_REMEMBERED = 16;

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
    const [own, ownWeights] = [values.subarray(start, end), weights.subarray(start, end)];
    if (clusters === 1) {
      const data = { values: own, rows: own.length, columns: 1 };
      centres.values.set(overallMean({ data, weights: ownWeights }).values, firstLabel);
      continue;
    }
    // The first sweep is nearly all of the work.
    const cuts = yield* within([clusters === k ? 0 : 1, 1], findCuts(own, ownWeights, clusters));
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

/** Some of the best partition's cuts, from none of the values to all of them. */
function* findCuts(values: Float64Array, weights: Float64Array, k: number): Passes<Cut[]> {
  const layers = new Layers(values, weights);
  const stride = Math.ceil(k / MOST_REMEMBERED);
  // For each stride of clusters, where it starts given where it ends.
  const strides: Int32Array[] = [];
  for (let clusters = 1; clusters <= k; clusters++) {
    const lastEnd = values.length - (k - clusters);
    const layer = layers.addCluster(clusters, clusters === k ? lastEnd : clusters, lastEnd);
    yield* within([(clusters - 1) / k, clusters / k], layer);
    const earlier = (clusters - 1) % stride === 0 ? undefined : strides.pop();
    const starts = layers.starts.slice();
    for (let end = clusters; earlier && end <= lastEnd; end++) starts[end] = earlier[starts[end]];
    strides.push(starts);
  }

  const cuts = [{ clusters: k, values: values.length }];
  for (let at = strides.length - 1; at >= 0; at--) {
    cuts.unshift({ clusters: at * stride, values: strides[at][cuts[0].values] });
  }
  return cuts;
}

const ENDS_PER_PASS = 20_000;
/** Halving 2^31 ends leaves no more than this many ranges waiting. */
const MOST_WAITING = 34;

/**
 * Sums over some values of their weight, times their distance below an anchor to the powers 0, 1
 * and 2. All terms are positive, so unlike prefix sums these never lose digits to an outlier.
 */
class Moments {
  weight = 0;
  first = 0;
  second = 0;

  /** Becomes `other`, with its anchor this much higher. */
  set({ weight, first, second }: Moments, rise: number): void {
    this.weight = weight;
    this.first = first + weight * rise;
    this.second = second + rise * (2 * first + weight * rise);
  }
}

/**
 * Ends still to be solved, and the starts that their last clusters can have. Its moments cover the
 * values between the last start and the first end, and are anchored at the value before that end.
 */
class Range extends Moments {
  firstEnd = 0;
  lastEnd = 0;
  firstStart = 0;
  lastStart = 0;
}

/** The least cost of the sorted values before each end, with one cluster more at each call. */
class Layers {
  /** For each end, where its last cluster starts. One more cluster never moves that down. */
  readonly starts: Int32Array;
  private costs: Float64Array;
  /** With one cluster fewer. */
  private before: Float64Array;
  /** Made once, since there is a range for every end of every layer. */
  private readonly waiting = Array.from({ length: MOST_WAITING }, () => new Range());
  private readonly reaching = new Moments();

  constructor(
    private readonly values: Float64Array,
    private readonly weights: Float64Array,
  ) {
    this.starts = new Int32Array(values.length + 1);
    this.before = new Float64Array(values.length + 1);
    this.costs = new Float64Array(values.length + 1);
  }

  *addCluster(clusters: number, firstEnd: number, lastEnd: number): Passes<void> {
    [this.before, this.costs] = [this.costs, this.before];
    const starts = { firstStart: clusters - 1, lastStart: clusters === 1 ? 0 : lastEnd - 1 };
    Object.assign(this.waiting[0], new Moments(), { firstEnd, lastEnd }, starts);
    for (let top = 0, solved = 0; top >= 0;) {
      for (const pause = solved + ENDS_PER_PASS; top >= 0 && solved < pause; solved++)
        top = this.halve(top);
      yield solved / (lastEnd - firstEnd + 1);
    }
  }

  /**
   * Solves the middle end of the top range. A later end never has an earlier start, so the ends on
   * either side wait with only some of the starts. Gives the new top.
   */
  private halve(top: number): number {
    const { values, waiting, reaching } = this;
    const range = waiting[top];
    const { firstEnd, lastEnd, firstStart, lastStart } = range;
    const end = (firstEnd + lastEnd) >> 1;
    reaching.set(range, values[end - 1] - values[firstEnd - 1]);
    this.extend(reaching, end, Math.max(lastStart + 1, firstEnd), end);
    const start = this.solve(end, firstStart, Math.min(lastStart, end - 1));

    let next = top;
    if (firstEnd < end) {
      this.extend(range, firstEnd, start + 1, Math.min(lastStart + 1, firstEnd));
      range.lastEnd = end - 1;
      range.lastStart = start;
      next++;
    }
    if (end === lastEnd) return next - 1;
    const upper = waiting[next];
    upper.set(reaching, values[end] - values[end - 1]);
    this.extend(upper, end + 1, Math.max(lastStart + 1, end), end + 1);
    upper.firstEnd = end + 1;
    upper.lastEnd = lastEnd;
    upper.firstStart = start;
    upper.lastStart = lastStart;
    return next;
  }

  /** `reaching` covers the values from after the last start to the end. */
  private solve(end: number, firstStart: number, lastStart: number): number {
    const { values, weights, before } = this;
    const anchor = values[end - 1];
    const lowest = Math.min(Math.max(firstStart, this.starts[end]), lastStart);
    let { weight, first, second } = this.reaching;
    let least = Infinity;
    let best = lastStart;
    for (let start = lastStart; start >= lowest; start--) {
      const below = anchor - values[start];
      weight += weights[start];
      first += weights[start] * below;
      second += weights[start] * below * below;
      const cost = before[start] + (second - (first / weight) * first);
      if (cost >= least) continue;
      least = cost;
      best = start;
    }
    this.costs[end] = least;
    return (this.starts[end] = best);
  }

  /** The moments are anchored at the value before `end`. */
  private extend(moments: Moments, end: number, from: number, to: number): void {
    const { values, weights } = this;
    let { weight, first, second } = moments;
    for (let at = from; at < to; at++) {
      const below = values[end - 1] - values[at];
      weight += weights[at];
      first += weights[at] * below;
      second += weights[at] * below * below;
    }
    moments.weight = weight;
    moments.first = first;
    moments.second = second;
  }
}
