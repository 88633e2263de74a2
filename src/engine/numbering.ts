import { pickRows } from "../common/matrix";
import { emptyAssignment, sameLabels } from "./assignment";
import type { Space } from "./geometry";
import type { Fit, Passes, Refiner } from "./parts";
import { compareRows } from "./points";

/**
 * Numbers the clusters from the largest. A row exactly between two centres belongs to the lower
 * number, so renumbering can move it; the fit is then refined further, so that assigning the same
 * rows to its centres always gives its own labels.
 */
export function* numberBySize(
  space: Space,
  unnumbered: Fit,
  sizesOf: (fit: Fit) => number[],
  refine: Refiner,
  maxIterations: number,
): Passes<Fit> {
  const check = emptyAssignment(space.data.rows);
  let fit = largestFirst(unnumbered, sizesOf(unnumbered));
  for (;;) {
    space.findNearest(fit.centres, check);
    if (sameLabels(check.labels, fit.labels)) return fit;

    const further = yield* refine(space, fit.centres, maxIterations - fit.iterations);
    fit = largestFirst(
      { ...further, iterations: fit.iterations + further.iterations },
      sizesOf(further),
    );
  }
}

function largestFirst(fit: Fit, sizes: readonly number[]): Fit {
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
