// A symmetric or lower triangular matrix is packed: its lower triangle, row after row.

/** Where this row starts, and so also the length of a triangle with that many rows. */
export function rowStart(row: number): number {
  return (row * (row + 1)) / 2;
}

/** A pivot below this share of its variance is rounding. */
const LEAST_PIVOT = 1e-14;

/**
 * Cholesky's factor. A pivot is the variance that a column has left, given the earlier ones. Where
 * that is below its floor, the column's variance is raised by the difference, in place.
 */
export function factorise(covariance: number[], size: number, floors?: number[]): Float64Array {
  const factor = new Float64Array(covariance.length);
  for (let i = 0, own = 0; i < size; own += ++i) {
    for (let j = 0, other = 0; j <= i; other += ++j) {
      let rest = covariance[own + j];
      for (let at = 0; at < j; at++) rest -= factor[own + at] * factor[other + at];
      if (j < i) factor[own + j] = rest / factor[other + j];
      else {
        const pivot = Math.max(rest, floors ? floors[i] : 0, LEAST_PIVOT * covariance[own + i]);
        if (floors) covariance[own + i] += pivot - rest;
        factor[own + i] = Math.sqrt(pivot);
      }
    }
  }
  return factor;
}

/** The inverse of Cholesky's factor: rows times this have a variance of 1 in every direction. */
export function whitenerOf(covariance: number[], size: number): Float64Array {
  const factor = factorise(covariance, size);
  const inverse = new Float64Array(factor.length);
  for (let i = 0, own = 0; i < size; own += ++i) {
    for (let j = 0, other = 0; j < i; other += ++j) {
      const entry = factor[own + j];
      for (let at = 0; at <= j; at++) inverse[own + at] -= entry * inverse[other + at];
    }
    inverse[own + i] = 1;
    for (let at = 0; at <= i; at++) inverse[own + at] /= factor[own + i];
  }
  return inverse;
}

/** The covariance's inverse, as a whole square whose rows lie `stride` apart. */
export function precisionOf(whitener: Float64Array, size: number, stride = size): Float64Array {
  const square = new Float64Array(stride * stride);
  for (let row = 0, own = 0; row < size; own += ++row) {
    for (let i = 0; i <= row; i++) {
      const entry = whitener[own + i];
      for (let j = 0; j <= i; j++) square[i * stride + j] += entry * whitener[own + j];
    }
  }
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) square[j * stride + i] = square[i * stride + j];
  }
  return square;
}

/** Of the covariance that this whitens. */
export function logDeterminantOf(whitener: Float64Array, size: number): number {
  let sum = 0;
  for (let i = 0; i < size; i++) sum -= 2 * Math.log(whitener[rowStart(i) + i]);
  return sum;
}

export function diagonalTriangle(variances: readonly number[]): number[] {
  return variances.flatMap((variance, i) => [...new Array<number>(i).fill(0), variance]);
}
