import { emptyMatrix, fromRows, rowOf, type Matrix } from "../../common/matrix";
import { total } from "../assignment";
import type { Passes } from "../passes";
import { drawByWeight, type Random } from "../data/random";
import type { Space } from "../state/space";
import { rowsTooClose, SMALLEST_COST } from "../too-close";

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
