// The two passes over the rows that make a step of EM.
import { F64s } from "./arrays";
import { discountGaps } from "./mixture-gaps";
import {
  block,
  isCorrelated,
  isShared,
  lanes,
  logarithm,
  markCosts,
  markEnds,
  markKinds,
  marks,
  markTotals,
  memberships,
  numbers,
  products,
  squareOf,
  squareSums,
  valueSums,
  waitingRows,
  whiteBlock,
  whiteMeans,
  whiteners,
} from "./mixture-state";
import {
  addPowers,
  addProducts,
  addScaled,
  blockCosts,
  fillPair,
  stretch,
  toLikelihoods,
  whiten,
} from "./simd";
import { BLOCK, columns, k, rowAt, rows, weights } from "./state";

/** Sets each row's memberships, and gives the log-likelihood of them all. */
export function expect(): f64 {
  for (let first = 0; first < rows; first += BLOCK) measureBlock(first);
  if (isCorrelated) discountGaps();
  let logLikelihood: f64 = 0;
  for (let first = 0; first < rows; first += BLOCK) logLikelihood += shareOut(first);
  return logLikelihood;
}

/** Leaves the squared Mahalanobis distances in the place of the memberships. */
function measureBlock(first: i32): void {
  for (let lane = 0; lane < BLOCK; lane += 2) {
    const a = rowAt(min(first + lane, rows - 1));
    const b = rowAt(min(first + lane + 1, rows - 1));
    fillPair(a, b, numbers, block.from(lane));
  }
  for (let label = 0; label < k; label++) {
    if (!isCorrelated) stretch(block, whiteners.from(label * columns), numbers, whiteBlock);
    else if (label === 0 || !isShared)
      whiten(block, squareOf(whiteners, label), numbers, whiteBlock);
    blockCosts(whiteBlock, whiteMeans.from(label * columns), numbers, lanes);
    const costs = memberships.from(first * k + label);
    for (let lane = 0; lane < BLOCK; lane++) costs[lane * k] = lanes[lane];
  }
}

/** From a block's distances to its memberships. Gives its log-likelihood. */
function shareOut(first: i32): f64 {
  const end = min(first + BLOCK, rows);
  for (let row = first; row < end; row++) {
    const costs = memberships.from(row * k);
    for (let at = markEnds[row]; at < markEnds[row + 1]; at++) {
      addScaled(markCosts.from(marks[at] * k), 1, k, costs);
    }
    lanes[row - first] = subtractLowest(costs);
  }
  toLikelihoods(memberships.from(first * k), BLOCK * k);

  let logLikelihood: f64 = 0;
  for (let row = first; row < end; row++) {
    const own = memberships.from(row * k);
    let total: f64 = 0;
    for (let label = 0; label < k; label++) total += own[label];
    const perTotal = 1 / total;
    for (let label = 0; label < k; label++) own[label] *= perTotal;
    logLikelihood += weights[row] * (logarithm(total) - 0.5 * lanes[row - first]);
  }
  return logLikelihood;
}

/** A cost that has overflowed counts as the highest there is, so that every row gets memberships. */
function subtractLowest(costs: F64s): f64 {
  let lowest = f64.MAX_VALUE;
  for (let label = 0; label < k; label++) {
    if (!(abs(costs[label]) < f64.MAX_VALUE)) costs[label] = f64.MAX_VALUE;
    lowest = min(lowest, costs[label]);
  }
  for (let label = 0; label < k; label++) costs[label] -= lowest;
  return lowest;
}

/** Each component's totals of the marks, and its sums of the values and of their squares. */
export function sumMoments(): void {
  markTotals.clear(markKinds * k);
  valueSums.clear(k * columns);
  squareSums.clear(k * columns);
  for (let row = 0; row < rows; row++) {
    const own = memberships.from(row * k);
    const weight = weights[row];
    for (let at = markEnds[row]; at < markEnds[row + 1]; at++) {
      addScaled(own, weight, k, markTotals.from(marks[at] * k));
    }
    for (let label = 0, line = 0; label < k; label++, line += columns) {
      if (own[label] === 0) continue;
      const share = weight * own[label];
      addPowers(rowAt(row), share, columns, valueSums.from(line), squareSums.from(line));
    }
  }
}

/** Each covariance's sums of the products of two columns. A shared one takes every row in full. */
export function sumProducts(): void {
  const count = isShared ? 1 : k;
  for (let label = 0; label < count; label++) {
    const sums = squareOf(products, label);
    sums.clear(columns * columns);
    let waiting = 0;
    for (let row = 0; row < rows; row++) {
      const membership = isShared ? 1 : memberships[row * k + label];
      waitingRows[waiting] = row;
      lanes[waiting] = weights[row] * membership;
      waiting += i32(membership > 0);
      if (waiting < 4) continue;
      addWaiting(sums);
      waiting = 0;
    }
    for (; waiting < 4; waiting++) {
      waitingRows[waiting] = 0;
      lanes[waiting] = 0;
    }
    addWaiting(sums);
  }
}

function addWaiting(sums: F64s): void {
  const a = rowAt(waitingRows[0]);
  const b = rowAt(waitingRows[1]);
  addProducts(a, b, rowAt(waitingRows[2]), rowAt(waitingRows[3]), lanes, columns, sums);
}
