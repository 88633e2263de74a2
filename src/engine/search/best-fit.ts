import { asPicked, hasGaps, pickRows, type Matrix } from "../../common/matrix";
import { partOf, reporting, type Steps } from "../../common/progress";
import { seededRandom } from "../data/random";
import { suitsKernels } from "../distances/euclidean";
import { overallCentre } from "../geometry/geometry";
import { EUCLIDEAN } from "../geometry/metric";
import { isSparse, sparseGeometry } from "../geometry/sparse";
import { largestFirst } from "../numbering";
import { Scheduler } from "../parallel/scheduler";
import { lloyd, type Rules } from "../refine/lloyd";
import type { CentreFit } from "../result";
import { createSpace } from "../state/create-space";
import type { Space } from "../state/space";
import { SparseSpace } from "../state/sparse-space";
import { classicSearch, type Search } from "./classic";
import { descend, type Solution } from "./descend";
import { distinctArrangements, runEpoch, type Evolution } from "./epoch";
import { optimalCentres } from "./one-column";
import {
  finalStage,
  populationAt,
  sampleSize,
  sampleStage,
  trialStage,
  wholeStage,
  type Effort,
} from "./plan";
import type { Goal } from "./restart";
import { sampler } from "./sample";

/** Each stage draws from random streams of its own. */
const STREAMS = { samples: -1, onSamples: 0, onAll: 1_000_000 };
/** A guess, for showing progress. */
const SHARE_ON_SAMPLES = 0.3;
const MOST_DIFFERENCES_PER_PASS = 2e6;
const RESTARTS = { count: 10, mostDifferencesPerPass: 2e5, share: 0.2 };

/** The best partition that this effort finds. In one column that is the best there is. */
export function bestFitSearch(effort: Effort): Search {
  return function* (space, scheduler, goal): Steps<CentreFit> {
    const rules: Rules = { ...goal.rules, emptyClusters: "refill" };
    const settle = (centres: Matrix): Steps<CentreFit> =>
      reporting(lloyd(space, centres, { ...rules, isResumed: true }), () => 1);
    const search = findCentres(space, scheduler, goal, effort);
    if (!gainsByRestarts(space, goal.k, effort)) return yield* settle(yield* search);

    const restarts = classicSearch(RESTARTS.count)(space, scheduler, { ...goal, rules });
    const rival = yield* partOf("clustering", [0, RESTARTS.share], restarts);
    const fit = yield* settle(yield* partOf("clustering", [RESTARTS.share, 1], search));
    return rival.objective < fit.objective ? yield* settle(rival.centres) : fit;
  };
}

/**
 * Without Hartigan's moves a search can stop a row or two short of what a plain restart happens on.
 * That shows only in a small table, where restarts are cheap.
 */
function gainsByRestarts({ data, geometry }: Space, k: number, effort: Effort): boolean {
  const isCheap = data.values.length * k * geometry.slowness <= RESTARTS.mostDifferencesPerPass;
  return !geometry.isEuclidean && k > 1 && effort !== "quick" && isCheap;
}

/** How many independent starts the search begins with. */
export function startsOf(isSolvedExactly: boolean, effort: Effort): number {
  return isSolvedExactly ? 1 : populationAt(effort);
}

