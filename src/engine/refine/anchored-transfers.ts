import { copyOf } from "../../common/matrix";
import type { Passes } from "../../common/progress";
import { costsAt } from "../geometry/geometry";
import type { CentreFit } from "../result";
import type { Space } from "../state/space";
import { lloyd, type Rules } from "./lloyd";

/** Among more rows, one has too little pull on a centre to be worth the passes. */
const MOST_ROWS = 2_000;
/** A gain below this share of a row's cost is rounding. */
const LEAST_GAIN = 1e-9;

/**
 * A free centre among fixed ones is soon stuck, since it wins a row only by being nearer already.
 * Hartigan's moves reckon with how it would follow the row, and Lloyd's loop goes on from each.
 */
export function* withTransfers(space: Space, settled: CentreFit, rules: Rules): Passes<CentreFit> {
  const fixed = space.anchors?.fixed.length ?? 0;
  const isMixed = fixed > 0 && fixed < settled.centres.rows;
  if (!isMixed || !space.geometry.isEuclidean || space.data.rows > MOST_ROWS) return settled;

  let fit = settled;
  while (fit.isSettled && fit.iterations < rules.maxIterations) {
    const move = bestTransfer(space, fit);
    if (!move) break;
    const labels = space.labels.slice();
    labels[move.row] = move.to;
    space.adopt(labels);
    space.recentre();
    const maxIterations = rules.maxIterations - fit.iterations;
    const further = yield* lloyd(space, copyOf(space.centres), { ...rules, maxIterations });
    fit = { ...further, iterations: fit.iterations + further.iterations };
  }
  return fit;
}

function bestTransfer(space: Space, { centres }: CentreFit): { row: number; to: number } | null {
  const { data, weights, labels, sizes, totals, anchors } = space;
  const costAt = costsAt(space.geometry, data, centres);
  const isFixed = Array.from(sizes, (_, label) => anchors?.fixed.includes(label));
  /** What the cluster's sum of squares changes by, as the row joins (1) or leaves (-1) it. */
  const change = (row: number, label: number, sign: number): number =>
    weights[row] *
    costAt(row, label) *
    (isFixed[label] ? 1 : totals[label] / (totals[label] + sign * weights[row]));

  let [best, most] = [null as { row: number; to: number } | null, 0];
  labels.forEach((from, row) => {
    if ((anchors?.pins?.[row] ?? -1) >= 0 || (sizes[from] === 1 && !isFixed[from])) return;
    const saved = change(row, from, -1) * (1 - LEAST_GAIN);
    for (let to = 0; to < centres.rows; to++) {
      const gain = to === from ? 0 : saved - change(row, to, 1);
      if (gain > most) [best, most] = [{ row, to }, gain];
    }
  });
  return best;
}
