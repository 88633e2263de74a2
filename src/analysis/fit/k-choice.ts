import { emptyMatrix, type Matrix } from "../../common/matrix";
import { isRefusal, Refusal, say } from "../../common/message";
import { partOf, stretch, type Steps } from "../../common/progress";
import { count } from "../../common/wording";
import { calinskiHarabasz, daviesBouldin } from "../../engine/scores/centre-scores";
import { gapMeter, type GapMeter } from "../../engine/scores/gap";
import { silhouette } from "../../engine/scores/silhouette";
import type { FitTask } from "../methods/method";
import { widened } from "../options/k-range";
import { methodOf, type Settings } from "../options/options";
import type { Prepared } from "../prepare/prepared";
import { advise, type Advice, type Criterion, type KScores } from "../quality/criteria";
import { explainedShare, totalVariation } from "../quality/variation";
import { fitAt, partitionOf, type Fit } from "./fit";

export interface KChoice extends Advice {
  chooseBy: Criterion;
  scores: KScores[];
  /** A `kRange` to try, where the advice is the top of this one. */
  widerRange: string | null;
  /** Null when the silhouettes are exact. */
  silhouetteSampleSize: number | null;
  /** Only where the advice is that of `auto`, and not of `chooseBy`. */
  isByAuto?: true;
}

export type OnScores = (soFar: { ks: number[]; scores: KScores[] }) => void;

/** A guess, for showing progress. */
const SHARES: Record<"fit" | "silhouette" | "gap", [number, number]> = {
  fit: [0, 0.7],
  silhouette: [0.7, 0.9],
  gap: [0.9, 1],
};

export interface ChosenFit {
  fit: Fit;
  /** Null unless k was automatic, or `compareK` is set. */
  kChoice: KChoice | null;
}

/** Fitting the advised k once more costs less than keeping every k's labels. */
export function* fitChoosingK(task: FitTask<Settings>, given: Matrix): Steps<ChosenFit> {
  const { settings } = task;
  const method = methodOf(settings);

  if (method.k !== "given") {
    const grid = method.k === "gridded" ? method.gridOf(settings) : undefined;
    return { fit: yield* fitAt(task, grid ? grid.across * grid.down : 0, given), kChoice: null };
  }
  const k = settings.k === "auto" ? given.rows : settings.k;
  if (k === 0) {
    const kChoice = yield* compareKs(task);
    return { fit: yield* fitAt(task, kChoice.k, given), kChoice };
  }
  const fit = yield* fitAt(task, k, given);
  return { fit, kChoice: settings.compareK ? yield* compareKs(task, { used: fit, given }) : null };
}

export interface Comparing {
  onScores?: OnScores;
  onFit?: (fit: Fit) => void;
  /** Is scored for its k, since a fit without its starting centres could be another. */
  used?: Fit;
  /** The starting centres. If some are fixed, every k has them all. */
  given?: Matrix;
}

export function* compareKs(
  task: FitTask<Settings>,
  { onScores, onFit, used, given }: Comparing = {},
): Steps<KChoice> {
  const { prepared, settings } = task;
  const [{ chooseBy, seed }, method] = [settings, methodOf(settings)];
  if (method.k !== "given") {
    const why =
      method.k === "gridded"
        ? say`whose clusters are the cells of a grid, so k cannot be chosen. Set {gridSize}`
        : say`which finds the number of clusters itself. Choose another {method} to compare them`;
    throw new Refusal(say`{method is ${settings.method}}, ${why}.`);
  }
  const depots =
    (settings.fixedCentroids && given) ?? emptyMatrix(0, prepared.scaling.columns.length);
  const { ks, highest } = feasibleKs(prepared, fromAtLeast(depots.rows, settings));
  const gapOf = chooseBy === "gap" ? gapMeter(prepared.points, ks[ks.length - 1], seed) : undefined;
  const scores: KScores[] = [];
  const refusals: Refusal[] = [];
  let silhouetteSampleSize = null;
  onScores?.({ ks, scores: [] });

  for (const [index, k] of ks.entries()) {
    const trial = tryK(task, k, depots, gapOf, used);
    try {
      const part = stretch(index, ks.length);
      const { fit, sampleSize, ...own } = yield* partOf("comparing", part, trial);
      scores.push(own);
      onFit?.(fit);
      silhouetteSampleSize ??= sampleSize;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refusals.push(error);
      // Limits or a mixture may rule out only some numbers. Rows that barely differ rule out the rest.
      if (!method.limitOn && !method.hasLikelihood) break;
    }
    onScores?.({ ks, scores: [...scores] });
  }

  if (scores.length === 0) throw refusalOfAll(ks, refusals, settings);
  const advice = advise(chooseBy, scores, totalVariation(prepared));
  const isAtTop = ks.length > 1 && advice.k === ks[ks.length - 1];
  const widerRange = isAtTop ? widened(ks, highest) : null;
  return { chooseBy, ...advice, widerRange, scores, silhouetteSampleSize };
}

