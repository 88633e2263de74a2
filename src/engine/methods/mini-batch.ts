// Mini-batch k-means (Sculley, 2010), with scikit-learn's rules for starting, reassigning and stopping.
import { copyOf, pickRows, rowOf, type Matrix } from "../../common/matrix";
import { reporting, type Passes, type Steps } from "../../common/progress";
import { findNearest, total } from "../assignment";
import { pull } from "../data/means";
import { rowDrawer, seededRandom, shuffled, type Random } from "../data/random";
import { lloyd, squaredShift } from "../refine/lloyd";
import type { CentreFit } from "../result";
import type { Search } from "../search/classic";
import { startingCentres, type Goal } from "../search/restart";
import { startOf, type StartConfig } from "../starts/starts";
import { createSpace } from "../state/create-space";
import type { Space } from "../state/space";

export interface Batching {
  /** How many the table has, copies included. An iteration draws as many. */
  rows: number;
  batchSize: number;
  /** How many rows a start is made from. */
  initSize?: number;
  /** It stops after so many batches with no new low; at 0, never so. */
  patience: number;
  /** A centre that has had less than this share of the busiest one's rows is moved. */
  reassignmentRatio: number;
  start: StartConfig;
  /** How many starts are compared. Only the best is run. */
  starts: number;
}

const ROWS_PER_CENTRE_BETWEEN_REASSIGNMENTS = 10;

export function miniBatchSearch(given: Batching): Search {
  const batching = { ...given, batchSize: Math.min(given.batchSize, given.rows) };
  return function* (space, _scheduler, goal): Steps<CentreFit> {
    const random = seededRandom(goal.seed);
    const centres = copyOf(yield* reporting(bestStart(space, goal, batching, random), () => 0));
    const training = train(space, centres, goal, batching, random);
    const { batches, converged } = yield* reporting(training);
    const fit = yield* reporting(
      lloyd(space, centres, { ...goal.rules, maxIterations: 0 }),
      () => 1,
    );
    const iterations = Math.ceil((batches * batching.batchSize) / batching.rows);
    return { ...fit, iterations, converged, isSettled: false };
  };
}

/** Each is made from a sample of its own, and all are judged on one more. */
function* bestStart(space: Space, goal: Goal, batching: Batching, random: Random): Passes<Matrix> {
  const { data, weights, geometry, settings } = space;
  const { batchSize, start, starts, initSize = 3 * batchSize } = batching;
  const size = initSize < goal.k ? 3 * goal.k : initSize;
  const draw = rowDrawer(weights, random);
  const trial = pickRows(data, Array.from({ length: Math.min(size, batching.rows) }, draw));
  const usesAll = size >= data.rows || startOf(start.init).isFixed;

  let best = { centres: goal.given, objective: Infinity };
  for (let tried = 0; tried < starts; tried++) {
    const sample = usesAll
      ? space
      : createSpace({ source: data, picks: shuffled(weights, random).subarray(0, size) }, settings);
    const centres = yield* startingCentres(sample, start, goal, random);
    if (!usesAll) sample.release();
    const objective = total(findNearest(trial, centres, geometry).costs);
    if (objective < best.objective) best = { centres, objective };
  }
  return best.centres;
}

/** Moves the centres in place. Each is the mean of all the rows that it was ever given. */
function* train(
  { data, weights, geometry }: Space,
  centres: Matrix,
  { k, rules }: Goal,
  batching: Batching,
  random: Random,
): Passes<{ batches: number; converged: boolean }> {
  const { rows, batchSize, reassignmentRatio } = batching;
  const most = Math.floor((rules.maxIterations * rows) / batchSize);
  const [draw, hasStalled] = [rowDrawer(weights, random), stallWatch(batching)];
  const counts = new Float64Array(k);

  for (let batches = 1, drawn = 0; batches <= most; batches++) {
    drawn += batchSize;
    const isDue = drawn >= ROWS_PER_CENTRE_BETWEEN_REASSIGNMENTS * k || counts.includes(0);
    const before = copyOf(centres);
    const batch = pickRows(data, Array.from({ length: batchSize }, draw));
    const { labels, costs } = findNearest(batch, centres, geometry);
    labels.forEach((label, row) => pull(centres, label, batch, row, 1 / ++counts[label]));
    if (isDue) {
      reassignIdle(centres, counts, batch, reassignmentRatio);
      drawn = 0;
    }

    // The first batch's cost is that of the start.
    const hasRested = rules.leastShift > 0 && squaredShift(before, centres) <= rules.leastShift;
    if (batches > 1 && (hasRested || hasStalled(total(costs)))) return { batches, converged: true };
    yield;
  }
  return { batches: most, converged: false };
}

/** The batch is in random order, so its first rows are as good as any. */
function reassignIdle(centres: Matrix, counts: Float64Array, batch: Matrix, ratio: number): void {
  const rising = [...counts.keys()].sort((a, b) => counts[a] - counts[b]);
  const busiest = counts[rising[rising.length - 1]];
  const idle = rising.filter((label) => counts[label] < ratio * busiest).slice(0, batch.rows / 2);
  idle.forEach((label, row) => {
    rowOf(centres, label).set(rowOf(batch, row));
    counts[label] = counts[rising[idle.length]];
  });
}

/** Is told each batch's cost, and says when their moving average has long had no new low. */
function stallWatch({ rows, batchSize, patience }: Batching): (cost: number) => boolean {
  const smoothing = Math.min((2 * batchSize) / (rows + 1), 1);
  let [average, lowest, waited] = [NaN, Infinity, 0];
  return (cost) => {
    average = Number.isNaN(average) ? cost : average + smoothing * (cost - average);
    waited = average < lowest ? 0 : waited + 1;
    lowest = Math.min(lowest, average);
    return patience > 0 && waited >= patience;
  };
}
