// Scores that look only at the centres, and so are exact for a table of any size.
import { emptyMatrix, type Matrix } from "../../common/matrix";
import { sum } from "../../common/numbers";
import type { Steps } from "../../common/progress";
import { clusterTotals, emptyAssignment, total, type Assignment } from "../assignment";
import { costsAt, type Geometry } from "../geometry/geometry";
import { canBeScored, occupiedClusters, type Partition } from "./partition";

const DIFFERENCES_PER_STEP = 1e6;

/** Caliński and Harabasz (1974): the variance between clusters over that within. Higher is better. */
export function calinskiHarabasz(partition: Partition, variation: number): number | null {
  const { weights, costs, unitWeight } = partition;
  const k = occupiedClusters(partition).length;
  const within = total(costs.map((cost, row) => cost * weights[row]));
  const freedom = total(weights) / unitWeight - k;
  const score = (variation - within) / (k - 1) / (within / freedom);
  return canBeScored(partition) && score >= 0 && score < Infinity ? score : null;
}

/** Davies and Bouldin (1979): how like its likest neighbour a cluster is. Lower is better. */
export function daviesBouldin(partition: Partition): number | null {
  if (!canBeScored(partition)) return null;
  const { weights, costs, labels, centres, geometry } = partition;
  const k = centres.rows;
  const totals = clusterTotals(labels, weights, k);
  const distances = costs.map((cost, row) => geometry.distance(cost) * weights[row]);
  const radii = clusterTotals(labels, distances, k).map((own, label) => own / totals[label]);
  const costBetween = costsAt(geometry, centres, centres);
  const likeness = (a: number, b: number): number => {
    const apart = geometry.distance(costBetween(a, b));
    return apart > 0 ? (radii[a] + radii[b]) / apart : 0;
  };
  const occupied = occupiedClusters(partition);
  const worst = occupied.map((a) =>
    occupied.reduce((most, b) => Math.max(most, likeness(a, b)), 0),
  );
  return sum(worst) / occupied.length;
}

export function centreDistances(centres: Matrix, geometry: Geometry): Matrix {
  const costBetween = costsAt(geometry, centres, centres);
  const k = centres.rows;
  const distances = emptyMatrix(k, k);
  distances.values.forEach(
    (_, at, all) => (all[at] = geometry.distance(costBetween(Math.floor(at / k), at % k))),
  );
  return distances;
}

/** For each row, the nearest centre but its own. */
export function* runnersUp({ data, labels, centres, geometry }: Partition): Steps<Assignment> {
  const next = emptyAssignment(data.rows);
  const costAt = costsAt(geometry, data, centres);
  const rowsPerStep = Math.ceil(DIFFERENCES_PER_STEP / centres.values.length / geometry.slowness);
  const find = (from: number, to: number): void => {
    for (let row = from; row < to; row++) {
      let nearest = 0;
      let least = Infinity;
      for (let label = 0; label < centres.rows; label++) {
        const cost = label === labels[row] ? Infinity : costAt(row, label);
        if (cost >= least) continue;
        nearest = label;
        least = cost;
      }
      next.labels[row] = nearest;
      next.costs[row] = least;
    }
  };
  for (let row = 0; row < data.rows; row += rowsPerStep) {
    find(row, Math.min(row + rowsPerStep, data.rows));
    yield { phase: "scoring", fraction: row / data.rows };
  }
  return next;
}

/** Each row's simplified silhouette (Hruschka and others, 2004): 0 midway between two centres. */
export function margins({ costs, geometry }: Partition, next: Assignment): Float64Array {
  return costs.map((cost, row) => {
    const [own, other] = [geometry.distance(cost), geometry.distance(next.costs[row])];
    if (next.costs[row] === Infinity) return 1;
    return (other - own) / Math.max(own, other) || 0;
  });
}
