import type { Matrix } from "../common/matrix";
import type { Steps } from "../common/progress";
import { Refusal } from "../common/refusal";
import { count } from "../common/wording";
import { clusterTotals, emptyAssignment, total, weightedCosts } from "./assignment";
import { createSpace, type Geometry, type Space } from "./geometry";
import { numberBySize } from "./numbering";
import type { Fit, Passes, Refiner, Start } from "./parts";
import { pointsThatPull, type Points } from "./points";
import { seededRandom } from "./random";

export interface Recipe {
  k: number;
  geometry: Geometry;
  start: Start;
  refine: Refiner;
  /** Up to k starting centres. With any, the clusters keep their order. */
  given: Matrix;
  restarts: number;
  maxIterations: number;
  seed: number;
}

/** Its labels and costs are those of the points, weightless ones included. */
export interface Clustering extends Fit {
  /** In rows, whatever their weights. */
  sizes: number[];
  weightTotals: number[];
  objective: number;
  objectivePerCluster: number[];
}

/** Progress within one restart is a guess: it reaches a half after this many passes. */
const TYPICAL_PASSES = 40;

/** The best of several restarts. Points of weight 0 take no part, and join the nearest centre. */
export function* kMeans(points: Points, recipe: Recipe): Steps<Clustering> {
  const { k, geometry } = recipe;
  const pulling = pointsThatPull(points);
  requireDistinctRows(pulling.data.rows, k, pulling !== points);
  const space = createSpace(pulling, geometry, k);

  const withAllPoints = (fit: Fit): Fit => {
    if (pulling === points) return fit;
    const assignment = emptyAssignment(points.data.rows);
    geometry.nearestFinder(points.data, k)(fit.centres, assignment);
    return { ...fit, ...assignment };
  };
  const sizesOf = (fit: Fit): number[] =>
    clusterTotals(withAllPoints(fit).labels, points.counts, k);

  let fit = yield* bestOfRestarts(space, recipe);
  if (recipe.given.rows === 0) {
    const numbering = numberBySize(space, fit, sizesOf, recipe.refine, recipe.maxIterations);
    fit = yield* reporting(numbering, () => 1);
  }
  const { labels, costs } = withAllPoints(fit);
  const weighted = weightedCosts(costs, points.weights);
  return {
    ...fit,
    labels,
    costs,
    sizes: clusterTotals(labels, points.counts, k),
    weightTotals: clusterTotals(labels, points.weights, k),
    objective: total(weighted),
    objectivePerCluster: clusterTotals(labels, weighted, k),
  };
}

function requireDistinctRows(distinct: number, k: number, someAreWeightless: boolean): void {
  if (k <= distinct) return;
  const remedy = distinct === 1 ? "Choose rows that differ" : `Choose a k from 1 to ${distinct}`;
  throw new Refusal(
    `k is ${k}, but there ${distinct === 1 ? "is" : "are"} only ${count(distinct, "distinct row")} ` +
      `${someAreWeightless ? "with a weight above 0" : "to cluster"}. ${remedy}.`,
  );
}

function* bestOfRestarts(space: Space, recipe: Recipe): Steps<Fit> {
  const attempt = (restart: number): Steps<Fit> =>
    reporting(
      startAndRefine(space, recipe, restart),
      (passes) => (restart + passes / (passes + TYPICAL_PASSES)) / recipe.restarts,
    );

  const objective = ({ costs }: Fit): number => total(weightedCosts(costs, space.weights));
  let best = yield* attempt(0);
  for (let restart = 1; restart < recipe.restarts; restart++) {
    const fit = yield* attempt(restart);
    if (objective(fit) < objective(best)) best = fit;
  }
  return best;
}

function* startAndRefine(space: Space, recipe: Recipe, restart: number): Passes<Fit> {
  const random = seededRandom(recipe.seed, restart);
  const centres = yield* recipe.start(space, recipe.given, recipe.k, random);
  return yield* recipe.refine(space, centres, recipe.maxIterations);
}

function* reporting<Result>(
  work: Passes<Result>,
  fractionAfter: (passes: number) => number,
): Steps<Result> {
  for (let passes = 1; ; passes++) {
    const pass = work.next();
    if (pass.done) return pass.value;
    yield { phase: "clustering", fraction: fractionAfter(passes) };
  }
}
