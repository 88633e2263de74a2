import type { Matrix } from "../common/matrix";
import type { FindNearest } from "./assignment";

/** What "near" and "centre" mean. Starts and refiners know distances only through this. */
export interface Geometry {
  /** What a row pays for belonging to a centre. The objective is the sum of these. */
  cost: (a: Matrix, rowA: number, b: Matrix, rowB: number) => number;
  /** The distance that people are shown for that cost. */
  distance: (cost: number) => number;
  /** The centre that minimises each cluster's cost. No cluster is empty. */
  centres: (data: Matrix, labels: Int32Array, k: number) => Matrix;
  nearestFinder: (data: Matrix, mostCentres: number) => FindNearest;
}

/** Rows under a geometry, ready for many passes. */
export interface Space {
  data: Matrix;
  geometry: Geometry;
  findNearest: FindNearest;
}

export function createSpace(data: Matrix, geometry: Geometry, mostCentres: number): Space {
  return { data, geometry, findNearest: geometry.nearestFinder(data, mostCentres) };
}
