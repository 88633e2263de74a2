import { Refusal, say } from "../../../common/message";
import { count, grouped } from "../../../common/wording";
import type { Assigner } from "../lloyd";
import type { DistanceBounds } from "./distance-bounds";

const MOST_BOUNDS = 50e6;

/**
 * A bound for each row at each centre (Elkan, 2003). It computes the fewest distances, and does best
 * with many columns. The bounds are kept net of each centre's travels.
 */
export function elkan(bounds: DistanceBounds): Assigner {
  const { data, k, travelled } = bounds;
  requireRoom(data.rows, k);
  const labels = new Int32Array(data.rows);
  const uppers = new Float64Array(data.rows).fill(Infinity);
  const [lowers, halves] = [new Float64Array(data.rows * k), new Float64Array(k * k)];

  const measure = (row: number, label: number): number => {
    const cost = bounds.cost(row, label);
    lowers[row * k + label] = bounds.atLeast(cost) + travelled[label];
    return cost;
  };
  const review = (row: number): void => {
    let own = labels[row];
    let upper = uppers[row] + travelled[own];
    let ownCost = NaN;
    const isRuledOut = (label: number): boolean =>
      upper < lowers[row * k + label] - travelled[label] || upper < halves[own * k + label];

    for (let label = 0; label < k; label++) {
      if (label === own || isRuledOut(label)) continue;
      if (Number.isNaN(ownCost)) upper = bounds.atMost((ownCost = measure(row, own)));
      if (isRuledOut(label)) continue;
      const cost = measure(row, label);
      if (cost > ownCost || (cost === ownCost && label > own)) continue;
      own = label;
      upper = bounds.atMost((ownCost = cost));
    }
    labels[row] = own;
    if (!Number.isNaN(ownCost)) uppers[row] = upper - travelled[own];
  };

  return (centres) => {
    const clearances = bounds.clearances(centres, halves);
    for (let row = 0; row < data.rows; row++) {
      if (!(uppers[row] + travelled[labels[row]] < clearances[labels[row]])) review(row);
    }
    return labels;
  };
}

function requireRoom(rows: number, k: number): void {
  if (rows * k <= MOST_BOUNDS) return;
  throw new Refusal(
    say`{algorithm is elkan}, which keeps a number for each row at each centre, and
    ${count(rows, "row")} at k=${k} need more than its ${grouped(MOST_BOUNDS)}.
    Set {algorithm to auto}, which gives the same clusters.`,
  );
}
