// A sum of 32 digits: two floats, the low one holding what the high one rounded away (Knuth;
// Dekker, 1971). They are stored two highs and then their two lows, to suit SIMD.
import { F64s } from "./arrays";

const HIGH: i32 = 0;
const LOW: i32 = 2;

/** How many floats so many sums take. */
export function roomFor(sums: i32): i32 {
  return 2 * ((sums + 1) & ~1);
}

export function sumAt(sums: F64s, index: i32): F64s {
  return sums.from(2 * index - (index & 1));
}

export function valueOf(sum: F64s): f64 {
  return sum[HIGH] + sum[LOW];
}

export function addTo(sum: F64s, value: f64): void {
  const before = sum[HIGH];
  const after = before + value;
  const taken = after - before;
  sum[HIGH] = after;
  sum[LOW] += before - (after - taken) + (value - taken);
}

export function addProductTo(sum: F64s, a: f64, b: f64): void {
  addTo(sum, a * b);
  sum[LOW] += productError(a, b);
}

/** The float nearest to the true quotient: a first guess, corrected by what it leaves over. */
export function quotient(sum: F64s, divisor: F64s): f64 {
  const guess = valueOf(sum) / valueOf(divisor);
  const remainder = sum[HIGH] - guess * divisor[HIGH] - productError(guess, divisor[HIGH]);
  return guess + (remainder + sum[LOW] - guess * divisor[LOW]) / valueOf(divisor);
}

/** What a * b rounds away. */
function productError(a: f64, b: f64): f64 {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function upperHalf(value: f64): f64 {
  const scaled = 134_217_729 * value;
  return scaled - (scaled - value);
}
