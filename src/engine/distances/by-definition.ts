// Distances of which nothing is known but how to compute them. The mean stands in for the centre.
import { rowOf } from "../../common/matrix";
import { say } from "../../common/message";
import { means } from "../data/means";
import { asItIs, type Geometry } from "../geometry/geometry";
import { SUM_OF_DISTANCES, summed, type Distance } from "./distance";

/** A program's own distance. A value that is missing is NaN. */
export type DistanceFunction = (a: number[], b: number[]) => number;

const CALLING = 10;

export const TANIMOTO: Distance = {
  label: "Shared features (Tanimoto)",
  help: "For tags, and columns of 0 and 1, where it is the Jaccard distance.",
  words: {
    name: "Tanimoto distance",
    objective: SUM_OF_DISTANCES,
    centre: "mean",
    units: "terms of Tanimoto distance",
  },
  geometry: tanimoto,
  formula: (terms, row) => ({
    costs(name, centres) {
      const products = summed(terms, (a, b) => `${a}*${b}`)(name, centres);
      return row
        .define(`${name}_squares`, summed(terms, (a, b) => row.squared(`${a}-${b}`))(name, centres))
        .map((own, at) => row.when(`${own}>0`, `${own}/(${own}+${products[at]})`, "0"));
    },
  }),
};

/** |x - y|² / (|x|² + |y|² - x·y), over the columns that both have. On tags it is Jaccard's. */
function tanimoto(weights: Float64Array): Geometry {
  const { length: columns } = weights;
  const costFromSums = (squares: number, products: number): number =>
    squares && squares / (squares + products);
  const geometry = byDefinition(2, (a, rowA, b, rowB) => {
    let [squares, products, shared] = [0, 0, 0];
    for (let j = 0; j < columns; j++) {
      const x = a.values[rowA * columns + j];
      const y = b.values[rowB * columns + j];
      if (Number.isNaN(x - y)) continue;
      squares += weights[j] * (x - y) * (x - y);
      products += weights[j] * x * y;
      shared += weights[j];
    }
    return shared === 0 ? NaN : costFromSums(squares, products);
  });
  return weights.every((weight) => weight === 1) ? { ...geometry, costFromSums } : geometry;
}

export function custom(distance: DistanceFunction): Distance {
  return {
    label: "A function",
    help: "A program's own distance.",
    words: {
      name: "a program's own distance function",
      objective: SUM_OF_DISTANCES,
      centre: "mean",
      units: "the units of the distance function",
    },
    geometry: () =>
      byDefinition(CALLING, (a, rowA, b, rowB) =>
        distance(Array.from(rowOf(a, rowA)), Array.from(rowOf(b, rowB))),
      ),
    formula: { reason: () => say`a program's own function`, remedy: say`Use a named {metric}` },
  };
}

export function byDefinition(slowness: number, distance: Geometry["cost"]): Geometry {
  return {
    formOf: asItIs,
    // A row with nothing to compare is equally near to every centre.
    cost: (data, row, centres, label) => distance(data, row, centres, label) || 0,
    distance: asItIs,
    between: (data, a, b) => distance(data, a, data, b),
    centres: means,
    centreOn: rowOf,
    hasExactCentres: false,
    isEuclidean: false,
    slowness,
  };
}
