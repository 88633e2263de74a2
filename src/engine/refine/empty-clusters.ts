import { pickRows } from "../../common/matrix";
import { rowsTooClose, SMALLEST_COST, type Space } from "../state/space";

export type EmptyRule = "refill" | "keep" | "drop";

/** Says whether it changed anything. */
export function mendEmptyClusters(
  space: Space,
  rule: EmptyRule | ((space: Space) => void),
): boolean {
  if (rule === "keep" || !space.sizes.includes(0)) return false;
  if (rule === "refill") refill(space);
  else if (rule === "drop") dropEmptyClusters(space);
  else rule(space);
  return true;
}

/** Gives the labels that the others had. */
export function dropEmptyClusters(space: Space): number[] {
  const { sizes } = space;
  const kept = [...sizes.keys()].filter((label) => sizes[label] > 0);
  keepInOrder(space, kept);
  return kept;
}

/** The clusters of `order` become the first, second and so on, each with its rows. */
export function keepInOrder(space: Space, order: readonly number[]): void {
  const places = new Int32Array(space.centres.rows);
  order.forEach((label, place) => (places[label] = place));
  const labels = space.labels.map((label) => places[label]);
  space.place(pickRows(space.centres, order));
  space.adopt(labels);
}

/**
 * Gives each empty cluster the row that lies farthest from its own centre, and puts the centre on
 * that row.
 */
function refill(space: Space): void {
  const empty = [...space.sizes].flatMap((size, label) => (size === 0 ? [label] : []));
  space.measure();
  for (const label of empty) space.seat(farthestSpareRow(space), label);
}

/** A cluster's only row is never taken, which would just move the hole. */
function farthestSpareRow(space: Space): number {
  const { labels, costs, sizes } = space;
  let farthest = -1;
  let highestCost = SMALLEST_COST;
  for (let row = 0; row < labels.length; row++) {
    if (costs[row] > highestCost && sizes[labels[row]] > 1) {
      farthest = row;
      highestCost = costs[row];
    }
  }
  // With at least k distinct rows, some cluster holds two, and one of them is off its centre.
  if (farthest < 0) throw rowsTooClose(space);
  return farthest;
}
