import { copyOf, fromRows, rowOf, type Matrix } from "../../common/matrix";
import type { Steps } from "../../common/progress";
import { findNearest, NearestTwo } from "../assignment";
import type { Geometry } from "../geometry/geometry";
import { EUCLIDEAN, geometryFor } from "../geometry/metric";
import { pull } from "../data/means";
import type { Fit } from "../parts";
import { reporting, type Passes } from "../passes";
import { rowDrawer, seededRandom } from "../data/random";
import type { Search } from "../search/search";
import { toUnitLength } from "../sphere-space";
import { cellsOf, settleEmptyCells, type MapPlan, type MapSize } from "./map";
import { revive } from "./revive";

export interface Training extends MapSize {
  /** The share of the way to a row that nodes move at the first step. */
  rate: number;
  /** One row each. */
  steps: number;
  /** At the first step, in cells. Unset, it is the map's diagonal. */
  radius?: number;
}

/** What the nodes learn from. */
export interface Lesson {
  data: Matrix;
  /** Of a geometry whose forms are the rows themselves. */
  cost: Geometry["cost"];
  nextRow: () => number;
  /** The rows are unit vectors, and the nodes must stay so. */
  isOnSphere: boolean;
}

const STEPS_PER_PASS = 100;
const MOST_REVIVALS = 3;
/** After a revival the nodes settle, each by itself, at this part of the rate and the steps. */
const SETTLING = 5;

/** A self-organising map (Kohonen, 1982). In the end each node moves to the middle of its rows. */
export function somSearch(plan: MapPlan & Training & { refills: boolean }): Search {
  return function* (space, _team, { seed }): Steps<Fit> {
    const units = space.geometry.onSphere?.(space.data);
    const data = units ?? space.data;
    const geometry = units ? geometryFor({ source: units }, EUCLIDEAN) : space.geometry;
    const nextRow = rowDrawer(space.weights, seededRandom(seed));
    const all = cellsOf(plan);
    const nodes = fromRows(
      all.map(() => geometry.centreOn(data, nextRow())),
      data.columns,
    );
    const lesson = { data, cost: geometry.cost, nextRow, isOnSphere: units !== undefined };
    yield* reporting(trainMap(nodes, lesson, plan), (share) => share);
    const settling = {
      ...plan,
      rate: plan.rate / SETTLING,
      steps: plan.steps / SETTLING,
      radius: 1,
    };
    const rows = { data, weights: space.weights };
    for (let round = 0; plan.refills && round < MOST_REVIVALS; round++) {
      if (!revive(nodes, all, rows, geometry)) break;
      yield* reporting(trainMap(nodes, lesson, settling), () => 1);
    }

    // A unit vector has no level or size, so the row that is nearest to it stands in.
    const standIns = (): Float64Array[] =>
      Array.from(findNearest(nodes, data, geometry).labels, (row) =>
        space.geometry.centreOn(space.data, row),
      );
    space.place(units ? fromRows(standIns(), space.data.columns) : nodes);
    space.adopt(findNearest(data, nodes, geometry).labels);
    const occupied = settleEmptyCells(space, all, plan);
    space.recentre();
    const isSettled = space.assign() === 0;
    const cells = settleEmptyCells(space, occupied, plan);
    const [centres, objective] = [copyOf(space.centres), space.measure()];
    return { centres, objective, iterations: 1, converged: true, isSettled, cells };
  };
}

/**
 * Moves the nodes in place, on Cluster 3.0's schedule: a row pulls its nearest node and those
 * within a radius of that on the map, while the pull and the radius fall evenly to 0.
 */
export function* trainMap(nodes: Matrix, lesson: Lesson, training: Training): Passes<void> {
  const { data, cost, nextRow, isOnSphere } = lesson;
  const { across, down, rate, steps, radius } = training;
  const [cells, nearest] = [cellsOf(training), new NearestTwo()];
  const costAt = (row: number, node: number): number => cost(data, row, nodes, node);

  for (let step = 0; step < steps; step++) {
    const [row, left] = [nextRow(), 1 - step / steps];
    const winner = cells[nearest.among(cells.length, costAt, row).label];
    const squaredRadius = (radius ? radius * radius : across * across + down * down) * left * left;
    cells.forEach((cell, node) => {
      if ((cell.row - winner.row) ** 2 + (cell.column - winner.column) ** 2 >= squaredRadius)
        return;
      pull(nodes, node, data, row, rate * left);
      if (isOnSphere) toUnitLength(rowOf(nodes, node));
    });
    if (step % STEPS_PER_PASS === 0) yield step / steps;
  }
}
