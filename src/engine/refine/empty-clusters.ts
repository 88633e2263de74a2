import { pickRows } from "../../common/matrix";
import { rowsTooClose, SMALLEST_COST, type Space } from "../state/space";

export type EmptyRule = "refill" | "keep" | "drop";

/** Says whether it changed anything. */
export function mendEmptyClusters(
  space: Space,
  rule: EmptyRule | ((space: Space) => void),
): boolean {
  if (rule === "keep" || !space.sizes.includes(0)) return false;
  if (rule === "refill") return refill(space);
  if (rule === "drop") dropEmptyClusters(space);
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
 * that row. A fixed centre stays empty, and so does one for which only anchored rows are left.
 */
function refill(space: Space): boolean {
  const { sizes, anchors } = space;
  const empty = [...sizes.keys()].filter(
    (label) => sizes[label] === 0 && !anchors?.fixed.includes(label),
  );
  if (empty.length > 0) space.measure();
  let hasChanged = false;
  for (const label of empty) {
    const row = farthestSpareRow(space);
    if (row < 0 && anchors) break;
    // With at least k distinct rows, some cluster holds two, and one of them is off its centre.
    if (row < 0) throw rowsTooClose(space);
    space.seat(row, label);
    hasChanged = true;
  }
  return hasChanged;
}

/** A cluster's only row is never taken, which would just move the hole. -1 if none is spare. */
function farthestSpareRow(space: Space): number {
  const { labels, costs, sizes, anchors } = space;
  let farthest = -1;
  let highestCost = SMALLEST_COST;
  for (let row = 0; row < labels.length; row++) {
    const isFree = (anchors?.pins?.[row] ?? -1) < 0;
    if (costs[row] > highestCost && sizes[labels[row]] > 1 && isFree) {
      farthest = row;
      highestCost = costs[row];
    }
  }
  return farthest;
}
