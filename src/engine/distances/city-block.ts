import { rowOf, type Matrix } from "../../common/matrix";
import { total } from "../assignment";
import { asItIs, type Geometry } from "../geometry/geometry";
import { medianCentres } from "../geometry/medians";
import { SUM_OF_DISTANCES, summed, type Distance } from "./distance";

export const CITY_BLOCK: Distance = {
  label: "Sum of differences (Manhattan)",
  help: "City block: one large difference counts for less.",
  words: {
    name: "city-block distance",
    objective: SUM_OF_DISTANCES,
    centre: "median in each column",
    afterUnits: ", added over the columns",
  },
  geometry: cityBlock,
  formula: (terms) => ({ costs: summed(terms, (value, centre) => `ABS(${value}-${centre})`) }),
  obeysTriangleInequality: true,
  hasMedianCentres: true,
};

/** The sum of the differences. As under the Euclidean distance, a row pays for the columns it has. */
function cityBlock(weights: Float64Array, hasGaps: boolean): Geometry {
  const { length: columns } = weights;
  const allWeight = total(weights);

  const cost = (a: Matrix, rowA: number, b: Matrix, rowB: number): number => {
    let sum = 0;
    for (let j = 0; j < columns; j++) {
      const gap = a.values[rowA * columns + j] - b.values[rowB * columns + j];
      if (!Number.isNaN(gap)) sum += weights[j] * Math.abs(gap);
    }
    return sum;
  };
  const sharedWeight = ({ values }: Matrix, a: number, b: number): number => {
    let sum = 0;
    for (let j = 0; j < columns; j++) {
      if (!Number.isNaN(values[a * columns + j] - values[b * columns + j])) sum += weights[j];
    }
    return sum;
  };

  return {
    formOf: asItIs,
    cost,
    distance: asItIs,
    between: hasGaps
      ? (data, a, b) => (cost(data, a, data, b) * allWeight) / sharedWeight(data, a, b)
      : (data, a, b) => cost(data, a, data, b),
    centres: medianCentres(),
    centreOn: rowOf,
    hasExactCentres: true,
    isEuclidean: false,
    slowness: 1,
    reach: asItIs,
    terms: { areSquares: false, weights },
    scalesUp: hasGaps,
  };
}
