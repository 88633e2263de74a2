import { rowOf, type Matrix } from "../../common/matrix";
import { total } from "../assignment";
import { means } from "../data/means";
import { asItIs, type Geometry } from "../geometry/geometry";
import { summed, type Distance } from "./distance";

export const EUCLIDEAN_DISTANCE: Distance = {
  label: "Straight line (Euclidean)",
  help: "The ordinary distance.",
  words: { name: "Euclidean distance", objective: "Sum of squares", centre: "mean" },
  geometry: (weights, hasGaps) => (hasGaps ? partialEuclidean(weights, false) : euclidean),
  formula: (terms, row) => ({
    costs: summed(terms, (value, centre) => row.squared(`${value}-${centre}`)),
    distance: (cost) => `SQRT(${cost})`,
  }),
  isEuclidean: true,
  sumsSquares: true,
  obeysTriangleInequality: true,
};

export const SQUARED_EUCLIDEAN: Distance = {
  ...EUCLIDEAN_DISTANCE,
  label: "Straight line, squared",
  help: "Squared Euclidean: differs only in trees and silhouettes.",
  isExpert: true,
  words: { ...EUCLIDEAN_DISTANCE.words, name: "squared Euclidean distance" },
  geometry: (weights, hasGaps) => (hasGaps ? partialEuclidean(weights, true) : squaredEuclidean),
  isSquared: true,
};

export const euclidean: Geometry = {
  formOf: asItIs,
  cost: squaredDistance,
  distance: Math.sqrt,
  between: (data, a, b) => Math.sqrt(squaredDistance(data, a, data, b)),
  centres: means,
  centreOn: rowOf,
  hasExactCentres: true,
  isEuclidean: true,
  slowness: 1,
  reach: Math.sqrt,
  costFromSums: asItIs,
};

const squaredEuclidean: Geometry = {
  ...euclidean,
  between: (data, a, b) => squaredDistance(data, a, data, b),
  isQuadratic: true,
};

/** Whether the kernels compute its costs and centres. */
export function suitsKernels(geometry: Geometry): boolean {
  return geometry === euclidean || geometry === squaredEuclidean;
}

/** Summed column by column, as in the kernels, which therefore give the same bits. */
export function squaredDistance(a: Matrix, rowA: number, b: Matrix, rowB: number): number {
  const { columns } = a;
  let sum = 0;
  for (let j = 0; j < columns; j++) {
    const gap = a.values[rowA * columns + j] - b.values[rowB * columns + j];
    sum += gap * gap;
  }
  return sum;
}

const { isNaN } = Number;

/**
 * A row pays for the columns that it has, so the means of the values present minimise the cost
 * (k-POD; Chi, Chi and Baraniuk, 2016). The values have been scaled by the columns' weights already.
 */
function partialEuclidean(weights: Float64Array, isSquared: boolean): Geometry {
  const allWeight = total(weights);
  // Scaled up to all columns, as in scikit-learn and R, or rows with gaps would be near everything.
  const squaredBetween: Geometry["between"] = ({ values, columns }, a, b) => {
    let sum = 0;
    let shared = 0;
    for (let j = 0; j < columns; j++) {
      const gap = values[a * columns + j] - values[b * columns + j];
      if (isNaN(gap)) continue;
      sum += gap * gap;
      shared += weights[j];
    }
    return (sum * allWeight) / shared;
  };
  return {
    ...euclidean,
    cost: partialCost,
    terms: { areSquares: true, weights },
    scalesUp: !isSquared,
    between: isSquared ? squaredBetween : (data, a, b) => Math.sqrt(squaredBetween(data, a, b)),
  };
}

function partialCost(data: Matrix, row: number, centres: Matrix, label: number): number {
  const { columns } = data;
  let sum = 0;
  for (let j = 0; j < columns; j++) {
    const gap = data.values[row * columns + j] - centres.values[label * columns + j];
    if (!isNaN(gap)) sum += gap * gap;
  }
  return sum;
}