function* findCentres(
  space: Space,
  scheduler: Scheduler,
  goal: Goal,
  effort: Effort,
): Steps<Matrix> {
  const { data, weights, geometry } = space;
  const { k, seed } = goal;
  if (k === 1) return overallCentre(geometry, space);
  if (geometry.isEuclidean && data.columns === 1 && !Number.isNaN(data.values[data.rows - 1])) {
    return yield* reporting(optimalCentres(data.values, weights, k));
  }
  const units = standInFor(space, k);
  if (units) return yield* findOnSphere(space, units, scheduler, goal, effort);

  if (isSparse(geometry, data)) {
    // A helper or a sample would get the rows in full, and be slower for it.
    const sparse = new SparseSpace(asPicked(space), sparseGeometry(geometry, data), space.settings);
    return yield* findCentres(sparse, new Scheduler(), goal, effort);
  }

  const size = space instanceof SparseSpace ? null : sampleSize(data.rows, k, effort);
  let solutions = size ? yield* searchSamples(space, scheduler, goal, effort, size) : [];
  const evolution: Evolution = {
    ...(size
      ? finalStage(k, effort, solutions.length)
      : wholeStage(data.rows, k, effort, !suitsKernels(geometry))),
    k,
    seed,
    stream: STREAMS.onAll,
    startsOver: !size,
    shares: [size ? SHARE_ON_SAMPLES : 0, 1],
  };
  for (let epoch = 0; epoch < evolution.epochs; epoch++) {
    solutions = yield* runEpoch(space, scheduler, solutions, evolution, epoch);
  }

  const { centres } = yield* reporting(
    descend(space, solutions[0].centres, { tolerance: 0 }),
    () => 1,
  );
  // The descent left its sizes in the space. Numbering by them now mostly saves a pass later.
  return pickRows(centres, largestFirst(centres, space.sizes));
}

/**
 * The rows as unit vectors, which the kernels search far faster. For the cosine, Pearson and
 * haversine the best partition of those is the same. For the others it is only close.
 */
function standInFor({ data, geometry, settings }: Space, k: number): Matrix | undefined {
  const { onSphere, ignoresSign, hasExactCentres, slowness } = geometry;
  const isTooSlow = data.values.length * k * slowness > MOST_DIFFERENCES_PER_PASS;
  const isAlike = !ignoresSign && !settings.metric.usesMedians && (hasExactCentres || isTooSlow);
  const units = isAlike ? onSphere?.(data) : undefined;
  return units && hasGaps(units) ? { ...units, values: units.values.map((x) => x || 0) } : units;
}

function* findOnSphere(
  space: Space,
  units: Matrix,
  scheduler: Scheduler,
  goal: Goal,
  effort: Effort,
): Steps<Matrix> {
  const settings = { ...space.settings, metric: EUCLIDEAN, isSphere: true, mayHaveGaps: false };
  const sphere = createSpace({ source: units, weights: space.weights }, settings);
  const { centres } = yield* bestFitSearch(effort)(sphere, scheduler, goal);
  const found = space.geometry.centres(space, sphere.labels, centres.rows);
  sphere.release();
  return found;
}

/**
 * Each epoch gets a new sample, since a search soon fits the noise of one. Gives the arrangements
 * that won an epoch: where they differ, only all the rows can decide.
 */
function* searchSamples(
  space: Space,
  scheduler: Scheduler,
  { k, seed }: Goal,
  effort: Effort,
  size: number,
): Steps<Solution[]> {
  const isSurelyLong = finalStage(k, effort, 1).population > 1;
  if (isSurelyLong) scheduler.spawnEarly(space, populationAt(effort));
  const random = seededRandom(seed, STREAMS.samples);
  const draw = yield* reporting(sampler(space, { size, k }, random), () => 0);
  const evolution: Evolution = {
    ...sampleStage(k, effort),
    k,
    seed,
    stream: STREAMS.onSamples,
    startsOver: true,
    shares: [0, SHARE_ON_SAMPLES],
  };
  const winners: Solution[] = [];
  for (let epoch = 0, solutions: Solution[] = []; epoch < evolution.epochs; epoch++) {
    const sample = createSpace(draw(), space.settings);
    solutions = yield* runEpoch(sample, scheduler, solutions, evolution, epoch);
    sample.release();
    winners.unshift(solutions[0]);
  }
  // The first winner had hardly been searched.
  const rivals = distinctArrangements(winners.slice(0, Math.max(winners.length - 1, 1)));
  if (rivals.length === 1) return rivals;

  // Overlapping groups wobble from sample to sample, yet come to the same place on all the rows.
  const trial: Evolution = {
    ...evolution,
    ...trialStage(rivals.length),
    shares: [SHARE_ON_SAMPLES, SHARE_ON_SAMPLES],
  };
  return distinctArrangements(yield* runEpoch(space, scheduler, rivals, trial, 0));
}
