import { indexes, reweighted } from "../../common/matrix";
import { sum } from "../../common/numbers";
import { partOf, stretch, type Steps } from "../../common/progress";
import { clusterTotals, total } from "../assignment";
import { pointsFrom, type Points } from "../data/points";
import { drawByWeight, seededRandom, type Random } from "../data/random";
import { NOISE } from "../labelling";
import type { Partition } from "./partition";

/** Apart from the streams of the searches. */
const FIRST_STREAM = 2 ** 30;
/** Weights may stand for far more rows than could be drawn one by one. */
const MOST_DRAWS = 1_100_000;

/** Some of the labels may be `NOISE`. */
type Clustered = Pick<Partition, "data" | "weights" | "unitWeight" | "labels"> & { k: number };

/** Gives a label for each point. There may be fewer points than clusters. */
export type Reclustering = (resample: Points) => Steps<Int32Array>;

/**
 * Clusters bootstrap resamples anew, and gives each cluster's mean Jaccard overlap with the new
 * cluster that is most like it (Hennig, 2007). A resample that misses a cluster does not count for it.
 */
export function* meanOverlaps(
  table: Clustered,
  recluster: Reclustering,
  { resamples, seed }: { resamples: number; seed: number },
): Steps<number[]> {
  const found = Array.from({ length: table.k }, (): number[] => []);
  for (let index = 0; index < resamples; index++) {
    const resample = resampleOf(table, seededRandom(seed, FIRST_STREAM + index));
    const anew = yield* partOf("resampling", stretch(index, resamples), recluster(resample));
    const before = resample.picks.map((row) => table.labels[row]);
    for (const [label, overlap] of bestOverlaps(before, anew, resample.weights)) {
      found[label].push(overlap);
    }
  }
  return found.map((overlaps) => sum(overlaps) / overlaps.length || 0);
}

/** For each of the clusters that have rows `before`, the most that it shares with one `after`. */
function bestOverlaps(
  before: Int32Array,
  after: Int32Array,
  weights: Float64Array,
): Map<number, number> {
  const k =
    1 + [before, after].reduce((most, labels) => labels.reduce((a, b) => Math.max(a, b), most), 0);
  const shared = new Map<number, number>();
  weights.forEach((weight, row) => {
    if (before[row] === NOISE || after[row] === NOISE) return;
    const pair = before[row] * k + after[row];
    shared.set(pair, (shared.get(pair) ?? 0) + weight);
  });
  const [old, fresh] = [clusterTotals(before, weights, k), clusterTotals(after, weights, k)];
  const best = new Map(Array.from(new Set(before), (label) => [label, 0]));
  best.delete(NOISE);
  for (const [pair, both] of shared) {
    const label = Math.floor(pair / k);
    const overlap = both / (old[label] + fresh[pair % k] - both);
    best.set(label, Math.max(best.get(label) ?? 0, overlap));
  }
  return best;
}

/** As many rows as there are, drawn with replacement. A row that is drawn twice weighs 2. */
function resampleOf({ data, weights, unitWeight }: Clustered, random: Random): Points {
  const weight = total(weights);
  const length = Math.min(Math.round(weight / unitWeight), MOST_DRAWS);
  const marks = Float64Array.from({ length }, () => random() * weight).sort();
  const draws = new Float64Array(data.rows);
  for (const row of drawByWeight(weights, new Float64Array(data.rows).fill(1), [...marks]))
    draws[row]++;
  const drawn = reweighted({ source: data }, draws);
  const counts = Int32Array.from(drawn.weights);
  return pointsFrom(data, { ...drawn, counts, pointOf: indexes(counts.length) });
}
