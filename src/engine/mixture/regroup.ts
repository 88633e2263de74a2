// EM cannot take a component from where there are too many to where there are too few. So one is
// dissolved and another is split, which is kept if it fits better (after Ueda and others, 2000).
import { indexes, pickRows, type WeightedRows } from "../../common/matrix";
import { inTurn, within, type Passes } from "../../common/progress";
import { seededRandom, shuffled, type Random } from "../data/random";
import type { MixtureFit } from "./em";
import { reordered } from "./mixture";
import { beats, usesAll, type Runs } from "./runs";
import { startingLabels } from "./starts";

/** It tries as many pairs of components as there were starts. A split is by k-means in the `view`. */
export function* regrouped(
  runs: Runs,
  fit: MixtureFit,
  view: WeightedRows,
  { k, restarts, seed }: { k: number; restarts: number; seed: number },
): Passes<MixtureFit> {
  const random = seededRandom(seed, 1 + restarts);
  const pairs = shuffled(new Float64Array(k * (k - 1)).fill(1), random).slice(0, restarts);
  let best = fit;
  yield* inTurn([...pairs], function* (pair) {
    const others = [...indexes(k)].filter((label) => label !== pair % k);
    const labels = runs.fitter.labelsUnder(reordered(best.mixture, others));
    const wasSplit = yield* within(
      [0, 0],
      split(labels, Math.floor(pair / k), k - 1, view, random),
    );
    if (!wasSplit) return;
    const trial = yield* within([0, 0.5], runs.short(labels, k, best.mixture.covariance));
    if (!beats(trial, best)) return;
    const moved = yield* within([0.5, 1], runs.finished(trial));
    if (usesAll(moved) && beats(moved, best)) best = moved;
  });
  return best;
}

/** Moves about half of a cluster's rows `into` another, in place. Says whether it could. */
function* split(
  labels: Int32Array,
  cluster: number,
  into: number,
  view: WeightedRows,
  random: Random,
): Passes<boolean> {
  const members = indexes(labels.length).filter((row) => labels[row] === cluster);
  if (members.length < 2) return false;
  const weights = Float64Array.from(members, (row) => view.weights[row]);
  const halves = yield* startingLabels(
    { data: pickRows(view.data, members), weights },
    2,
    1,
    random,
  );
  halves?.forEach((half, at) => (labels[members[at]] = half ? into : cluster));
  return halves !== null;
}
