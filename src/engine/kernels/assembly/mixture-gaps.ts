// Gaps in correlated columns, integrated out (Ghahramani and Jordan, 1994). Given a row's values, its
// gaps are Gaussian, and their covariance is the inverse of their own part of the precision. So a
// pattern takes the cube of its few gaps, and not of its many values.
import { I32s } from "./arrays";
import {
  crossProducts,
  gapCovariance,
  gapRows,
  gapSlopes,
  gapValues,
  isShared,
  logarithm,
  markEnds,
  marks,
  memberships,
  numbers,
  patternEnds,
  patterns,
  precisions,
  pulls,
  squareOf,
  valueSums,
} from "./mixture-state";
import { addScaled, dot } from "./simd";
import { columns, k, rowAt, weights } from "./state";

/** Turns the distances of rows with 0 for each gap into the costs of the values that they have. */
export function discountGaps(): void {
  for (let pattern = 0; pattern < patterns; pattern++) {
    const gaps = gapsOf(pattern);
    const count = countOf(gaps);
    let logDeterminant: f64 = 0;
    for (let label = 0; label < k; label++) {
      if (label === 0 || !isShared) logDeterminant = invertPrecision(gaps, count, label);
      for (let at = patternEnds[pattern]; at < patternEnds[pattern + 1]; at++) {
        const row = gapRows[at];
        memberships[row * k + label] += logDeterminant + expectGaps(row, gaps, count, label);
      }
    }
  }
}

/** Adds what the gaps are expected to hold to the `valueSums`, and sets the `crossProducts`. */
export function sumGaps(): void {
  crossProducts.clear((isShared ? 1 : k) * columns * columns);
  for (let pattern = 0; pattern < patterns; pattern++) {
    const gaps = gapsOf(pattern);
    const count = countOf(gaps);
    let isInverted = false;
    for (let label = 0; label < k; label++) {
      if (!isShared) isInverted = false;
      for (let at = patternEnds[pattern]; at < patternEnds[pattern + 1]; at++) {
        const row = gapRows[at];
        const share = weights[row] * memberships[row * k + label];
        if (share === 0) continue;
        if (!isInverted) invertPrecision(gaps, count, label);
        isInverted = true;
        expectGaps(row, gaps, count, label);
        addGaps(row, gaps, count, label, share);
      }
    }
  }
}

function addGaps(row: i32, gaps: I32s, count: i32, label: i32, share: f64): void {
  for (let a = 0; a < count; a++) {
    const line = squareOf(crossProducts, label).from(gaps[a] * columns);
    valueSums[label * columns + gaps[a]] += share * gapValues[a];
    addScaled(rowAt(row), share * gapValues[a], columns, line);
    for (let b = 0; b < count; b++) {
      line[gaps[b]] += 0.5 * share * (gapValues[a] * gapValues[b] + gapCovariance[a * count + b]);
    }
  }
}

function gapsOf(pattern: i32): I32s {
  return marks.from(markEnds[gapRows[patternEnds[pattern]]]);
}

function countOf(gaps: I32s): i32 {
  let count = 0;
  while (gaps[count] < numbers) count++;
  return count;
}

/** Sets the `gapCovariance` by Gauss and Jordan's method. Gives the log-determinant of its inverse. */
function invertPrecision(gaps: I32s, count: i32, label: i32): f64 {
  const precision = squareOf(precisions, label);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < count; b++) {
      gapCovariance[a * count + b] = precision[gaps[a] * columns + gaps[b]];
    }
  }
  let logDeterminant: f64 = 0;
  for (let a = 0; a < count; a++) {
    const line = gapCovariance.from(a * count);
    const pivot = max(line[a], 1e-15 * precision[gaps[a] * columns + gaps[a]]);
    logDeterminant += logarithm(pivot);
    line[a] = 1;
    for (let b = 0; b < count; b++) line[b] /= pivot;
    for (let b = 0; b < count; b++) {
      if (b === a) continue;
      const other = gapCovariance.from(b * count);
      const factor = other[a];
      other[a] = 0;
      addScaled(line, -factor, count, other);
    }
  }
  return logDeterminant;
}

/** Sets the `gapValues` to the likeliest. Gives the change that they make to the squared distance. */
function expectGaps(row: i32, gaps: I32s, count: i32, label: i32): f64 {
  const precision = squareOf(precisions, label);
  for (let a = 0; a < count; a++) {
    const pull = pulls[label * columns + gaps[a]];
    gapSlopes[a] = dot(precision.from(gaps[a] * columns), rowAt(row), columns) - pull;
  }
  let change: f64 = 0;
  for (let a = 0; a < count; a++) {
    let value: f64 = 0;
    for (let b = 0; b < count; b++) value -= gapCovariance[a * count + b] * gapSlopes[b];
    gapValues[a] = value;
    change += value * gapSlopes[a];
  }
  return change;
}
