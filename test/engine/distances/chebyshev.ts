// A distance that the product does not have: the largest of the differences.
import { rowOf, type Matrix } from "../../../src/common/matrix";
import { byDefinition } from "../../../src/engine/distances/by-definition";
import type { Distance } from "../../../src/engine/distances/distance";

// A column that stands twice changes no maximum, so only a weight of 0 matters.
const largestGap = (weights: Float64Array) => (a: Matrix, rowA: number, b: Matrix, rowB: number) =>
  Math.max(...rowOf(a, rowA).map((value, j) => weights[j] && Math.abs(value - rowOf(b, rowB)[j])));

export const CHEBYSHEV: Distance = {
  label: "Largest difference",
  help: "Chebyshev: only the column that differs most counts.",
  words: { name: "Chebyshev distance", objective: "Sum of largest differences", centre: "mean" },
  geometry: (weights) => byDefinition(1, largestGap(weights)),
  formula: ({ values, centreOf }, row) => ({
    costs: (name, centres) =>
      centres.map((centre, label) => {
        const gaps = centreOf(`${name}_${label}`, centre).map(
          (own, j) => `ABS(${values[j]}-${own})`,
        );
        return row.greatest(row.define(`${name}_${label}_gap`, gaps));
      }),
  }),
};
