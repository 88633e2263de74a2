import { pickRows, type Matrix } from "../common/matrix";
import type { Steps } from "../common/progress";
import { Refusal } from "../common/refusal";
import { count } from "../common/wording";
import { clusterCosts, clusterSizes, emptyAssignment, totalCost } from "./assignment";
import { createSpace, type Geometry, type Space } from "./geometry";
import { numberBySize } from "./numbering";
import type { Fit, Passes, Refiner, Start } from "./parts";
import { seededRandom } from "./random";
import { countDistinctRows, valueOrder } from "./row-order";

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

export interface Clustering extends Fit {
  sizes: number[];
  objective: number;
  objectivePerCluster: number[];
  /** The rows sorted by value, for later steps that must not depend on the row order either. */
  valueOrder: Int32Array;
}

/** Progress within one restart is a guess: it reaches a half after this many passes. */
const TYPICAL_PASSES = 40;

/** The best of several restarts. `data` holds finite numbers only. */
export function* kMeans(data: Matrix, recipe: Recipe): Steps<Clustering> {
  const order = valueOrder(data);
  const sorted = pickRows(data, order);
  requireDistinctRows(sorted, recipe.k);
  const space = createSpace(sorted, recipe.geometry, recipe.k);

  let fit = yield* bestOfRestarts(space, recipe);
  if (recipe.given.rows === 0) {
    fit = yield* reporting(numberBySize(space, fit, recipe.refine, recipe.maxIterations), () => 1);
  }

  const unsorted = emptyAssignment(data.rows);
  order.forEach((row, position) => {
    unsorted.labels[row] = fit.labels[position];
    unsorted.costs[row] = fit.costs[position];
  });
  return {
    ...fit,
    ...unsorted,
    sizes: clusterSizes(fit.labels, recipe.k),
    objective: totalCost(fit.costs),
    objectivePerCluster: clusterCosts(fit, recipe.k),
    valueOrder: order,
  };
}

function requireDistinctRows(sorted: Matrix, k: number): void {
  const distinct = countDistinctRows(sorted);
  if (k <= distinct) return;
  const remedy = distinct === 1 ? "Choose rows that differ" : `Choose a k from 1 to ${distinct}`;
  throw new Refusal(
    `k is ${k}, but there ${distinct === 1 ? "is" : "are"} only ` +
      `${count(distinct, "distinct row")} to cluster. ${remedy}.`,
  );
}

function* bestOfRestarts(space: Space, recipe: Recipe): Steps<Fit> {
  const attempt = (restart: number): Steps<Fit> =>
    reporting(
      startAndRefine(space, recipe, restart),
      (passes) => (restart + passes / (passes + TYPICAL_PASSES)) / recipe.restarts,
    );

  let best = yield* attempt(0);
  for (let restart = 1; restart < recipe.restarts; restart++) {
    const fit = yield* attempt(restart);
    if (totalCost(fit.costs) < totalCost(best.costs)) best = fit;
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
