import { emptyMatrix, type Matrix } from "../../../common/matrix";
import type { Passes } from "../../../common/progress";
import { clusterSizes } from "../../assignment";
import { costsAt } from "../../geometry/geometry";
import type { CentreFit } from "../../result";
import type { Space } from "../../state/space";
import { lloyd, type Assigner, type Rules } from "../lloyd";
import { breachOf, repair } from "./repair";
import { Transport, type Capacity } from "./transport";

export interface Limits extends Capacity {
  /** How far outside them a cluster may stay, once rows are whole again. */
  slack: number;
}

/** A gain below this share of the objective is rounding. */
const LEAST_GAIN = 1e-12;

/** Lloyd's algorithm, in which the rows take the cheapest places that the limits leave them. */
export function* balancedLloyd(
  space: Space,
  start: Matrix,
  rules: Rules,
  limits: Limits,
): Passes<CentreFit> {
  const { amounts, least, most, slack } = limits;
  const tolerated = { amounts, least: least - slack, most: most + slack };
  const fit = yield* lloyd(space, start, rules, balancing(space, start.rows, limits, tolerated));
  return { ...fit, keepsLabels: true, breach: breachOf(space.labels, start.rows, tolerated) };
}

/** It keeps the labels that it gave last unless it finds better ones, so that the run must end. */
function balancing(space: Space, k: number, aim: Capacity, tolerated: Capacity): Assigner {
  const { data, weights, geometry } = space;
  const transport = new Transport(aim, k);
  const unitCosts = emptyMatrix(data.rows, k);
  const shares = aim.amounts.map((amount) => amount || 1);
  const costOf = (row: number, label: number): number =>
    unitCosts.values[row * k + label] * shares[row];
  const charge = (row: number, label: number): number =>
    costOf(row, label) + aim.amounts[row] * transport.prices[label];
  const objectiveOf = (labels: Int32Array): number =>
    labels.reduce((sum, label, row) => sum + costOf(row, label), 0);
  const isBetter = (labels: Int32Array, other: Int32Array): boolean =>
    (breachOf(labels, k, tolerated) - breachOf(other, k, tolerated) ||
      objectiveOf(labels) - objectiveOf(other) * (1 - LEAST_GAIN)) < 0;
  let last: Int32Array | undefined;

  return (centres) => {
    const costAt = costsAt(geometry, data, centres);
    for (let row = 0, at = 0; row < data.rows; row++) {
      const factor = weights[row] / shares[row];
      for (let label = 0; label < k; label++) unitCosts.values[at++] = factor * costAt(row, label);
    }
    const labels = transport.solve(unitCosts);
    fillEmptyClusters(labels, k, costOf);
    if (breachOf(labels, k, tolerated) > 0) repair(labels, k, tolerated, charge);
    return (last = !last || isBetter(labels, last) ? labels : last);
  };
}

/** Each takes the dearest row of a cluster that can spare one. */
function fillEmptyClusters(
  labels: Int32Array,
  k: number,
  costOf: (row: number, label: number) => number,
): void {
  const sizes = clusterSizes(labels, k);
  const worth = (row: number): number => (sizes[labels[row]] > 1 ? costOf(row, labels[row]) : -1);
  for (let empty = sizes.indexOf(0); empty >= 0; empty = sizes.indexOf(0)) {
    const row = labels.reduce(
      (dearest, _, one) => (worth(one) > worth(dearest) ? one : dearest),
      0,
    );
    sizes[labels[row]]--;
    sizes[(labels[row] = empty)]++;
  }
}