/** Under an upper limit the highest k came nearest to it, and under a lower one the lowest. */
function refusalOfAll(ks: number[], refusals: Refusal[], settings: Settings): Refusal {
  const [first, last] = [refusals[0], refusals[refusals.length - 1]];
  const limit = methodOf(settings).limitOn?.(settings);
  if (first.message === last.message || !limit) return first;
  const { parts } = limit === "large clusters" ? last : first;
  return new Refusal(say`No k from ${ks[0]} to ${ks[ks.length - 1]} meets the limits: ${parts}`);
}

function* tryK(
  task: FitTask<Settings>,
  k: number,
  depots: Matrix,
  gapOf: GapMeter | undefined,
  used: Fit | undefined,
): Steps<KScores & { fit: Fit; sampleSize: number | null }> {
  const { prepared, settings } = task;
  const fitting = fitAt(task, k, depots);
  const fit = used?.k === k ? used : yield* partOf("comparing", SHARES.fit, fitting);
  const { clustering, summary } = fit;
  const [{ labels, centroids, tally }, { bic, covariance }] = [clustering, summary];
  const { objective, sizes } = tally;
  const partition = partitionOf(prepared, labels, centroids);
  const score = yield* partOf("comparing", SHARES.silhouette, silhouette(partition, settings.seed));
  const gap = gapOf && (yield* partOf("comparing", SHARES.gap, gapOf(k, objective)));
  return {
    k,
    objective,
    explained: explainedShare(prepared, objective),
    silhouette: score?.mean ?? null,
    calinskiHarabasz: calinskiHarabasz(partition, totalVariation(prepared)),
    daviesBouldin: daviesBouldin(partition),
    smallestSize: sizes.reduce((a, b) => Math.min(a, b)),
    ...(gapOf && { gap: gap?.mean ?? null, gapError: gap?.error ?? 0 }),
    ...(covariance && { bic, covariance }),
    fit,
    sampleSize: score?.sampleSize ?? null,
  };
}

function fromAtLeast(fewest: number, settings: Settings): Settings {
  const kRange = settings.kRange.filter((k) => k >= fewest);
  return { ...settings, kRange: kRange.length > 0 ? kRange : [fewest] };
}

/** A cluster for every row has no score, so it is tried only if nothing else can be. */
function feasibleKs(
  { points, rows }: Prepared,
  { kRange: asked }: Settings,
): { ks: number[]; highest: number } {
  const { distinct } = points;
  if (asked[0] > distinct) {
    const remedy =
      distinct === 1 ? "Choose rows that differ" : say`Choose a {kRange} within 2-${distinct}`;
    throw new Refusal(
      say`{kRange} starts at ${asked[0]}, but there ${distinct === 1 ? "is" : "are"} only
      ${count(distinct, "distinct row")} to cluster. ${remedy}.`,
    );
  }
  const highest = Math.max(Math.min(distinct, rows - 1), asked[0]);
  return { ks: asked.filter((k) => k <= highest), highest };
}
