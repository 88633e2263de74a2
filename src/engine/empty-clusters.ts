import { rowOf, type Matrix } from "../common/matrix";
import { clusterSizes, type Assignment } from "./assignment";
import type { Space } from "./geometry";
import { rowsTooClose, SMALLEST_COST } from "./parts";

/**
 * Gives each empty cluster the row that lies farthest from its own centre, and puts the centre on
 * that row. Changes `assignment` and `centres`; says whether any cluster was empty.
 */
export function refillEmptyClusters(
  { data, geometry }: Space,
  assignment: Assignment,
  centres: Matrix,
): boolean {
  const sizes = clusterSizes(assignment.labels, centres.rows);
  const empty = sizes.flatMap((size, label) => (size === 0 ? [label] : []));

  for (const label of empty) {
    const row = farthestSpareRow(assignment, sizes);
    sizes[assignment.labels[row]]--;
    sizes[label]++;
    assignment.labels[row] = label;
    assignment.costs[row] = 0;
    rowOf(centres, label).set(geometry.centreOn(data, row));
  }
  return empty.length > 0;
}

/** A cluster's only row is never taken, which would just move the hole. */
function farthestSpareRow({ labels, costs }: Assignment, sizes: readonly number[]): number {
  let farthest = -1;
  let highestCost = SMALLEST_COST;
  for (let row = 0; row < labels.length; row++) {
    if (costs[row] > highestCost && sizes[labels[row]] > 1) {
      farthest = row;
      highestCost = costs[row];
    }
  }
  // With at least k distinct rows, some cluster holds two, and one of them is off its centre.
  if (farthest < 0) throw rowsTooClose();
  return farthest;
}
