import { pickRows, type Matrix } from "../common/matrix";
import type { Passes } from "../common/progress";
import { compareRows } from "./data/row-order";
import { renumberedRule } from "./new-rows/rules";
import { keepInOrder } from "./refine/empty-clusters";
import { lloyd, type Rules } from "./refine/lloyd";
import type { CentreFit } from "./result";
import type { Space } from "./state/space";

/** Each further run only lowers the objective, but for a distance with no exact centre. */
const MOST_REFINEMENTS = 20;
const MOST_ROUNDS = 1_000;

/** From each row's label, and the labels from the largest cluster, gives them in their new order. */
export type Numbering = (labels: Int32Array, bySize: number[]) => number[];

/**
 * Numbers the clusters of the fit that the space holds, in the order that `orderOf` gives. A row
 * exactly between two centres belongs to the lower number, so renumbering can move it; the fit is
 * then refined further, so that assigning the same rows to its centres always gives its own labels.
 */
export function* renumber(
  space: Space,
  unnumbered: CentreFit,
  orderOf: (fit: CentreFit) => number[],
  rules: Rules,
): Passes<CentreFit> {
  for (let fit = unnumbered, refinements = 0, rounds = 0; ;) {
    const order = orderOf(fit);
    if (order.every((label, position) => label === position)) return fit;
    // Rows that are exactly between two centres can make an order that is not by size flip for ever.
    if (rounds++ === MOST_ROUNDS) return fit;

    fit = renumbered(fit, order);
    if (fit.keepsLabels) {
      keepInOrder(space, order);
      return fit;
    }
    const before = space.labels.slice();
    space.place(fit.centres);
    space.assign();
    if (space.labels.every((label, row) => order[label] === before[row])) continue;

    const goesOn = fit.isSettled && refinements++ < MOST_REFINEMENTS;
    const maxIterations = goesOn ? rules.maxIterations - fit.iterations : 0;
    const further = yield* lloyd(space, fit.centres, { ...rules, maxIterations, isResumed: true });
    const converged = goesOn ? further.converged : fit.converged;
    fit = { ...fit, ...further, converged, iterations: fit.iterations + further.iterations };
  }
}

/** The labels in their new order. Equal sizes go by their centres. */
export function largestFirst(centres: Matrix, sizes: ArrayLike<number>): number[] {
  const labels = Array.from(sizes, (_, label) => label);
  return labels.sort((a, b) => sizes[b] - sizes[a] || compareRows(centres, a, b));
}

/** The `fixed` labels keep their places, and the others fill those of their own kind in this order. */
export function withinKinds(
  order: number[],
  fixed: readonly number[] = [],
  kinds: readonly number[] = [],
): number[] {
  if (fixed.length === 0 && kinds.length === 0) return order;
  const others = order.filter((label) => !fixed.includes(label));
  return order.map((_, place) => {
    if (fixed.includes(place)) return place;
    const next = others.findIndex((label) => kinds[label] === kinds[place]);
    return others.splice(next, 1)[0];
  });
}

function renumbered(fit: CentreFit, order: readonly number[]): CentreFit {
  const { centres, ids, rule } = fit;
  return {
    ...fit,
    centres: pickRows(centres, order),
    ids: ids && order.map((label) => ids[label]),
    rule: rule && renumberedRule(rule, order),
  };
}
