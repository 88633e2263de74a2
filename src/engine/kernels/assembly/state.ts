// What all kernels share: the rows, the centres, and which row belongs where.
import { allocate, F64s, I32s, nowhere } from "./arrays";

/** How many rows, or centres, the innermost loops handle at once. */
export const BLOCK: i32 = 8;
/** Adding 1.5 x 2^52 rounds a float to a whole number, and leaves that in its low bits. */
export const ROUNDER: f64 = 6_755_399_441_055_744;
/** A component that costs a row this much more than another is under 1e-15 times as likely. */
export const NEGLIGIBLE_COST: f64 = 70;
export const NO_LABEL: i32 = -1;

export let rows: i32 = 0;
export let columns: i32 = 0;
export let k: i32 = 0;

export let data: F64s = nowhere<f64>();
/** These two go on to the end of the last block, where the weights are 0. */
export let weights: F64s = nowhere<f64>();
export let costs: F64s = nowhere<f64>();
export let labels: I32s = nowhere<i32>();
export let centres: F64s = nowhere<f64>();

/** A count of the steps taken, weighted to be about nanoseconds. Budgets are set in it, so a new weight changes clusters. */
export let work: f64 = 0;

export function reserveState(rowCount: i32, columnCount: i32, mostCentres: i32): void {
  rows = rowCount;
  columns = columnCount;
  work = 0;
  data = allocate<f64>(rows * columns);
  weights = allocate<f64>(inBlocks(rows));
  costs = allocate<f64>(inBlocks(rows));
  labels = allocate<i32>(rows);
  centres = allocate<f64>(mostCentres * columns);
}

export function setCentreCount(count: i32): void {
  k = count;
}

/** In whole numbers, whose sum is exact: what a task spends must not depend on what came before. */
export function spend(times: i32, each: f64): void {
  work += Math.ceil(f64(times) * each);
}

export function inBlocks(count: i32): i32 {
  return (count + BLOCK - 1) & ~(BLOCK - 1);
}

export function rowAt(row: i32): F64s {
  return data.from(row * columns);
}

/** WebAssembly has no prefetch, but a read whose result is only stored does not hold anything up. */
export function prefetchRow(row: i32): void {
  store<f64>(0, rowAt(row)[0] + rowAt(row)[columns - 1] + weights[row]);
}

export function centreAt(label: i32): F64s {
  return centres.from(label * columns);
}

/** Subtracts before squaring: x² - 2xc + c² would lose 1,700,000,000,000 + 1 to rounding. */
export function squaredDistance(a: F64s, b: F64s): f64 {
  const length = columns;
  let sum: f64 = 0;
  for (let j = 0; j < length; j++) {
    const gap = a[j] - b[j];
    sum += gap * gap;
  }
  return sum;
}
