// The silhouette (Rousseeuw, 1987), in memory that grows only with the rows.
import { sumInAnyOrder } from "../../common/numbers";
import { partOf, type Steps } from "../../common/progress";
import { clusterTotals, total } from "../assignment";
import { seededRandom } from "../data/random";
import { distanceSums } from "./distance-sums";
import { canBeScored, type Partition } from "./partition";
import { silhouettePlan, workOfSums, type SilhouettePlan } from "./silhouette-plan";

/** Where a sample is large enough, it has so many rows of each cluster. */
const FAIR_PER_CLUSTER = 100;
/** Rows are scored in batches, which spares a large table one more copy. */
const BATCH = { rows: 30_000, timesPanel: 50 };
const ROWS_PER_STEP = 64;

export interface Silhouette {
  mean: number;
  perCluster: number[];
  /** Null when every row was used. */
  sampleSize: number | null;
}

/** The rows that others are measured against: those with a weight. */
type Panel = Pick<Partition, "weights" | "unitWeight">;

/** Null where it is undefined. */
export function* silhouette(partition: Partition, seed: number): Steps<Silhouette | null> {
  if (!canBeScored(partition)) return null;
  const { isExact, sample } = planFor(partition);
  const panel = isExact ? partition : sampled(partition, sample, seed);
  return averaged(partition, panel, yield* scoresAgainst(panel, partition, "panel"));
}

/** The same, with each row's own score. */
export function* silhouetteByRow(
  partition: Partition,
  seed: number,
): Steps<(Silhouette & { perRow: Float64Array }) | null> {
  if (!canBeScored(partition)) return null;
  const plan = planFor(partition);
  if (plan.isExact) {
    const perRow = yield* scoresAgainst(partition, partition, "all");
    return { ...averaged(partition, partition, perRow), perRow };
  }
  const summary = yield* partOf("scoring", [0, 0.2], silhouette(partition, seed));
  const panel = sampled(partition, plan.panel, seed);
  const perRow = yield* partOf("scoring", [0.2, 1], scoresAgainst(panel, partition, "all"));
  return summary && { ...summary, perRow };
}

function planFor({ data, weights, centres, geometry }: Partition): SilhouettePlan {
  return silhouettePlan(countWeighted(weights), centres.rows, workOfSums(data, geometry));
}

function countWeighted(weights: Float64Array): number {
  let count = 0;
  for (let row = 0; row < weights.length; row++) if (weights[row] > 0) count++;
  return count;
}

/** Even steps through each cluster, so that a small one is not missed. Weights count the draws. */
function sampled(partition: Partition, size: number, seed: number): Panel {
  const { weights, labels, centres, unitWeight } = partition;
  const totals = clusterTotals(labels, weights, centres.rows);
  const perWeight = size / total(weights);
  const fewest = Math.max(Math.min(FAIR_PER_CLUSTER, Math.floor(size / centres.rows)), 2);
  const rates = totals.map((own) => {
    const all = Math.max(Math.round(own / unitWeight), 1);
    return Math.min(Math.max(Math.round(own * perWeight), fewest), all) / own;
  });

  const reached = totals.map(seededRandom(seed));
  const draws = weights.map((weight, row) => {
    const label = labels[row];
    reached[label] += weight * rates[label];
    const drawn = Math.floor(reached[label]);
    reached[label] -= drawn;
    return drawn;
  });
  return { weights: draws, unitWeight: 1 };
}

/** A row that is not scored gets 0. */
function* scoresAgainst(
  { weights, unitWeight }: Panel,
  { data, labels, centres, geometry }: Partition,
  scored: "panel" | "all",
): Steps<Float64Array> {
  const leading = countWeighted(weights);
  const order = new Int32Array(scored === "all" ? data.rows : leading);
  for (let row = 0, first = 0, rest = leading; row < data.rows; row++) {
    if (weights[row] > 0) order[first++] = row;
    else if (scored === "all") order[rest++] = row;
  }

  const scores = new Float64Array(data.rows);
  const batch = Math.max(BATCH.rows, BATCH.timesPanel * leading);
  for (let done = 0; done === 0 || leading + done < order.length; done += batch) {
    // The panel leads each batch.
    const picks = order.slice(done, done + leading + batch);
    picks.set(order.subarray(0, leading));
    const clusters = {
      source: data,
      picks,
      weights: new Float64Array(picks.length).map((_, at) => weights[picks[at]]),
      labels: picks.map((row) => labels[row]),
      k: centres.rows,
      leading,
    };
    for (const { row: at, distances, neighbours } of distanceSums(clusters, geometry)) {
      const row = picks[at];
      // A row's copies are its neighbours, but it is not its own.
      neighbours[labels[row]] += Math.max(weights[row] - unitWeight, 0);
      scores[row] = rowSilhouette(distances, neighbours, labels[row]);
      if (at % ROWS_PER_STEP === 0)
        yield { phase: "scoring", fraction: (done + at) / order.length };
    }
  }
  return scores;
}

/** A row alone in its cluster scores 0, by Rousseeuw's convention. */
function rowSilhouette(distances: Float64Array, neighbours: Float64Array, own: number): number {
  let nearest = Infinity;
  for (let label = 0; label < neighbours.length; label++) {
    if (label === own || !(neighbours[label] > 0)) continue;
    nearest = Math.min(nearest, distances[label] / neighbours[label]);
  }
  if (!(neighbours[own] > 0)) return 0;
  const within = distances[own] / neighbours[own];
  return (nearest - within) / Math.max(within, nearest) || 0;
}

function averaged(partition: Partition, panel: Panel, scores: Float64Array): Silhouette {
  const { labels, weights, centres } = partition;
  const byCluster = (amounts: Float64Array): number[] =>
    clusterTotals(labels, amounts, centres.rows);
  const [drawn, totals] = [byCluster(panel.weights), byCluster(weights)];
  const sums = byCluster(scores.map((score, row) => score * panel.weights[row]));
  const perCluster = sums.map((sum, label) => sum / drawn[label] || 0);

  return {
    mean: sumInAnyOrder(perCluster.map((own, label) => own * totals[label])) / total(weights),
    perCluster,
    sampleSize: panel === partition ? null : total(panel.weights),
  };
}
