import { emptyMatrix, pickRows, rowOf, type Matrix } from "../common/matrix";
import { emptyAssignment, totalCost } from "./assignment";
import type { Space } from "./geometry";
import { rowsTooClose, SMALLEST_COST, type Passes } from "./parts";
import { drawByWeight, drawIndex, type Random } from "./random";

/**
 * Greedy k-means++ (Arthur and Vassilvitskii, 2007). Each new centre is the best of a few rows,
 * drawn in proportion to what they cost under the centres so far.
 */
export function* greedyKMeansPlusPlus(
  { data, findNearest }: Space,
  given: Matrix,
  k: number,
  random: Random,
): Passes<Matrix> {
  const first = given.rows > 0 ? given : pickRows(data, [drawIndex(data.rows, random)]);
  const centres = emptyMatrix(k, data.columns);
  centres.values.set(first.values);

  const current = emptyAssignment(data.rows);
  let trial = emptyAssignment(data.rows);
  let best = emptyAssignment(data.rows);
  findNearest(first, current);

  const candidates = 2 + Math.floor(Math.log(k));
  for (let label = first.rows; label < k; label++) {
    const total = totalCost(current.costs);
    if (total < SMALLEST_COST) throw rowsTooClose();

    let bestTotal = Infinity;
    for (let candidate = 0; candidate < candidates; candidate++) {
      const row = drawByWeight(current.costs, total, random);
      findNearest(pickRows(data, [row]), trial);
      const trialTotal = capCosts(trial.costs, current.costs);
      if (trialTotal < bestTotal) {
        bestTotal = trialTotal;
        [best, trial] = [trial, best];
        rowOf(centres, label).set(rowOf(data, row));
      }
      yield;
    }
    current.costs.set(best.costs);
  }
  return centres;
}

/** Lowers each cost to its cap, and gives the new total. */
function capCosts(costs: Float64Array, caps: Float64Array): number {
  let total = 0;
  for (let row = 0; row < costs.length; row++) {
    costs[row] = Math.min(costs[row], caps[row]);
    total += costs[row];
  }
  return total;
}
