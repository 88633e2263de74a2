import type { Matrix, WeightedRows } from "../common/matrix";
import type { FindNearest } from "./assignment";

/** What "near" and "centre" mean. Starts and refiners know distances only through this. */
export interface Geometry {
  /** What a row pays for belonging to a centre. The objective is the weighted sum of these. */
  cost: (data: Matrix, row: number, centres: Matrix, label: number) => number;
  /** The distance that people are shown for that cost. */
  distance: (cost: number) => number;
  /** The distance between two rows; NaN if they cannot be compared. */
  between: (data: Matrix, a: number, b: number) => number;
  /** The centre that minimises each cluster's cost. No cluster is empty. */
  centres: (rows: WeightedRows, labels: Int32Array, k: number) => Matrix;
  /** A centre at which this row costs nothing. */
  centreOn: (data: Matrix, row: number) => Float64Array;
  nearestFinder: (data: Matrix, mostCentres: number) => FindNearest;
}

/** Rows under a geometry, ready for many passes. Every weight is above 0. */
export interface Space extends WeightedRows {
  geometry: Geometry;
  findNearest: FindNearest;
}

export function createSpace(
  { data, weights }: WeightedRows,
  geometry: Geometry,
  mostCentres: number,
): Space {
  return { data, weights, geometry, findNearest: geometry.nearestFinder(data, mostCentres) };
}
