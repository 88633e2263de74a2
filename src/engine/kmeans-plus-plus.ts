import { emptyMatrix, fromRows, rowOf, type Matrix } from "../common/matrix";
import { emptyAssignment, total, weightedCosts } from "./assignment";
import type { Space } from "./geometry";
import { rowsTooClose, SMALLEST_COST, type Passes } from "./parts";
import { drawByWeight, type Random } from "./random";

/**
 * Greedy k-means++ (Arthur and Vassilvitskii, 2007). Each new centre is the best of a few rows,
 * drawn in proportion to what they cost under the centres so far.
 */
export function* greedyKMeansPlusPlus(
  { data, weights, geometry, findNearest }: Space,
  given: Matrix,
  k: number,
  random: Random,
): Passes<Matrix> {
  const centreOn = (row: number): Matrix => fromRows([geometry.centreOn(data, row)], data.columns);
  const first = given.rows > 0 ? given : centreOn(drawByWeight(weights, total(weights), random));
  const centres = emptyMatrix(k, data.columns);
  centres.values.set(first.values);

  const current = emptyAssignment(data.rows);
  let trial = emptyAssignment(data.rows);
  let best = emptyAssignment(data.rows);
  findNearest(first, current);

  const candidates = 2 + Math.floor(Math.log(k));
  for (let label = first.rows; label < k; label++) {
    const chances = weightedCosts(current.costs, weights);
    const cost = total(chances);
    if (cost < SMALLEST_COST) throw rowsTooClose();

    let bestTotal = Infinity;
    for (let candidate = 0; candidate < candidates; candidate++) {
      const centre = centreOn(drawByWeight(chances, cost, random));
      findNearest(centre, trial);
      const trialTotal = capCosts(trial.costs, current.costs, weights);
      if (trialTotal < bestTotal) {
        bestTotal = trialTotal;
        [best, trial] = [trial, best];
        rowOf(centres, label).set(centre.values);
      }
      yield;
    }
    current.costs.set(best.costs);
  }
  return centres;
}

/** Lowers each cost to its cap, and gives the new total. */
function capCosts(costs: Float64Array, caps: Float64Array, weights: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < costs.length; row++) {
    costs[row] = Math.min(costs[row], caps[row]);
    sum += weights[row] * costs[row];
  }
  return sum;
}
