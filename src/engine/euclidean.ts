import { rowOf, type Matrix } from "../common/matrix";
import type { FindNearest } from "./assignment";
import type { Geometry } from "./geometry";
import { scalarNearest, squaredDistance } from "./kernels/scalar";
import { simdNearest } from "./kernels/simd";
import { means } from "./means";

export const euclidean: Geometry = {
  cost: squaredDistance,
  distance: Math.sqrt,
  between: (data, a, b) => Math.sqrt(squaredDistance(data, a, data, b)),
  centres: means,
  centreOn: rowOf,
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
