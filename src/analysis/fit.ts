import { LARGEST_VALUE, toRows, type Matrix } from "../common/matrix";
import type { Steps } from "../common/progress";
import { Refusal } from "../common/refusal";
import { count } from "../common/wording";
import type { Assignment } from "../engine/assignment";
import { kMeans, type Clustering } from "../engine/kmeans";
import { greedyKMeansPlusPlus } from "../engine/kmeans-plus-plus";
import { lloyd } from "../engine/lloyd";
import { euclideanFor } from "../engine/partial-euclidean";
import { changesNothing, toScaledUnits, toUserUnits, withGapsFilled } from "../table/scaling";
import { OPTIONS, type Settings } from "./options";
import type { Prepared } from "./prepare";

/** What `cluster` and `analyze` both report. */
export interface FitSummary {
  k: number;
  /** In the data's own units, whatever the scaling. */
  centroids: number[][];
  /** In rows, whatever their weights. */
  sizes: number[];
  /** Only where rows have weights. */
  weightTotals?: number[];
  /** The within-cluster sum of squares, in scaled units. */
  objective: number;
  objectivePerCluster: number[];
  iterations: number;
  converged: boolean;
}

export interface ScaledFit extends Prepared {
  summary: FitSummary;
  /** Of `points`. */
  clustering: Clustering;
  /** Of the rows. */
  assignment: Assignment;
  /** For each of `unscaled`. */
  unscaledLabels: Int32Array;
  restarts: number;
}

/** Restarts are nearly free on a small table, and each makes a poor optimum less likely. */
const RESTARTS = { least: 10, most: 200, work: 20_000_000 };

/** `given` holds the starting centres, in the data's own units. */
export function* fit(prepared: Prepared, given: Matrix, settings: Settings): Steps<ScaledFit> {
  const { points, unscaled, scaling } = prepared;
  const k = chooseK(settings.k, given.rows, points.pointOf.length);
  const restarts = given.rows === k ? 1 : (settings.restarts ?? affordableRestarts(points.data, k));

  const clustering = yield* kMeans(points, {
    k,
    geometry: prepared.geometry,
    start: greedyKMeansPlusPlus,
    refine: lloyd,
    given: requireWithinReach(toScaledUnits(given, scaling)),
    restarts,
    maxIterations: settings.maxIterations,
    seed: settings.seed,
  });
  const assignment = {
    labels: points.pointOf.map((point) => clustering.labels[point]),
    costs: Float64Array.from(points.pointOf, (point) => clustering.costs[point]),
  };
  const unscaledLabels = new Int32Array(unscaled.data.rows);
  unscaled.pointOf.forEach((point, row) => (unscaledLabels[point] = assignment.labels[row]));

  const { sizes, weightTotals, objective, objectivePerCluster, iterations, converged } = clustering;
  const summary = {
    k,
    centroids: toRows(centresInUserUnits(prepared, clustering, unscaledLabels)),
    sizes,
    ...(settings.weights === undefined ? {} : { weightTotals }),
    objective,
    objectivePerCluster,
    iterations,
    converged,
  };
  return { ...prepared, summary, clustering, assignment, unscaledLabels, restarts };
}

/** Scaling a centre back leaves rounding, such as 4E-17 for 0, so settled ones are measured anew. */
function centresInUserUnits(
  { unscaled, scaling }: Prepared,
  { centres, converged }: Clustering,
  labels: Int32Array,
): Matrix {
  if (changesNothing(scaling)) return centres;
  const scaledBack = converged ? null : toUserUnits(centres, scaling);
  const filled = { ...unscaled, data: withGapsFilled(unscaled.data, scaling) };
  return scaledBack ?? euclideanFor(filled).centres(filled, labels, centres.rows);
}

function chooseK(chosen: number | undefined, givenCentres: number, rows: number): number {
  const k = chosen ?? givenCentres;
  if (k === 0) {
    throw new Refusal(`k is not set. Give the number of clusters: ${OPTIONS.k.type.expects}.`);
  }
  if (givenCentres > k) {
    throw new Refusal(
      `centroids has ${count(givenCentres, "row")}, but k is ${k}. Raise k, or give fewer centres.`,
    );
  }
  if (k > rows) {
    throw new Refusal(
      `There are too few rows: k is ${k}, but only ${count(rows, "row")} can be clustered. ` +
        "Choose more rows, or a smaller k.",
    );
  }
  return k;
}

function affordableRestarts({ rows, columns }: Matrix, k: number): number {
  const affordable = Math.floor(RESTARTS.work / (rows * k * (columns + 10)));
  return Math.min(Math.max(affordable, RESTARTS.least), RESTARTS.most);
}

/** Dividing by a tiny deviation can carry a modest value past what a distance can hold. */
function requireWithinReach(centres: Matrix): Matrix {
  if (centres.values.every((value) => Math.abs(value) <= LARGEST_VALUE)) return centres;
  throw new Refusal("centroids lies too far from the data. Give centres in the data's own units.");
}
