import type { Capacity } from "./capacity";
import type { Placing } from "./placing";
import { Transport } from "./transport";

/** Exactly the cheapest places. Only a resample, whose rows count several times, needs a repair. */
export function bySizes(sizes: Capacity, weights: Float64Array): Placing {
  const [{ amounts }, k] = [sizes, sizes.most.length];
  const transport = new Transport(amounts.length, k);
  return {
    factors: weights.map((weight, row) => weight / amounts[row]),
    reaches: [k],
    *place(table) {
      return {
        labels: yield* transport.solve(table, sizes),
        charge: (row, label) =>
          table.values[row * k + label] * amounts[row] + amounts[row] * transport.prices[label],
      };
    },
  };
}
