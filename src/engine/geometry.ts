import type { Matrix, WeightedRows } from "../common/matrix";

/** What "near" and "centre" mean. */
export interface Geometry {
  /** What a row pays for belonging to a centre. The objective is the weighted sum of these. */
  cost: (data: Matrix, row: number, centres: Matrix, label: number) => number;
  /** The distance that people are shown for that cost. */
  distance: (cost: number) => number;
  /** The distance between two rows; NaN if they cannot be compared. */
  between: (data: Matrix, a: number, b: number) => number;
  /** The centre that minimises each cluster's cost. That of an empty one is undefined. */
  centres: (rows: WeightedRows, labels: Int32Array, k: number) => Matrix;
  /** A centre at which this row costs nothing. */
  centreOn: (data: Matrix, row: number) => Float64Array;
}
