import { pickRows } from "../common/matrix";
import { clusterSizes, emptyAssignment, sameLabels } from "./assignment";
import type { Space } from "./geometry";
import type { Fit, Passes, Refiner } from "./parts";
import { compareRows } from "./row-order";

/**
 * Numbers the clusters from the largest. A row exactly between two centres belongs to the lower
 * number, so renumbering can move it; the fit is then refined further, so that assigning the same
 * rows to its centres always gives its own labels.
 */
export function* numberBySize(
  space: Space,
  unnumbered: Fit,
  refine: Refiner,
  maxIterations: number,
): Passes<Fit> {
  const check = emptyAssignment(space.data.rows);
  let fit = largestFirst(unnumbered);
  for (;;) {
    space.findNearest(fit.centres, check);
    if (sameLabels(check.labels, fit.labels)) return fit;

    const further = yield* refine(space, fit.centres, maxIterations - fit.iterations);
    fit = largestFirst({ ...further, iterations: fit.iterations + further.iterations });
  }
}

function largestFirst(fit: Fit): Fit {
  const sizes = clusterSizes(fit.labels, fit.centres.rows);
  const order = [...sizes.keys()].sort(
    (a, b) => sizes[b] - sizes[a] || compareRows(fit.centres, a, b),
  );
  const newLabel = new Int32Array(order.length);
  order.forEach((label, position) => (newLabel[label] = position));
  return {
    ...fit,
    centres: pickRows(fit.centres, order),
    labels: fit.labels.map((label) => newLabel[label]),
  };
}
