// From the settings and a method's definition to the engine's parts.
import { sum } from "../../common/numbers";
import type { Steps } from "../../common/progress";
import {
  clusterLabelled,
  clusterPoints,
  measuredRows,
  type FitConfig,
} from "../../engine/cluster-points";
import type { Points } from "../../engine/data/points";
import { algorithmOf } from "../../engine/refine/algorithms";
import type { Clustering } from "../../engine/result";
import { bestFitSearch, startsOf } from "../../engine/search/best-fit";
import { classicSearch } from "../../engine/search/classic";
import type { Effort } from "../../engine/search/plan";
import * as searches from "../../engine/searches";
import { spreadsOf } from "../../table/scaling/spread";
import type { Conclusion, Problem } from "../methods/method";
import type { MethodExtras } from "../methods/methods";
import { appliesTo, classicRestarts, resolveSearch } from "../options/applicability";
import { methodOf, type Settings } from "../options/options";
import { startConfig } from "../prepare/starting-centres";

export interface ResolvedSearch {
  search: "best" | "classic";
  /** Only of the best-fit search. */
  effort?: Effort;
  /** How many independent starts were made. */
  restarts: number;
}

/** The conclusion is drawn only when it is asked for, as a resample needs none. */
export function* runMethod(
  problem: Problem<Settings>,
): Steps<[Clustering, () => Conclusion<MethodExtras> | undefined]> {
  const { points, settings } = problem;
  const [method, config] = [methodOf(settings), fitConfig(problem)];
  const { effort, restarts } = resolvedSearch(problem);
  if ("findLabels" in method) {
    const parts = { ...searches, restarts };
    const found = yield* method.findLabels(problem, measuredRows(points, config), parts);
    const numbered = yield* clusterLabelled(points, found, config);
    return [numbered, () => found.conclude?.(numbered)];
  }
  const [start, { algorithm }] = [startConfig(problem), settings];
  const plain = effort ? bestFitSearch(effort) : classicSearch(restarts, { start, algorithm });
  const search = method.findCentres(problem, { ...searches, plain, start, restarts });
  const isOrderFree = method.isOrderFree?.(problem);
  const clustering = yield* clusterPoints(points, search, { ...config, isOrderFree });
  return [clustering, () => method.conclude?.(problem, clustering, searches)];
}

export function resolvedSearch(problem: Problem<Settings>): ResolvedSearch {
  const { prepared, given, k, settings } = problem;
  const method = methodOf(settings);
  const { best } = ("restarts" in method && method.restarts) || {};
  if (resolveSearch(settings) === "classic" || problem.anchors)
    return { search: "classic", restarts: classicRestarts(settings, given.rows === k) };
  const { effort } = settings;
  const isSolvedExactly = k === 1 || (prepared.geometry.isEuclidean && given.columns === 1);
  const restarts = best && k > 1 ? best(problem) : startsOf(isSolvedExactly, effort);
  return { search: "best", effort, restarts };
}

function fitConfig(problem: Problem<Settings>): FitConfig {
  const { prepared, points, given, k, settings, threads, numbering, anchors } = problem;
  const { seed, metric, init, workers, maxIterations, tolerance, minReassigned } = settings;
  const isGridded = methodOf(settings).k === "gridded";
  const own = appliesTo("emptyClusters", settings) ? settings.emptyClusters : "refill";
  // A function cannot be sent to another thread.
  const staysHere = typeof metric === "function" || typeof init === "function";
  return {
    k,
    given,
    seed,
    numbering,
    kinds: methodOf(settings).kindsOfClusters?.(settings),
    anchors,
    rules: {
      maxIterations,
      minReassigned,
      leastShift: tolerance && tolerance * meanVariance(points),
      // A map settles its empty cells itself.
      emptyClusters: isGridded ? "keep" : own,
    },
    metric: prepared.metric,
    mayHaveGaps: settings.missing === "partial",
    mayExceedRows: isGridded,
    takesShortcuts: !algorithmOf(settings.algorithm).computesAll,
    threads: threads && !staysHere ? { ...threads, count: workers ?? threads.count } : undefined,
  };
}

/** As in scikit-learn: with n, and whatever the rows' weights. */
function meanVariance({ data, counts, pointOf }: Points): number {
  const spreads = spreadsOf({ data, weights: Float64Array.from(counts), unitWeight: 1 });
  return sum(spreads.map(({ variation }) => variation)) / pointOf.length / data.columns;
}
