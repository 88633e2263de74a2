// From the settings to the engine's parts.
import type { Matrix } from "../common/matrix";
import { sum } from "../common/numbers";
import { Refusal } from "../common/refusal";
import { count, grouped } from "../common/wording";
import type { Recipe } from "../engine/cluster-points";
import { isEuclidean } from "../engine/geometry/metric";
import type { Rules } from "../engine/refine/lloyd";
import { bisectingSearch } from "../engine/methods/bisecting";
import { MOST_TREE_ROWS, treeSearch } from "../engine/methods/hierarchical";
import { miniBatchSearch } from "../engine/methods/mini-batch";
import type { Points } from "../engine/data/points";
import { bestFitSearch, startsOf } from "../engine/search/best-fit";
import { classicSearch } from "../engine/search/classic";
import type { Effort } from "../engine/search/plan";
import type { Search } from "../engine/search/search";
import { FIXED_INITS } from "../engine/starts/start";
import type { Staffing } from "../engine/parallel/scheduler";
import { spreadsOf } from "../table/scaling/spread";
import { appliesTo, isMap, resolveSearch } from "./applicability";
import { limitsOf, limitsOfResample } from "./balance";
import { mapSearch } from "./maps";
import type { Settings } from "./options";
import type { Prepared } from "./prepare";
import { startOf } from "./start-of";

export interface ResolvedSearch {
  search: "best" | "classic";
  /** Only of the best-fit search. */
  effort?: Effort;
  /** How many independent starts were made. */
  restarts: number;
}

/** One run: `given` is in scaled units, and `points` are the table's or a resample of them. */
export interface Order {
  prepared: Prepared;
  points: Points;
  given: Matrix;
  settings: Settings & { k: number };
  staffing?: Staffing;
}

const USUAL_RESTARTS = { classic: 10, minibatch: 3 };
/** The best balanced fit is that of as many restarts as so many rows times k allow. */
const BALANCING = {
  pairs: 800_000,
  mostRestarts: 20,
  times: { quick: 0.1, normal: 1, thorough: 10 },
};

/** Comparing values of k cuts one tree again and again. */
const grownTrees = new WeakMap<Points, Search>();

export function recipeFor(order: Order): Recipe {
  const { prepared, given, settings, staffing } = order;
  const { k, seed, method, metric, init, workers } = settings;
  // A function cannot be sent to another thread.
  const staysHere = typeof metric === "function" || typeof init === "function";
  return {
    k,
    given,
    seed,
    search: searchFor(order),
    rules: rulesFor(order),
    metric: prepared.metric,
    mayHaveGaps: settings.missing === "partial",
    mayExceedRows: isMap(method),
    numbering: order.points === prepared.points ? prepared.numbering : undefined,
    takesShortcuts: settings.algorithm !== "lloyd",
    staffing:
      staffing && !staysHere ? { ...staffing, threads: workers ?? staffing.threads } : undefined,
  };
}

export function resolvedSearch({ prepared, points, given, settings }: Order): ResolvedSearch {
  const { method, k, effort, init, restarts } = settings;
  if (resolveSearch(settings) === "classic") {
    const isFixed =
      given.rows === k || FIXED_INITS.includes(init) || !appliesTo("restarts", settings);
    const usual = USUAL_RESTARTS[method === "minibatch" ? method : "classic"];
    return { search: "classic", restarts: isFixed ? 1 : (restarts ?? usual) };
  }
  if (method === "balanced" && k > 1) {
    const affordable = Math.min(
      BALANCING.pairs / (points.picks.length * k),
      BALANCING.mostRestarts,
    );
    return { search: "best", effort, restarts: Math.ceil(affordable * BALANCING.times[effort]) };
  }
  const isSolvedExactly = k === 1 || (prepared.geometry.isEuclidean && points.source.columns === 1);
  return { search: "best", effort, restarts: startsOf(isSolvedExactly, effort) };
}

function searchFor(order: Order): Search {
  const { prepared, points, settings } = order;
  const { effort, restarts } = resolvedSearch(order);
  const start = startOf(prepared, points, settings);
  const plain = effort
    ? bestFitSearch(effort)
    : classicSearch(restarts, { start, algorithm: settings.algorithm });

  switch (settings.method) {
    case "kmeans":
    case "kmedians":
      return plain;
    case "bisecting":
      return bisectingSearch(plain, settings.splitBy);
    case "minibatch": {
      const { batchSize, initSize, patience, reassignmentRatio } = settings;
      const rows = sum(Array.from(points.weighted, (point) => points.counts[point]));
      return miniBatchSearch({
        rows,
        batchSize,
        initSize,
        patience,
        reassignmentRatio,
        start,
        starts: restarts,
      });
    }
    case "balanced": {
      const own = limitsOf(prepared, settings.k, settings);
      const limits = points === prepared.points ? own : limitsOfResample(own, points);
      return classicSearch(restarts, { start, limits });
    }
    case "hierarchical":
      return treeFor(points, settings);
    case "som":
    case "grid":
      return mapSearch(prepared, settings);
  }
}

function treeFor(points: Points, { linkage }: Settings): Search {
  const search = grownTrees.get(points) ?? treeSearch(linkage);
  grownTrees.set(points, search);
  return search;
}

/** Checked before any work is done. */
export function requireTreeSize(rows: number, settings: Settings): void {
  const { method, linkage, metric, missing } = settings;
  if (method !== "hierarchical" || rows <= MOST_TREE_ROWS[linkage]) return;
  const roomiest = isEuclidean(metric) && missing !== "partial" ? "ward" : "single";
  const roomier = rows <= MOST_TREE_ROWS[roomiest] ? `set linkage to ${roomiest}, ` : "";
  throw new Refusal(
    `linkage is ${linkage}, which takes up to ${count(MOST_TREE_ROWS[linkage], "row")}, but there are ` +
      `${grouped(rows)}. Choose fewer rows, ${roomier}or set method to kmeans or bisecting.`,
  );
}

function rulesFor({ points, settings }: Order): Rules {
  const { method, maxIterations, tolerance, minReassigned } = settings;
  const own = appliesTo("emptyClusters", settings) ? settings.emptyClusters : "refill";
  return {
    maxIterations,
    minReassigned,
    leastShift: tolerance && tolerance * meanVariance(points),
    // A map settles its empty cells itself.
    emptyClusters: isMap(method) ? "keep" : own,
  };
}

/** As in scikit-learn: with n, and whatever the rows' weights. */
function meanVariance({ data, counts, pointOf }: Points): number {
  const spreads = spreadsOf({ data, weights: Float64Array.from(counts), unitWeight: 1 });
  return sum(spreads.map(({ variation }) => variation)) / pointOf.length / data.columns;
}
