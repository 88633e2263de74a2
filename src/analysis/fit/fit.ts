import { asPicked, rowOf, toRows, type Matrix } from "../../common/matrix";
import { Refusal } from "../../common/message";
import type { Note } from "../../common/notes";
import type { Steps } from "../../common/progress";
import { count } from "../../common/wording";
import { measured } from "../../engine/assignment";
import { overallMean } from "../../engine/data/means";
import { EUCLIDEAN, geometryFor } from "../../engine/geometry/metric";
import type { Clustering, RestartSummary } from "../../engine/result";
import { labelledPoints, type Partition } from "../../engine/scores/partition";
import type { Anchors } from "../../engine/state/space";
import { changesNothing, toUserUnits, withGapsFilled } from "../../table/scaling/scaling";
import type { FitTask, Problem } from "../methods/method";
import type { MethodExtras } from "../methods/methods";
import { methodOf, type Settings } from "../options/options";
import type { Prepared } from "../prepare/prepared";
import { fixedLabels, requireFittingStart, scaledCentres } from "../prepare/starting-centres";
import { noiseAmong } from "./assignments";
import { resolvedSearch, runMethod, type ResolvedSearch } from "./run-method";

/** What `cluster` and `analyze` both report. */
export interface FitSummary extends MethodExtras {
  k: number;
  /** In the data's own units, whatever the scaling. */
  centroids: number[][];
  /** In rows, whatever their weights. */
  sizes: number[];
  /** Only where some rows are noise. */
  noiseRows?: number;
  /** Only where rows have weights. */
  weightTotals?: number[];
  /** The sum of the rows' costs, in scaled units: for k-means, the within-cluster sum of squares. */
  objective: number;
  objectivePerCluster: number[];
  iterations: number;
  converged: boolean;
  /** These two only where a run is the best of some restarts, or the only one. */
  runs?: RestartSummary[];
  /** How many of them ended in the partition that was kept. */
  foundBest?: number;
}

/** Plain data, which any thread can describe or score later without searching again. */
export interface Fit {
  /** As they were asked for, in the `Problem`. */
  k: number;
  given: Matrix;
  anchors?: Anchors;
  /** Only with pins: the names that the clusters had without them, and keep. */
  keptNames?: string[];
  clustering: Clustering;
  search: ResolvedSearch;
  summary: FitSummary;
  /** The method's own. */
  notes: Note[];
  resolved?: Partial<Settings>;
}

/** The one way to clusters, from every door. `centres` are those to start from, in the data's own units. */
export function* fitAt(task: FitTask<Settings>, k: number, centres: Matrix): Steps<Fit> {
  const { prepared, settings } = task;
  const given = scaledCentres(prepared, centres);
  const fixed = fixedLabels(settings, given.rows);
  const anchors = fixed.length > 0 ? { fixed } : undefined;
  const problem = { ...task, points: prepared.points, k, given, anchors };
  requireFittingStart(problem);
  if (methodOf(settings).k === "given") requireEnoughRows(k, prepared.rows + fixed.length);
  return yield* solve(problem, toRows(centres));
}

/** `centres` has the fixed ones in the data's own units, so that they are reported as they were given. */
export function* solve(problem: Problem<Settings>, centres: number[][]): Steps<Fit> {
  const { k, given, anchors } = problem;
  const [clustering, conclude] = yield* runMethod(problem);
  const { extras, resolved, notes = [] } = conclude() ?? {};
  const summary = { ...summaryOf(problem, clustering), ...extras };
  for (const label of anchors?.fixed ?? []) summary.centroids[label] = centres[label];
  const search = resolvedSearch(problem);
  return { k, given, anchors, clustering, search, summary, notes, resolved };
}

function summaryOf({ prepared, settings }: Problem<Settings>, clustering: Clustering): FitSummary {
  const { sizes, weightTotals, objective, objectivePerCluster } = clustering.tally;
  const { iterations = 1, converged = true, runs } = clustering.centreFit ?? {};
  return {
    k: sizes.length,
    centroids: toRows(centroidsInUserUnits(prepared, clustering)),
    sizes,
    ...noiseAmong(clustering.labels, sizes),
    ...(settings.weights === undefined ? {} : { weightTotals }),
    objective,
    objectivePerCluster,
    iterations,
    converged,
    ...(runs && {
      // The runs that found the best get its objective to the last digit.
      runs: runs.map((run) => (run.isBest && run.converged ? { ...run, objective } : run)),
      foundBest: runs.filter(({ isBest }) => isBest).length,
    }),
  };
}

export function partitionOf(
  { points, unitWeight, geometry }: Prepared,
  rowLabels: Int32Array,
  centres: Matrix,
): Partition {
  const { data, weights, labels } = labelledPoints(points, rowLabels);
  const { costs } = measured(data, labels, centres, geometry);
  return { data, weights, unitWeight, labels, costs, centres, geometry };
}

/**
 * Scaling a centre back leaves rounding, such as 4E-17 for 0, so a mean or median is taken anew.
 * Where the scaling cannot be undone, the members' mean stands in.
 */
function centroidsInUserUnits(
  { unscaled, scaling, metric, distance }: Prepared,
  { labels, centroids, tally, centreFit }: Clustering,
): Matrix {
  if (changesNothing(scaling)) return centroids;
  const { isSettled = true } = centreFit ?? {};
  const scaledBack = toUserUnits(centroids, scaling);
  if (scaledBack && (!isSettled || distance.shape || tally.weightTotals.includes(0)))
    return scaledBack;

  const members = labelledPoints(unscaled, labels);
  const filled = { weights: members.weights, data: withGapsFilled(members.data, scaling) };
  const usesMedians = scaledBack !== null && (metric.usesMedians || distance.hasMedianCentres);
  const geometry = geometryFor(asPicked(filled), { ...EUCLIDEAN, usesMedians });
  const middles = geometry.centres(filled, members.labels, centroids.rows);
  tally.weightTotals.forEach((weight, label) => {
    if (weight === 0)
      rowOf(middles, label).set(overallMean(filled).values.map((mean) => mean || 0));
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
