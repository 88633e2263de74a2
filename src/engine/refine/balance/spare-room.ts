// The flow may fill a cluster with a part of a heavy row, and turn light rows away for it. Once the
// heavy row has gone elsewhere whole, they can come back.
import type { Matrix } from "../../../common/matrix";
import { clusterSizes, clusterTotals } from "../../assignment";
import { excessOf, shortfallOf, type Capacity } from "./capacity";

/** A row that leaves may make room for another. */
const MOST_SWEEPS = 5;

/** Moves rows to cheaper clusters as the limits allow, from the one that gains most. It empties none. */
export function takeUpSpareRoom(
  labels: Int32Array,
  capacities: readonly Capacity[],
  { values: costs, columns: k }: Matrix,
): void {
  const held = capacities.map(({ amounts }) => clusterTotals(labels, amounts, k));
  const sizes = clusterSizes(labels, k);
  const mayLeave = (row: number, from: number): boolean =>
    sizes[from] > 1 &&
    capacities.every((one, at) => shortfallOf(held[at][from] - one.amounts[row], from, one) === 0);
  const mayJoin = (row: number, to: number): boolean =>
    capacities.every((one, at) => excessOf(held[at][to] + one.amounts[row], to, one) === 0);
  const bestPlace = (row: number): number => {
    let best = labels[row];
    if (!mayLeave(row, best)) return best;
    for (let to = 0; to < k; to++)
      if (costs[row * k + to] < costs[row * k + best] && mayJoin(row, to)) best = to;
    return best;
  };

  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const gains = Array.from(
      labels,
      (own, row) => costs[row * k + own] - costs[row * k + bestPlace(row)],
    );
    const movers = [...gains.keys()].filter((row) => gains[row] > 0);
    if (movers.length === 0) return;
    for (const row of movers.sort((a, b) => gains[b] - gains[a])) {
      const [from, to] = [labels[row], bestPlace(row)];
      if (from === to) continue;
      labels[row] = to;
      sizes[from]--;
      sizes[to]++;
      capacities.forEach(({ amounts }, at) => {
        held[at][from] -= amounts[row];
        held[at][to] += amounts[row];
      });
    }
  }
}
