import { emptyMatrix } from "../../common/matrix";
import { isRefusal } from "../../common/message";
import type { Steps } from "../../common/progress";
import type { Threads } from "../../engine/parallel/scheduler";
import { NOISE } from "../../engine/labelling";
import { meanOverlaps, type Reclustering } from "../../engine/scores/stability";
import type { Fit } from "../fit/fit";
import { runMethod } from "../fit/run-method";
import type { Problem } from "../methods/method";
import { methodOf, type Settings } from "../options/options";
import type { PreparedTable } from "../prepare/prepare-table";

export interface Stability {
  resamples: number;
  /** Each cluster's mean Jaccard overlap with its likest cluster in a resample, from 0 to 1. */
  overlaps: number[];
  verdicts: string[];
}

export const STABLE_FROM = 0.75;
/** Hennig's (2008) thresholds. */
const VERDICTS = [
  { from: 0.85, word: "very stable" },
  { from: STABLE_FROM, word: "stable" },
  { from: 0.6, word: "doubtful" },
];

/** A few rows far from the rest come back together whenever they are drawn at all. */
const FEWEST_ROWS = 5;

/** Each resample is clustered as the table was, in the table's scaling and with its noise. */
export function* stabilityOf(
  { settings, prepared }: PreparedTable,
  fit: Fit,
  threads?: Threads,
): Steps<Stability> {
  const { k, given, anchors, summary } = fit;
  const { resamples } = settings;
  const again: Reclustering = (resample) =>
    recluster({
      settings: { ...settings, ...fit.resolved },
      prepared,
      points: resample,
      k,
      given,
      // A pin names a cluster by its number, which means nothing in a resample.
      anchors: anchors?.fixed.length ? { fixed: anchors.fixed } : undefined,
      threads,
    });
  const { points, unitWeight } = prepared;
  const labels = points.perPoint(fit.clustering.labels);
  const table = { data: points.data, weights: points.weights, unitWeight, labels, k: summary.k };
  const overlaps = yield* meanOverlaps(table, again, settings);
  const verdicts = overlaps.map((overlap, label) => {
    if (summary.sizes[label] < FEWEST_ROWS && overlap >= STABLE_FROM) return "too small to tell";
    return VERDICTS.find(({ from }) => overlap >= from)?.word ?? "unstable";
  });
  return { resamples, overlaps, verdicts };
}

/** A resample may have fewer different rows than there were clusters. */
function* recluster(problem: Problem<Settings>): Steps<Int32Array> {
  const { points, given, settings } = problem;
  try {
    return (yield* runMethod({ ...problem, makesNoModel: true }))[0].labels;
  } catch (error) {
    const method = methodOf(settings);
    if (!isRefusal(error) || method.k === "gridded") throw error;
    const k = Math.min(problem.k - 1, points.distinct);
    if (k < 2 || method.limitOn)
      return new Int32Array(points.picks.length).fill(method.k === "found" ? NOISE : 0);
    return yield* recluster({
      ...problem,
      k,
      given: emptyMatrix(0, given.columns),
      anchors: undefined,
    });
  }
}
