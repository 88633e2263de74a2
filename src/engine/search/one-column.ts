import { emptyMatrix, type Matrix } from "../../common/matrix";
import { overallMean } from "../data/means";
import { within, type Passes } from "../passes";
import { Layers } from "./layers";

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
