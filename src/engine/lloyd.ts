import { copyOf, type Matrix } from "../common/matrix";
import { refillEmptyClusters } from "./empty-clusters";
import type { Fit, Passes } from "./parts";
import type { Space } from "./space";

/**
 * Lloyd's algorithm: assign each row to its nearest centre, move each centre to the middle of its
 * rows, and repeat until no row moves. As in scikit-learn, the pass that finds no change counts.
 */
export function* lloyd(
  space: Space,
  start: Matrix,
  maxIterations: number,
  refill = refillEmptyClusters,
): Passes<Fit> {
  const finish = (iterations: number, converged: boolean): Fit => ({
    centres: copyOf(space.centres),
    objective: space.measure(),
    iterations,
    converged,
  });

  space.place(start);
  for (let iterations = 1; iterations <= maxIterations; iterations++) {
    if (staysPut(space)) return finish(iterations, true);
    refill(space);
    space.recentre();
    yield;
  }

  // The centres have moved since the last pass; the labels reported must be theirs.
  const converged = staysPut(space);
  while (refill(space)) space.assign();
  return finish(maxIterations, converged);
}

function staysPut(space: Space): boolean {
  return space.assign() === 0 && !(space.recentreAfresh() && space.assign() > 0);
}
