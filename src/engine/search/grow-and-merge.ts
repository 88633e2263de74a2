import { emptyMatrix, stacked, type Matrix } from "../../common/matrix";
import { within, type Passes } from "../passes";
import { drawCentres, greedyKMeansPlusPlus } from "../starts/kmeans-plus-plus";
import { seededRandom } from "../data/random";
import type { Space } from "../state/space";
import { descend, roughStep, type Solution } from "./descend";
import { spentShare, type Budget } from "./plan";
import { mergeDownTo, mergingWork, thinDownTo } from "./merge";

export interface Improvement {
  kind: "improvement";
  k: number;
  /** Null for a fresh start. */
  start: Matrix | null;
  /** Other solutions, some of which lend their centres to the first rounds. */
  partners: Matrix[];
  budget: Budget;
  seed: number;
  stream: number;
}

const PARTNERS = 3;
/** A guess at the share of the start, for showing progress. */
const OPENING = 0.4;
/** What a round costs outside the space and the mergers. */
const ROUND_WORK = 20_000;

/**
 * Each round adds centres to the best solution so far, merges clusters until k are left, and keeps
 * the outcome if it is better. A centre thus jumps from where it does least to where it is needed.
 * The added ones are drawn where rows cost most, or are another solution's (Fränti, 2000).
 */
export function* improve(space: Space, task: Improvement): Passes<Solution> {
  const { k, budget } = task;
  const { tolerance } = budget;
  const partners = [...task.partners];
  const random = seededRandom(task.seed, task.stream);
  let [round, otherWork] = [0, -space.work];
  const shareSpent = (): number => spentShare(budget, round, space.work + otherWork);

  const none = emptyMatrix(0, space.data.columns);
  const start =
    task.start ?? (yield* within([0, OPENING / 2], greedyKMeansPlusPlus(space, none, k, random)));
  let best = yield* within([OPENING / 2, OPENING], descend(space, start, { tolerance }));
  const costs = space.costs.slice();

  for (let share = shareSpent(); share < 1 && best.objective > 0; round++, share = shareSpent()) {
    const [partner] =
      round < PARTNERS ? partners.splice(Math.floor(random() * partners.length), 1) : [];
    // Mostly a few, which seldom undo what is good, and now and then up to k.
    const extra =
      partner ??
      drawCentres(space, costs, best.objective, 1 + Math.floor(random() * random() * k), random);
    roughStep(space, stacked(best.centres, extra));
    otherWork += ROUND_WORK + mergingWork(space.centres);

    const merged = space.geometry.isEuclidean
      ? mergeDownTo(k, space.centres, space.totals)
      : thinDownTo(k, space);
    const done = OPENING + share * (1 - OPENING);
    const trial = yield* within(
      [done, done],
      descend(space, merged, { tolerance, toBeat: best.objective }),
    );
    if (trial.objective >= best.objective) continue;
    best = trial;
    costs.set(space.costs);
  }
  return best;
}
