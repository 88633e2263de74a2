import type { Matrix } from "../common/matrix";
import { emptyAssignment, sameLabels } from "./assignment";
import { refillEmptyClusters } from "./empty-clusters";
import type { Space } from "./geometry";
import type { Fit, Passes } from "./parts";

/**
 * Lloyd's algorithm: assign each row to its nearest centre, move each centre to the middle of its
 * rows, and repeat until no row moves. As in scikit-learn, the pass that finds no change counts.
 */
export function* lloyd(space: Space, start: Matrix, maxIterations: number): Passes<Fit> {
  const { data, geometry, findNearest } = space;
  const assignment = emptyAssignment(data.rows);
  const previousLabels = new Int32Array(data.rows).fill(-1);
  let centres: Matrix = { ...start, values: start.values.slice() };

  for (let iterations = 1; iterations <= maxIterations; iterations++) {
    findNearest(centres, assignment);
    if (sameLabels(assignment.labels, previousLabels)) {
      return { ...assignment, centres, iterations, converged: true };
    }
    refillEmptyClusters(space, assignment, centres);
    previousLabels.set(assignment.labels);
    centres = geometry.centres(space, assignment.labels, centres.rows);
    yield;
  }

  // The centres have moved since the last pass; the labels reported must be theirs.
  findNearest(centres, assignment);
  const converged = sameLabels(assignment.labels, previousLabels);
  while (refillEmptyClusters(space, assignment, centres)) findNearest(centres, assignment);
  return { ...assignment, centres, iterations: maxIterations, converged };
}
