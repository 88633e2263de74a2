import { emptyMatrix, pickRows, stacked, type Matrix } from "../../common/matrix";
import { within, type Passes } from "../../common/progress";
import { seededRandom } from "../data/random";
import { costsAt } from "../geometry/geometry";
import { giveBack } from "../kernels/kernels";
import { loadClusters } from "../kernels/load-rows";
import { drawCentres, greedyKMeansPlusPlus } from "../starts/kmeans-plus-plus";
import type { Space } from "../state/space";
import { descend, roughStep, type Solution } from "./descend";
import { spentShare, type Budget } from "./plan";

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

/** The k centres that are left by Ward's mergers of clusters with these centres and weights. */
export function mergeDownTo(k: number, clusters: Matrix, totals: Float64Array): Matrix {
  const { rows, columns } = clusters;
  const { kernels, centres } = loadClusters(clusters, totals);
  kernels.mergeDown(rows, k);
  const merged = { values: centres.slice(0, k * columns), rows: k, columns };
  giveBack(kernels);
  return merged;
}

/** The same for any geometry: of the two clusters that are most alike, the lighter gives way. */
function thinDownTo(k: number, { centres, totals, geometry }: Space): Matrix {
  const costAt = costsAt(geometry, centres, centres);
  const labels = [...totals.keys()].sort((a, b) => totals[a] - totals[b]);
  const pairs = labels.flatMap((light, at) =>
    labels
      .slice(at + 1)
      .map((heavy) => ({ light, heavy, price: totals[light] * costAt(light, heavy) })),
  );
  const left = new Set(totals.keys());
  for (const { light, heavy } of pairs.sort((a, b) => a.price - b.price)) {
    if (left.size > k && left.has(heavy)) left.delete(light);
  }
  return pickRows(centres, [...left]);
}

/** In the units of `Space.work`. */
function mergingWork({ rows, columns }: Matrix): number {
  return Math.ceil(rows ** 2 * (3 + 0.4 * columns));
}
