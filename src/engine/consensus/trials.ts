// Quick fits of a sample: what one is, and those by k-means and by density.
import type { WeightedRows } from "../../common/matrix";
import { isRefusal } from "../../common/message";
import { inTurn, type Passes } from "../../common/progress";
import { clusterTotals, measured, total } from "../assignment";
import { means, overallMean } from "../data/means";
import { pointsOf, type Points } from "../data/points";
import { cutDensityTree } from "../density/cut";
import { growDensityTree } from "../density/density-tree";
import { DISTANCES } from "../distances/distances";
import { euclidean, squaredDistance } from "../distances/euclidean";
import type { CovarianceName } from "../mixture/covariances";
import { bestFitSearch } from "../search/best-fit";
import { roughClusters } from "../search/rough";
import type { Sample } from "./sample";

/** What to run to find a trial's clusters. Density's sizes are shares of the rows. */
export type Recipe =
  | { by: "centres" }
  | { by: "components"; covariance: CovarianceName; restarts: number }
  | { by: "crowds"; leastShare: number; neighbourShare: number };

export interface Trial {
  recipe: Recipe;
  k: number;
  labels: Int32Array;
  /** By weight. */
  sizes: number[];
  /** Calinski and Harabasz's, which leans to few clusters. Higher is better. */
  varianceRatio: number;
  /** Only of a mixture, and lower is better. BIC leans to many clusters; ICL also counts their overlap against them. */
  bic?: number;
  icl?: number;
}

const DENSITY = { neighbours: [3, 5, 8], leastShares: [1 / 10, 1 / 20, 1 / 40], fewestRows: 5 };

export function* tryCentres(sample: Sample, ks: readonly number[]): Passes<Trial[]> {
  const points = pointsOf(sample.filled.data, sample.weights);
  const trials = yield* inTurn(ks, function* (k) {
    const labels = yield* quickLabels(points, k, sample.seed);
    return labels ? [trialOf(sample, { by: "centres" }, labels, k)] : [];
  });
  return trials.flat();
}

/** Null if fewer than k rows differ. */
function* quickLabels(points: Points, k: number, seed: number): Passes<Int32Array | null> {
  const search = roughClusters(points, k, seed, bestFitSearch("quick"));
  try {
    for (;;) {
      const step = search.next();
      if (step.done) return step.value.labels;
      yield;
    }
  } catch (error) {
    if (isRefusal(error)) return null;
    throw error;
  }
}

/** The rows have no gaps. */
export function* tryDensity(sample: Sample): Passes<Trial[]> {
  const rows = total(sample.weights);
  const measuring = { ...sample.filled, geometry: euclidean, distance: DISTANCES.euclidean };
  const trials = yield* inTurn(DENSITY.neighbours, function* (neighbours) {
    const tree = yield* growDensityTree(measuring, neighbours);
    return DENSITY.leastShares.flatMap((share): Trial[] => {
      const least = Math.max(Math.round(share * rows), DENSITY.fewestRows);
      const { labels, reaches } = cutDensityTree(tree, least);
      const recipe = {
        by: "crowds",
        leastShare: least / rows,
        neighbourShare: neighbours / rows,
      } as const;
      const sizes = clusterTotals(labels, sample.weights, reaches.length);
      return sizes.length > 0
        ? [{ recipe, k: sizes.length, labels, sizes, varianceRatio: NaN }]
        : [];
    });
  });
  return trials.flat();
}

export function trialOf({ filled }: Sample, recipe: Recipe, labels: Int32Array, k: number): Trial {
  const sizes = clusterTotals(labels, filled.weights, k);
  return { recipe, k, labels, sizes, varianceRatio: varianceRatioOf(filled, labels, sizes) };
}

function varianceRatioOf(rows: WeightedRows, labels: Int32Array, sizes: number[]): number {
  const k = sizes.length;
  const [centres, middle] = [means(rows, labels, k), overallMean(rows)];
  const { costs } = measured(rows.data, labels, centres, euclidean);
  const inside = total(costs.map((cost, row) => cost * rows.weights[row]));
  const between = total(
    Float64Array.from(sizes, (size, label) => size * squaredDistance(centres, label, middle, 0)),
  );
  return between / (k - 1) / (inside / (total(rows.weights) - k));
}

/** Of equals the first. None, if none has a score. */
export function highest(
  trials: readonly Trial[],
  scoreOf: (trial: Trial) => number,
): Trial | undefined {
  const scores = trials.map(scoreOf);
  return trials[scores.indexOf(Math.max(...scores.filter((score) => !Number.isNaN(score))))];
}
