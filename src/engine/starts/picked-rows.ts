// Starts that put each centre on a row.
import { emptyMatrix, fromRows, indexes, rowOf, toRows, type Matrix } from "../../common/matrix";
import { Refusal, say } from "../../common/message";
import type { Passes } from "../../common/progress";
import { count } from "../../common/wording";
import { total } from "../assignment";
import { shuffled } from "../data/random";
import { rowsTooClose, SMALLEST_COST } from "../state/space";
import type { Start, StartTask } from "./start";

/** Without a fraction, ClusterR's quantiles are those of a tenth of the rows. */
const QUANTILE_SHARE = 0.1;

export const RANDOM_ROWS: Start = {
  label: "Random rows",
  help: "Any k different rows.",
  name: () => "rows drawn at random",
  choose: (task) => firstRows(task, shuffled(task.space.weights, task.random)),
  completes: true,
};

export const FIRST_ROWS: Start = {
  label: "The first rows",
  help: "The top k different rows, as in textbooks.",
  name: () => "the first rows",
  choose: (task) => firstRows(task, task.tableOrder),
  completes: true,
  isFixed: true,
  goesByTableOrder: true,
  isPortable: true,
};

export const FARTHEST_ROWS: Start = {
  label: "Spread out",
  help: "Each centre is the row farthest from those before it.",
  name: () => "rows farthest from each other",
  choose: farthestRows,
  completes: true,
  isFixed: true,
  goesByTableOrder: true,
};

export const SEPARATED_ROWS: Start = {
  label: "Rows a set gap apart",
  help: "Random rows, with no two too close.",
  name: () => "well separated rows",
  options: ["initTolerance"],
  choose: separatedRows,
  completes: true,
};

export const QUANTILE_ROWS: Start = {
  label: "Evenly through the data",
  help: "Quantiles: rows at even steps.",
  name: () => "rows at even quantiles",
  options: ["initFraction"],
  choose: quantileRows,
};

/** Passes over rows that lie on a centre already. */
function firstRows({ space, given, k }: StartTask, order = indexes(space.data.rows)): Matrix {
  const { data, geometry } = space;
  const { formOf, cost } = geometry;
  const forms = formOf(data);
  const centres = toRows(given).map((centre) => fromRows([centre], data.columns));
  for (let at = 0; at < order.length && centres.length < k; at++) {
    const isNew = centres.every(
      (centre) => cost(forms, order[at], formOf(centre), 0) > SMALLEST_COST,
    );
    if (isNew) centres.push(fromRows([geometry.centreOn(data, order[at])], data.columns));
  }
  if (centres.length < k) throw rowsTooClose(space);
  return fromRows(
    centres.map(({ values }) => values),
    data.columns,
  );
}

/** The first row, and then again and again the one that is farthest from those taken (Gonzalez, 1985). */
function* farthestRows({ space, given, k, tableOrder }: StartTask): Passes<Matrix> {
  const order = tableOrder ?? indexes(space.data.rows);
  const { data, costs, geometry } = space;
  const centres = emptyMatrix(k, data.columns);
  centres.values.set(given.values);
  costs.fill(Infinity);
  for (let label = 0; label < k; label++) {
    if (label >= given.rows) {
      const row = order.reduce((farthest, one) => (costs[one] > costs[farthest] ? one : farthest));
      if (costs[row] < SMALLEST_COST) throw rowsTooClose(space);
      rowOf(centres, label).set(geometry.centreOn(data, row));
    }
    space.capCosts(rowOf(centres, label));
    yield (label + 1) / k;
  }
  return centres;
}

/** ClusterR's optimal_init: each row whose city-block distance to all those taken is above a bound. */
function separatedRows({ space, given, k, random, initTolerance = 0 }: StartTask): Matrix {
  const [{ data, geometry }, order] = [space, shuffled(space.weights, random)];
  const centres: ArrayLike<number>[] = toRows(given);
  for (let at = 0; at < order.length && centres.length < k; at++) {
    const row = geometry.centreOn(data, order[at]);
    const apart = (centre: ArrayLike<number>): number =>
      row.reduce((sum, value, j) => sum + Math.abs(value - centre[j]), 0);
    if (centres.every((centre) => apart(centre) > initTolerance)) centres.push(row);
  }
  if (centres.length === k) return fromRows(centres, data.columns);
  throw new Refusal(
    say`{init is separated}, but it found only ${count(centres.length, "row")} more than ${initTolerance}
    apart, and k is ${k}. Lower {initTolerance} or k, or choose another {init}.`,
  );
}

/**
 * ClusterR's quantile_init: rows at even steps through a sample, ordered by how far their sums lie
 * from that of its first row. A sample with too few different sums gives way to all the rows.
 */
function quantileRows(task: StartTask): Matrix {
  const { space, k, random, initFraction: fraction = 1 } = task;
  const [{ data, geometry }, order] = [space, shuffled(space.weights, random)];
  const sumOf = (row: number): number => total(geometry.centreOn(data, row));
  const first = sumOf(order[0]);
  const byKey = (rows: Int32Array): number[] => {
    const keyed = new Map(
      Array.from(rows, (row) => [Math.abs(sumOf(row) - first), row] as const).reverse(),
    );
    return [...keyed].sort(([a], [b]) => a - b).map(([, row]) => row);
  };

  const size = fraction < 1 ? Math.ceil(order.length * fraction) : order.length * QUANTILE_SHARE;
  const sampled = byKey(order.subarray(0, size));
  const rows = sampled.length >= k ? sampled : byKey(order);
  const steps = Array.from(
    { length: k },
    (_, at) => rows[Math.floor((at * (rows.length - 1)) / (k - 1) || 0)],
  );
  const preferred = new Int32Array(k + order.length);
  preferred.set(steps);
  preferred.set(order, k);
  return firstRows(task, preferred);
}
