import { rowsTooClose, SMALLEST_COST } from "./parts";
import type { Space } from "./space";

/**
 * Gives each empty cluster the row that lies farthest from its own centre, and puts the centre on
 * that row. Says whether any cluster was empty.
 */
export function refillEmptyClusters(space: Space): boolean {
  if (!space.sizes.includes(0)) return false;
  const empty = [...space.sizes].flatMap((size, label) => (size === 0 ? [label] : []));
  space.measure();
  for (const label of empty) space.seat(farthestSpareRow(space), label);
  return true;
}

/** A cluster's only row is never taken, which would just move the hole. */
function farthestSpareRow({ data, labels, costs, sizes }: Space): number {
  let farthest = -1;
  let highestCost = SMALLEST_COST;
  for (let row = 0; row < labels.length; row++) {
    if (costs[row] > highestCost && sizes[labels[row]] > 1) {
      farthest = row;
      highestCost = costs[row];
    }
  }
  // With at least k distinct rows, some cluster holds two, and one of them is off its centre.
  if (farthest < 0) throw rowsTooClose(data);
  return farthest;
}
