import { emptyMatrix, fromRows, rowOf, type Matrix } from "../../common/matrix";
import { isRefusal } from "../../common/message";
import type { Passes } from "../../common/progress";
import { total } from "../assignment";
import { drawByWeight, shuffled, type Random } from "../data/random";
import { rowsTooClose, SMALLEST_COST, type Space } from "../state/space";
import type { Start } from "./start";

export const KMEANS_PLUS_PLUS: Start = {
  label: "Random, far apart (k-means++)",
  help: "The usual start.",
  name: ({ candidates }) => (candidates === 1 ? "k-means++" : "greedy k-means++"),
  options: ["candidates", "initFraction"],
  *choose({ space, sample, given, k, random, candidates, initFraction = 1 }) {
    const size = Math.max(Math.ceil(space.data.rows * initFraction), k);
    if (size < space.data.rows) {
      const some = sample(shuffled(space.weights, random).slice(0, size));
      try {
        return yield* greedyKMeansPlusPlus(some, given, k, random, candidates);
      } catch (error) {
        // Fewer than k rows of the sample differ, which says nothing of the rest.
        if (!isRefusal(error)) throw error;
      } finally {
        some.release();
      }
    }
    return yield* greedyKMeansPlusPlus(space, given, k, random, candidates);
  },
  completes: true,
};

/**
 * Greedy k-means++ (Arthur and Vassilvitskii, 2007). Each new centre is the best of a few rows,
 * drawn in proportion to what they cost under the centres so far. One try is the classic form.
 */
export function* greedyKMeansPlusPlus(
  space: Space,
  given: Matrix,
  k: number,
  random: Random,
  tries = candidatesFor(k),
): Passes<Matrix> {
  if (given.rows === k) return given;
  const { data, weights, costs } = space;
  const centres = emptyMatrix(k, data.columns);
  const first =
    given.rows > 0 ? given : drawCentres(space, costs.fill(1), total(weights), 1, random);
  centres.values.set(first.values);

  costs.fill(Infinity);
  let objective = Infinity;
  for (let label = 0; label < k; label++) {
    if (label >= first.rows) {
      if (costs.every((cost) => cost < SMALLEST_COST)) throw rowsTooClose(space);
      const candidates = drawCentres(space, costs, objective, tries, random);
      const objectives = space.tryCentres(candidates);
      rowOf(centres, label).set(rowOf(candidates, objectives.indexOf(Math.min(...objectives))));
    }
    if (label < k - 1) objective = space.capCosts(rowOf(centres, label));
    yield (label + 1) / k;
  }
  return centres;
}

export function candidatesFor(k: number): number {
  return 2 + Math.floor(Math.log(k));
}

/** Centres on rows that are drawn by weight times cost. `objective` is the sum of those. */
export function drawCentres(
  { data, weights, geometry }: Space,
  costs: Float64Array,
  objective: number,
  count: number,
  random: Random,
): Matrix {
  const marks = Array.from({ length: count }, () => random() * objective);
  const rows = drawByWeight(weights, costs, marks);
  return fromRows(
    rows.map((row) => geometry.centreOn(data, row)),
    data.columns,
  );
}
