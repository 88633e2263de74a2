import { emptyMatrix, type Matrix } from "../common/matrix";
import type { FindNearest } from "./assignment";
import type { Geometry } from "./geometry";
import { scalarNearest, squaredDistance } from "./kernels/scalar";
import { simdNearest } from "./kernels/simd";

export const euclidean: Geometry = {
  cost: squaredDistance,
  distance: Math.sqrt,
  centres: means,
  nearestFinder,
};

function nearestFinder(data: Matrix, mostCentres: number): FindNearest {
  try {
    return simdNearest(data, mostCentres);
  } catch {
    // The two kernels give the same bits, so only time is lost.
    return scalarNearest(data);
  }
}

/**
 * Sums each row's offset from its cluster's first row. A plain sum of values such as
 * 1,700,000,000,000 + 1 soon passes 2^53 and drops the very digits that tell them apart.
 */
function means({ values, rows, columns }: Matrix, labels: Int32Array, k: number): Matrix {
  const centres = emptyMatrix(k, columns);
  const sums = centres.values;
  const sizes = new Int32Array(k);
  const anchors = new Int32Array(k);

  for (let row = 0; row < rows; row++) {
    const label = labels[row];
    if (sizes[label]++ === 0) anchors[label] = row;
    const from = row * columns;
    const anchor = anchors[label] * columns;
    const to = label * columns;
    for (let j = 0; j < columns; j++) sums[to + j] += values[from + j] - values[anchor + j];
  }
  for (let label = 0; label < k; label++) {
    for (let j = 0; j < columns; j++) {
      const meanOffset = sums[label * columns + j] / sizes[label];
      centres.values[label * columns + j] = values[anchors[label] * columns + j] + meanOffset;
    }
  }
  return centres;
}
