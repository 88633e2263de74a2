import type { Matrix, WeightedRows } from "../../common/matrix";

/** What "near" and "centre" mean. */
export interface Geometry {
  /**
   * Rows or centres as `cost` and `between` take them, such as ranks or unit vectors. The form may
   * be remembered, so the matrix must not change afterwards.
   */
  formOf: (data: Matrix) => Matrix;
  /** What a row pays for belonging to a centre. The objective is the weighted sum of these. */
  cost: (forms: Matrix, row: number, centreForms: Matrix, label: number) => number;
  /** The distance that people are shown for that cost. */
  distance: (cost: number) => number;
  /** The distance in trees and silhouettes; NaN for two rows that cannot be compared. */
  between: (forms: Matrix, a: number, b: number) => number;
  /** The middle of each cluster; undefined for an empty one. It may set out from those `before`. */
  centres: (rows: WeightedRows, labels: Int32Array, k: number, before?: Matrix) => Matrix;
  /** A centre at which this row costs nothing. */
  centreOn: (data: Matrix, row: number) => Float64Array;

  /** Moving a centre to the middle of its rows never raises their cost. */
  hasExactCentres: boolean;
  /** The cost is the sum of squared differences, and the centre the mean. */
  isEuclidean: boolean;
  /** What searches count for a cost, as a multiple of a Euclidean one. It decides users' clusters. */
  slowness: number;
  /** About how many nanoseconds `between` takes among these rows, where `slowness` does not tell. */
  pairWork?: (data: Matrix) => number;
  /** The cost, if it follows from the sums of two rows' squared differences and of their products. */
  costFromSums?: (squares: number, products: number) => number;
  /** A distance that rises with the cost and obeys the triangle inequality, if there is one. */
  reach?: (cost: number) => number;
  /** A reach of up to this may be given as 0, so a bound has to allow for it. */
  blur?: number;
  /** `between` is in proportion to the squared distance between the forms. */
  isQuadratic?: boolean;
  /** Where the cost is a sum that the kernels know. */
  terms?: KernelTerms;
  /** `between` is the `distance` for those terms, scaled up to the weight of all the columns. */
  scalesUp?: boolean;
  /** Where only directions count: the rows as unit vectors, which lie near where the rows do. */
  onSphere?: (data: Matrix) => Matrix;
  /** A row is as near to a centre as to its mirror image. */
  ignoresSign?: boolean;
}

/** Each column that both points have adds its squared difference, or else its weighted difference. */
export interface KernelTerms {
  areSquares: boolean;
  /** Of the columns. Squares have been scaled by them already. */
  weights: Float64Array;
}

/** Each row's cost at each centre. */
export function costsAt(
  { formOf, cost }: Geometry,
  data: Matrix,
  centres: Matrix,
): (row: number, label: number) => number {
  const [forms, centreForms] = [formOf(data), formOf(centres)];
  return (row, label) => cost(forms, row, centreForms, label);
}

/** About how many nanoseconds it takes to compare two of these rows, outside the kernels. */
export function pairWorkOf({ pairWork, slowness }: Geometry, data: Matrix): number {
  return pairWork?.(data) ?? 6 + data.columns * slowness;
}

/** The middle of all the rows as one cluster. */
export function overallCentre({ centres }: Geometry, rows: WeightedRows): Matrix {
  return centres(rows, new Int32Array(rows.data.rows), 1);
}

export function asItIs<Value>(value: Value): Value {
  return value;
}

export function remembering<Result>(derive: (data: Matrix) => Result): (data: Matrix) => Result {
  const known = new WeakMap<Matrix, Result>();
  return (data) => {
    if (!known.has(data)) known.set(data, derive(data));
    return known.get(data) as Result;
  };
}
