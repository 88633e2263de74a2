import { copyOf, pickRows, type Matrix, type PickedRows } from "../../common/matrix";
import { squaredDistance } from "../distances/euclidean";
import { EUCLIDEAN } from "../geometry/metric";
import type { CentreFit } from "../result";
import { createSpace } from "../state/create-space";
import type { EmptyRule } from "./empty-clusters";
import { lloyd, plainRules } from "./lloyd";

/** One iteration of Lloyd's: the rows go to these centres, which then move to their means. */
export interface Iteration {
  centres: Matrix;
  labels: Int32Array;
  means: Matrix;
}

/** The iterations that led from a start to a fit, with the clusters numbered as the fit has them. */
export function replay(
  rows: PickedRows,
  start: Matrix,
  fit: CentreFit,
  rule: EmptyRule,
): Iteration[] {
  const run = iterate(rows, start, fit.iterations, rule);
  const order = matchingOrder(run[run.length - 1].means, fit.centres);
  const numbered = run.map(({ centres, labels, means }) => ({
    centres: pickRows(centres, order),
    labels: labels.map((label) => order.indexOf(label)),
    means: pickRows(means, order),
  }));
  // Numbering can move a row that lies exactly between two centres, and the run then goes on.
  const further = fit.iterations - run.length;
  return further > 0
    ? [
        ...numbered,
        ...replay(rows, numbered[run.length - 1].means, { ...fit, iterations: further }, rule),
      ]
    : numbered;
}

function iterate(
  rows: PickedRows,
  start: Matrix,
  most: number,
  emptyClusters: EmptyRule,
): Iteration[] {
  const space = createSpace(rows, {
    metric: EUCLIDEAN,
    mostCentres: start.rows,
    mayHaveGaps: true,
    takesShortcuts: false,
  });
  const iterations: Iteration[] = [];
  const passes = lloyd(space, start, { ...plainRules(most), emptyClusters });
  for (let isOver = false; !isOver && iterations.length < most;) {
    isOver = Boolean(passes.next().done);
    const centres = iterations.at(-1)?.means ?? start;
    iterations.push({ centres, labels: space.labels.slice(), means: copyOf(space.centres) });
  }
  space.release();
  return iterations;
}

/** For each of the numbered centres in turn, the nearest of those that are still free. */
function matchingOrder(centres: Matrix, numbered: Matrix): number[] {
  const free = Array.from({ length: centres.rows }, (_, label) => label);
  return [...free].map((place) => {
    const gaps = free.map((label) => squaredDistance(centres, label, numbered, place));
    return free.splice(gaps.indexOf(Math.min(...gaps)), 1)[0];
  });
}
