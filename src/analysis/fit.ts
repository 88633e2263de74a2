import { LARGEST_VALUE, pickRows, toRows, type Matrix } from "../common/matrix";
import type { Steps } from "../common/progress";
import { Refusal } from "../common/refusal";
import { count } from "../common/wording";
import { euclidean } from "../engine/euclidean";
import { kMeans, type Clustering } from "../engine/kmeans";
import { greedyKMeansPlusPlus } from "../engine/kmeans-plus-plus";
import { lloyd } from "../engine/lloyd";
import { compareRows } from "../engine/row-order";
import {
  fitScales,
  spreadsOf,
  toScaledUnits,
  toUserUnits,
  type ColumnScale,
  type Spread,
} from "../table/scaling";
import { OPTIONS, type Settings } from "./options";
import { readStartingCentres } from "./starting-centres";

export const FIT_OPTIONS = [
  "k",
  "scale",
  "restarts",
  "seed",
  "maxIterations",
  "centroids",
] as const;

/** What `cluster` and `analyze` both report. */
export interface FitSummary {
  k: number;
  /** In the data's own units, whatever the scaling. */
  centroids: number[][];
  sizes: number[];
  /** The within-cluster sum of squares, in scaled units. */
  objective: number;
  objectivePerCluster: number[];
  iterations: number;
  converged: boolean;
}

export interface ScaledFit {
  summary: FitSummary;
  /** Of `scaled`. */
  clustering: Clustering;
  scaled: Matrix;
  scales: ColumnScale[];
  /** Of the data before scaling. */
  spreads: Spread[];
  restarts: number;
}

/** Restarts are nearly free on a small table, and each makes a poor optimum less likely. */
const RESTARTS = { least: 10, most: 200, work: 20_000_000 };

/** Scales the numbers and clusters them. `names` are the columns', for messages and `centroids`. */
export function* fit(data: Matrix, names: readonly string[], settings: Settings): Steps<ScaledFit> {
  const given = readStartingCentres(settings.centroids ?? [], names);
  const k = chooseK(settings.k, given.rows, data.rows);
  const spreads = spreadsOf(data);
  const scales = fitScales(spreads, settings.scale);
  const scaled = toScaledUnits(data, scales);
  const restarts = given.rows === k ? 1 : (settings.restarts ?? affordableRestarts(data, k));

  const clustering = yield* kMeans(scaled, {
    k,
    geometry: euclidean,
    start: greedyKMeansPlusPlus,
    refine: lloyd,
    given: requireWithinReach(toScaledUnits(given, scales)),
    restarts,
    maxIterations: settings.maxIterations,
    seed: settings.seed,
  });
  const { sizes, objective, objectivePerCluster, iterations, converged } = clustering;
  const centroids = toRows(centresInUserUnits(data, clustering, scales));
  const summary = { k, centroids, sizes, objective, objectivePerCluster, iterations, converged };
  return { summary, clustering, scaled, scales, spreads, restarts };
}

/** Scaling a centre back leaves rounding, such as 4E-17 for 0, so settled ones are measured anew. */
function centresInUserUnits(data: Matrix, clustering: Clustering, scales: ColumnScale[]): Matrix {
  const { centres, labels, valueOrder, converged } = clustering;
  const unscaled = scales.every(({ offset, divisor }) => offset === 0 && divisor === 1);
  if (unscaled || !converged) return toUserUnits(centres, scales);

  // Scaling can round different rows to one, which then stand in the sheet's order.
  const order = Array.from(valueOrder).sort((a, b) => compareRows(data, a, b));
  const sortedLabels = Int32Array.from(order, (row) => labels[row]);
  return euclidean.centres(pickRows(data, order), sortedLabels, centres.rows);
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
