import { emptyMatrix } from "../../common/matrix";
import type { Steps } from "../../common/progress";
import { isRefusal } from "../../common/refusal";
import { clusterPoints } from "../../engine/cluster-points";
import { meanOverlaps } from "../../engine/scores/stability";
import { isMap } from "../applicability";
import { partitionOf, type ScaledFit } from "../fit";
import { recipeFor, type Order } from "../recipe";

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

/** Each resample is clustered as the table was, in the table's scaling. */
export function* stabilityOf(fitted: ScaledFit, resamples: number): Steps<Stability> {
  const { order, summary } = fitted;
  const overlaps = yield* meanOverlaps(
    partitionOf(fitted),
    (points) => recluster({ ...order, points }),
    {
      resamples,
      seed: order.settings.seed,
    },
  );
  const verdicts = overlaps.map((overlap, label) => {
    if (summary.sizes[label] < FEWEST_ROWS && overlap >= STABLE_FROM) return "too small to tell";
    return VERDICTS.find(({ from }) => overlap >= from)?.word ?? "unstable";
  });
  return { resamples, overlaps, verdicts };
}

/** A resample may have fewer different rows than there were clusters. */
function* recluster(order: Order): Steps<Int32Array> {
  const { points, given, settings } = order;
  try {
    return (yield* clusterPoints(points, recipeFor(order))).labels;
  } catch (error) {
    if (!isRefusal(error) || isMap(settings.method)) throw error;
    const k = Math.min(settings.k - 1, points.distinct);
    if (k < 2 || settings.method === "balanced") return new Int32Array(points.picks.length);
    return yield* recluster({
      ...order,
      given: emptyMatrix(0, given.columns),
      settings: { ...settings, k },
    });
  }
}
