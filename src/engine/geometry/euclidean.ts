import { rowOf, type Matrix } from "../../common/matrix";
import { means } from "../data/means";
import { asItIs, type Geometry } from "./geometry";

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
};

export const squaredEuclidean: Geometry = {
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
