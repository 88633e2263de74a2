import { auctionSteps } from "../../../src/engine/refine/balance/auction";
import { evenCapacity } from "../../../src/engine/refine/balance/capacity";
import { Transport } from "../../../src/engine/refine/balance/transport";
import { matrixOf } from "../../fixtures/numbers";
import { sumOf } from "../../fixtures/reference";
import { finish } from "../../fixtures/steps";

const K = 100;

/** On a line, the cheapest clusters are runs of rows in the centres' order. */
function cheapestRuns(costs: number[][], least: number, most: number): number {
  let best = [0, ...costs.map(() => Infinity)];
  for (let label = 0; label < K; label++) {
    best = best.map((_, end, before) => {
      let lowest = Infinity;
      for (let size = least; size <= Math.min(most, end); size++) {
        const run = sumOf(costs.slice(end - size, end).map((row) => row[label]));
        lowest = Math.min(lowest, before[end - size] + run);
      }
      return lowest;
    });
  }
  return best[costs.length];
}

test.each([
  ["equal sizes", 300, 3, 3, 1e6],
  ["sizes that differ by one", 350, 3, 4, 1e6],
  ["a most alone", 300, 0, 5, 1e6],
  ["rows that repeat", 300, 3, 3, 10],
])(
  "crowded rows get their cheapest places among many clusters: %s",
  (_, rows, least, most, steps) => {
    const costs = Array.from({ length: rows }, (_, row) => {
      const place = Math.round(steps * (row / rows) ** 4) / steps;
      return Array.from({ length: K }, (_, label) => (place - label / K) ** 2);
    });
    const capacity = evenCapacity(new Float64Array(rows).fill(1), K, least, most);
    expect(auctionSteps(matrixOf(costs), capacity)).not.toEqual([]);

    const labels = [...finish(new Transport(rows, K).solve(matrixOf(costs), capacity))];
    const sizes = costs[0].map((_, label) => labels.filter((one) => one === label).length);
    expect(sizes.filter((size) => size < least || size > most)).toEqual([]);
    const cost = sumOf(labels.map((label, row) => costs[row][label]));
    expect(cost).toBeCloseTo(cheapestRuns(costs, least, most), 9);
  },
);
