import { rowOf, type Matrix } from "../common/matrix";
import type { Geometry } from "./geometry";
import { means } from "./means";

export const euclidean: Geometry = {
  cost: squaredDistance,
  distance: Math.sqrt,
  between: (data, a, b) => Math.sqrt(squaredDistance(data, a, data, b)),
  centres: means,
  centreOn: rowOf,
};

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
