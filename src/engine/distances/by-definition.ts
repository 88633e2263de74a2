// Distances of which nothing is known but how to compute them. The mean stands in for the centre.
import { rowOf } from "../../common/matrix";
import { means } from "../data/means";
import { asItIs, type Geometry } from "../geometry/geometry";

/** A program's own distance. A value that is missing is NaN. */
export type DistanceFunction = (a: number[], b: number[]) => number;

const CALLING = 10;

/** |x - y|² / (|x|² + |y|² - x·y), over the columns that both have. On tags it is Jaccard's. */
export function tanimoto(weights: Float64Array): Geometry {
  const { length: columns } = weights;
  return byDefinition(2, (a, rowA, b, rowB) => {
    let [squares, products, shared] = [0, 0, 0];
    for (let j = 0; j < columns; j++) {
      const x = a.values[rowA * columns + j];
      const y = b.values[rowB * columns + j];
      if (Number.isNaN(x - y)) continue;
      squares += weights[j] * (x - y) * (x - y);
      products += weights[j] * x * y;
      shared += weights[j];
    }
    return shared === 0 ? NaN : squares && squares / (squares + products);
  });
}

export function custom(distance: DistanceFunction): Geometry {
  return byDefinition(CALLING, (a, rowA, b, rowB) =>
    distance(Array.from(rowOf(a, rowA)), Array.from(rowOf(b, rowB))),
  );
}

function byDefinition(slowness: number, distance: Geometry["cost"]): Geometry {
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
