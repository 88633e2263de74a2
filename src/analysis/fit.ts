import { asPicked, toRows, type Matrix } from "../common/matrix";
import type { Steps } from "../common/progress";
import { Refusal } from "../common/refusal";
import { count } from "../common/wording";
import { clusterPoints, type Clustering } from "../engine/cluster-points";
import { EUCLIDEAN, geometryFor, shapeMetric } from "../engine/geometry/metric";
import { overallMean } from "../engine/data/means";
import type { Run } from "../engine/parts";
import type { Partition } from "../engine/scores/partition";
import type { Staffing } from "../engine/parallel/scheduler";
import { changesNothing, toUserUnits, withGapsFilled } from "../table/scaling/scaling";
import { isMap } from "./applicability";
import { balanceOf, type Balance } from "./balance";
import { mapOf, mapSizeOf, type ClusterMap } from "./maps";
import type { Settings } from "./options";
import { sampleOf, type Prepared } from "./prepare";
import { recipeFor, resolvedSearch, type Order, type ResolvedSearch } from "./recipe";
import { requireFittingStart, scaledCentres } from "./start-of";
import { treeOf, type Tree } from "./tree";

/** What `cluster` and `analyze` both report. */
export interface FitSummary {
  k: number;
  /** In the data's own units, whatever the scaling. */
  centroids: number[][];
  /** In rows, whatever their weights. */
  sizes: number[];
  /** Only where rows have weights. */
  weightTotals?: number[];
  /** The sum of the rows' costs, in scaled units: for k-means, the within-cluster sum of squares. */
  objective: number;
  objectivePerCluster: number[];
  iterations: number;
  converged: boolean;
  /** These two only where a run is the best of some restarts, or the only one. */
  runs?: Run[];
  /** How many of them ended in the partition that was kept. */
  foundBest?: number;
  /** Each of these only under its own method. */
  balance?: Balance;
  tree?: Tree;
  map?: ClusterMap;
}

export interface ScaledFit extends Prepared {
  summary: FitSummary;
  /** Of `points`. */
  clustering: Clustering;
  search: ResolvedSearch;
  order: Order;
}

/** The threads that a door can offer. */
export interface Staffed {
  staffing?: Staffing;
}

/** `given` holds the starting centres, in the data's own units. */
export function* fit(
  prepared: Prepared,
  given: Matrix,
  settings: Settings & { k: number },
  { staffing }: Staffed,
): Steps<ScaledFit> {
  const { points } = prepared;
  requireFittingStart(given, settings);
  if (!isMap(settings.method)) requireEnoughRows(settings.k, points.pointOf.length);
  const order = { prepared, points, given: scaledCentres(prepared, given), settings, staffing };
  const clustering = yield* clusterPoints(points, recipeFor(order));
  const summary = summaryOf(prepared, clustering, settings);
  return { ...prepared, summary, clustering, search: resolvedSearch(order), order };
}

function summaryOf(prepared: Prepared, clustering: Clustering, settings: Settings): FitSummary {
  const { sizes, weightTotals, objective, objectivePerCluster, iterations, converged } = clustering;
  const { runs, merges, cells } = clustering;
  return {
    k: sizes.length,
    centroids: toRows(centresInUserUnits(prepared, clustering)),
    sizes,
    ...(settings.weights === undefined ? {} : { weightTotals }),
    objective,
    objectivePerCluster,
    iterations,
    converged,
    ...(runs && restartsOf(runs, objective)),
    ...(settings.method === "balanced" && { balance: balanceOf(prepared, clustering, settings) }),
    ...(merges && { tree: treeOf(merges, prepared.points) }),
    ...(cells && { map: mapOf(clustering, mapSizeOf(settings)) }),
  };
}

/** The runs that found the best get its objective to the last digit. */
export function restartsOf(
  runs: readonly Run[],
  objective: number,
): Pick<FitSummary, "runs" | "foundBest"> {
  return {
    runs: runs.map((run) => (run.isBest && run.converged ? { ...run, objective } : run)),
    foundBest: runs.filter(({ isBest }) => isBest).length,
  };
}

export function partitionOf({ points, unitWeight, clustering, geometry }: ScaledFit): Partition {
  const { labels, costs, centres } = clustering;
  return { ...sampleOf(points, unitWeight), labels, costs, centres, geometry };
}

/** For each row of the table, its point's entry. */
export function perRow<Entries extends Int32Array | Float64Array>(
  { points }: Prepared,
  entries: Entries,
): Entries {
  const { pointOf } = points;
  const spread =
    entries instanceof Int32Array
      ? new Int32Array(pointOf.length)
      : new Float64Array(pointOf.length);
  for (let row = 0; row < pointOf.length; row++) spread[row] = entries[pointOf[row]];
  return spread as Entries;
}

/** For each of the unscaled points. */
export function unscaledLabels({ points, unscaled }: Prepared, { labels }: Clustering): Int32Array {
  const own = new Int32Array(unscaled.picks.length);
  unscaled.pointOf.forEach((point, row) => (own[point] = labels[points.pointOf[row]]));
  return own;
}

/**
 * Scaling a centre back leaves rounding, such as 4E-17 for 0, so a mean or median is taken anew.
 * Where the scaling cannot be undone, the members' mean stands in.
 */
function centresInUserUnits(prepared: Prepared, clustering: Clustering): Matrix {
  const { unscaled, scaling, metric } = prepared;
  const { centres, isSettled, weightTotals } = clustering;
  if (changesNothing(scaling)) return centres;
  const scaledBack = toUserUnits(centres, scaling);
  if (scaledBack && (!isSettled || shapeMetric(metric.kind) || weightTotals.includes(0)))
    return scaledBack;

  const filled = { weights: unscaled.weights, data: withGapsFilled(unscaled.data, scaling) };
  const usesMedians = scaledBack !== null && (metric.usesMedians || metric.kind === "cityblock");
  const geometry = geometryFor(asPicked(filled), { ...EUCLIDEAN, usesMedians });
  const middles = geometry.centres(filled, unscaledLabels(prepared, clustering), centres.rows);
  weightTotals.forEach((weight, label) => {
    if (weight > 0) return;
    const overall = overallMean(filled);
    middles.values.set(
      overall.values.map((mean) => mean || 0),
      label * middles.columns,
    );
  });
  return middles;
}

function requireEnoughRows(k: number, rows: number): void {
  if (k <= rows) return;
  throw new Refusal(
    `There are too few rows: k is ${k}, but only ${count(rows, "row")} can be clustered. ` +
      "Choose more rows, or a smaller k.",
  );
}
