import { copyOf, fromRows, rowOf, type Matrix, type WeightedRows } from "../../common/matrix";
import { reporting, type Passes, type Steps } from "../../common/progress";
import { clusterTotals, findNearest, membersOf, NearestTwo } from "../assignment";
import { pull } from "../data/means";
import { rowDrawer, seededRandom } from "../data/random";
import type { Geometry } from "../geometry/geometry";
import { EUCLIDEAN, geometryFor } from "../geometry/metric";
import type { CentreFit } from "../result";
import type { Search } from "../search/classic";
import { toUnitLength } from "../state/kernel-space";
import { cellsOf, settleEmptyCells, type MapCell, type MapPlan, type MapSize } from "./map";

export interface Training extends MapSize {
  /** The share of the way to a row that nodes move at the first step. */
  rate: number;
  /** One row each. */
  steps: number;
  /** At the first step, in cells. Unset, it is the map's diagonal. */
  radius?: number;
}

/** What the nodes learn from. */
export interface TrainingRows {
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
/** A guess, for showing progress. */
const SHARE_OF_REVIVALS = 0.25;

/** A self-organising map (Kohonen, 1982). In the end each node moves to the middle of its rows. */
export function somSearch(plan: MapPlan & Training & { refills: boolean }): Search {
  return function* (space, _scheduler, { seed }): Steps<CentreFit> {
    const units = space.geometry.onSphere?.(space.data);
    const data = units ?? space.data;
    const geometry = units ? geometryFor({ source: units }, EUCLIDEAN) : space.geometry;
    const nextRow = rowDrawer(space.weights, seededRandom(seed));
    const all = cellsOf(plan);
    const nodes = fromRows(
      all.map(() => geometry.centreOn(data, nextRow())),
      data.columns,
    );
    const source = { data, cost: geometry.cost, nextRow, isOnSphere: units !== undefined };
    const trained = plan.refills ? 1 - SHARE_OF_REVIVALS : 1;
    yield* reporting(trainMap(nodes, source, plan), (share) => trained * share);
    const settling = {
      ...plan,
      rate: plan.rate / SETTLING,
      steps: plan.steps / SETTLING,
      radius: 1,
    };
    const rows = { data, weights: space.weights };
    for (let round = 0; plan.refills && round < MOST_REVIVALS; round++) {
      if (!revive(nodes, all, rows, geometry)) break;
      yield* reporting(
        trainMap(nodes, source, settling),
        (share) => trained + (SHARE_OF_REVIVALS * (round + share)) / MOST_REVIVALS,
      );
    }

    // A unit vector has no level or size, so the row that is nearest to it stands in.
    const standIns = (): Float64Array[] =>
      Array.from(findNearest(nodes, data, geometry).labels, (row) =>
        space.geometry.centreOn(space.data, row),
      );
    space.place(units ? fromRows(standIns(), space.data.columns) : nodes);
    space.adopt(findNearest(data, nodes, geometry).labels);
    const occupied = settleEmptyCells(space, [...all.keys()], plan);
    space.recentre();
    const isSettled = space.assign() === 0;
    const ids = settleEmptyCells(space, occupied, plan);
    const [centres, objective] = [copyOf(space.centres), space.measure()];
    return { centres, objective, iterations: 1, converged: true, isSettled, ids };
  };
}

/**
 * Moves the nodes in place, on Cluster 3.0's schedule: a row pulls its nearest node and those
 * within a radius of that on the map, while the pull and the radius fall evenly to 0.
 */
export function* trainMap(nodes: Matrix, source: TrainingRows, training: Training): Passes<void> {
  const { data, cost, nextRow, isOnSphere } = source;
  const { across, down, rate, steps, radius } = training;
  const [cells, nearest] = [cellsOf(training), new NearestTwo()];
  const costAt = (row: number, node: number): number => cost(data, row, nodes, node);

  for (let step = 0; step < steps; step++) {
    const [row, left] = [nextRow(), 1 - step / steps];
    const winner = cells[nearest.among(cells.length, costAt, row).label];
    const squaredRadius = (radius ? radius * radius : across * across + down * down) * left * left;
    for (let line = 0; line < down; line++) {
      const squaredRise = (line - winner.row) ** 2;
      for (let column = 0; column < across && squaredRise < squaredRadius; column++) {
        if (squaredRise + (column - winner.column) ** 2 >= squaredRadius) continue;
        pull(nodes, line * across + column, data, row, rate * left);
        if (isOnSphere) toUnitLength(rowOf(nodes, line * across + column));
      }
    }
    if (step % STEPS_PER_PASS === 0) yield step / steps;
  }
}

/**
 * Its neighbours can leave a node of a map stranded between two groups, with no rows. It is moved to
 * the neighbour whose rows cost most, and onto the nearest of them, which keeps the map in order.
 * Says whether there was any. The geometry's forms must be the rows themselves.
 */
export function revive(
  nodes: Matrix,
  cells: readonly MapCell[],
  { data, weights }: WeightedRows,
  geometry: Geometry,
): boolean {
  const { labels, costs } = findNearest(data, nodes, geometry);
  const members = membersOf(labels, nodes.rows);
  const spreads = clusterTotals(
    labels,
    costs.map((cost, row) => cost * weights[row]),
    nodes.rows,
  );
  const stranded = [...cells.keys()].filter((node) => members[node].length === 0);

  for (const node of stranded) {
    const touches = ({ row, column }: MapCell): boolean =>
      Math.abs(row - cells[node].row) <= 1 && Math.abs(column - cells[node].column) <= 1;
    const donors = [...cells.keys()].filter(
      (one) => members[one].length > 1 && touches(cells[one]),
    );
    const donor = lowest(donors, (one) => -spreads[one]);
    const offered = donor === undefined ? weights.keys() : members[donor];
    const row = lowest(offered, (one) => geometry.cost(data, one, nodes, node)) ?? 0;
    rowOf(nodes, node).set(geometry.centreOn(data, row));
    if (donor === undefined) continue;
    // So that the next stranded node looks elsewhere.
    members[donor].splice(members[donor].indexOf(row), 1);
    spreads[donor] /= 2;
  }
  return stranded.length > 0;
}

function lowest(choices: Iterable<number>, keyOf: (choice: number) => number): number | undefined {
  let [best, least]: [number | undefined, number] = [undefined, Infinity];
  for (const choice of choices) {
    const key = keyOf(choice);
    if (key < least) [best, least] = [choice, key];
  }
  return best;
}
