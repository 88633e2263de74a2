// simd.ts, one lane at a time. The build for web views without SIMD takes this file in its place.
import { F32s, F64s, I32s } from "./arrays";
import { addTo, sumAt } from "./long-sum";
import { BLOCK, NEGLIGIBLE_COST, ROUNDER, squaredDistance } from "./state";

export function blockCosts(block: F64s, point: F64s, columns: i32, into: F64s): void {
  for (let lane = 0; lane < BLOCK; lane++) {
    let sum: f64 = 0;
    for (let j = 0; j < columns; j++) {
      const gap = block[j * BLOCK + lane] - point[j];
      sum += gap * gap;
    }
    into[lane] = sum;
  }
}

export function fillPair(a: F64s, b: F64s, columns: i32, lanes: F64s): void {
  for (let j = 0; j < columns; j++) {
    lanes[j * BLOCK] = a[j];
    lanes[j * BLOCK + 1] = b[j];
  }
}

export function pairCosts(
  a: F64s,
  fromA: F64s,
  b: F64s,
  fromB: F64s,
  _columns: i32,
  into: F64s,
): void {
  into[0] = squaredDistance(a, fromA);
  into[1] = squaredDistance(b, fromB);
}

export function roughCost(a: F64s, b: F64s, columns: i32): f64 {
  const end = columns & ~3;
  let sum = everyFourth(a, b, 0, end) + everyFourth(a, b, 2, end);
  sum += everyFourth(a, b, 1, end) + everyFourth(a, b, 3, end);
  for (let j = end; j < columns; j++) sum += (a[j] - b[j]) * (a[j] - b[j]);
  return sum;
}

function everyFourth(a: F64s, b: F64s, first: i32, end: i32): f64 {
  let sum: f64 = 0;
  for (let j = first; j < end; j += 4) sum += (a[j] - b[j]) * (a[j] - b[j]);
  return sum;
}

export function keepLowest(costs: F64s, label: f64, best: F64s, second: F64s, labels: F64s): void {
  for (let lane = 0; lane < BLOCK; lane++) {
    if (costs[lane] < best[lane]) labels[lane] = label;
    second[lane] = min(second[lane], max(costs[lane], best[lane]));
    best[lane] = min(best[lane], costs[lane]);
  }
}

export function capPair(costs: F64s, caps: F64s): void {
  for (let lane = 0; lane < 2; lane++) caps[lane] = min(costs[lane], caps[lane]);
}

export function addCapped(costs: F64s, caps: F64s, weights: F64s, totals: F64s): void {
  for (let lane = 0; lane < BLOCK; lane++) {
    totals[lane] += weights[lane] * min(costs[lane], caps[lane]);
  }
}

export function addRoots(costs: F64s, weight: f64, totals: F64s): void {
  for (let lane = 0; lane < BLOCK; lane++) totals[lane] += weight * sqrt(costs[lane]);
}

export function blockTerms(
  block: F64s,
  point: F64s,
  weights: F64s,
  areSquares: bool,
  columns: i32,
  into: F64s,
): void {
  for (let lane = 0; lane < BLOCK; lane++) {
    let sum: f64 = 0;
    for (let j = 0; j < columns; j++)
      sum += termOf(block[j * BLOCK + lane] - point[j], weights[j], areSquares);
    into[lane] = sum;
  }
}

export function pairTerms(
  a: F64s,
  fromA: F64s,
  b: F64s,
  fromB: F64s,
  weights: F64s,
  areSquares: bool,
  columns: i32,
  into: F64s,
): void {
  let sumA: f64 = 0;
  let sumB: f64 = 0;
  for (let j = 0; j < columns; j++) {
    sumA += termOf(a[j] - fromA[j], weights[j], areSquares);
    sumB += termOf(b[j] - fromB[j], weights[j], areSquares);
  }
  into[0] = sumA;
  into[1] = sumB;
}

export function blockShares(
  block: F64s,
  point: F64s,
  weights: F64s,
  columns: i32,
  into: F64s,
): void {
  for (let lane = 0; lane < BLOCK; lane++) {
    let sum: f64 = 0;
    for (let j = 0; j < columns; j++) {
      if (!isNaN(block[j * BLOCK + lane] - point[j])) sum += weights[j];
    }
    into[lane] = sum;
  }
}

export function addScaledUp(
  costs: F64s,
  areSquares: bool,
  shares: F64s,
  all: f64,
  weight: f64,
  totals: F64s,
  neighbours: F64s,
): void {
  for (let lane = 0; lane < BLOCK; lane++) {
    if (!(shares[lane] > 0)) continue;
    const whole = (costs[lane] * all) / shares[lane];
    totals[lane] += weight * (areSquares ? sqrt(whole) : whole);
    neighbours[lane] += weight;
  }
}

export function addExactly(values: F64s, sign: f64, length: i32, sums: F64s): void {
  for (let j = 0; j < length; j++) addTo(sumAt(sums, j), sign * values[j]);
}

export function snap(
  point: F64s,
  origin: F64s,
  perUnit: f64,
  factor: i32,
  columns: i32,
  into: I32s,
): f64 {
  let evenCost: f64 = 0;
  let oddCost: f64 = 0;
  let squares = 0;
  for (let j = 0; j < columns; j += 2) {
    const even = point[j] - origin[j];
    const odd = j + 1 < columns ? point[j + 1] - origin[j + 1] : 0;
    evenCost += even * even;
    oddCost += odd * odd;
    const low = i32(even * perUnit + ROUNDER - ROUNDER);
    const high = i32(odd * perUnit + ROUNDER - ROUNDER);
    squares += low * low + high * high;
    into[j >> 1] = ((factor * low) & 0xffff) | ((factor * high) << 16);
  }
  into[(columns + 1) >> 1] = squares;
  return evenCost + oddCost;
}

export function fillLanes(a: I32s, b: I32s, c: I32s, d: I32s, words: i32, lanes: I32s): void {
  for (let word = 0; word < words; word++) {
    lanes[word * BLOCK] = a[word];
    lanes[word * BLOCK + 1] = b[word];
    lanes[word * BLOCK + 2] = c[word];
    lanes[word * BLOCK + 3] = d[word];
  }
}

export function coarseNearest(
  block: I32s,
  centres: I32s,
  k: i32,
  words: i32,
  labels: I32s,
  near: F32s,
  far: F32s,
): void {
  for (let lane = 0; lane < BLOCK; lane++) {
    let best = i32.MAX_VALUE;
    let second = best;
    for (let label = 0; label < k; label++) {
      const centre = centres.from(label * (words + 1));
      let score = centre[words];
      for (let word = 0; word < words; word++) {
        const a = block[word * BLOCK + lane];
        const b = centre[word];
        score += (a >> 16) * (b >> 16) + i32(i16(a)) * i32(i16(b));
      }
      if (score < best) labels[lane] = label;
      second = min(second, max(score, best));
      best = min(best, score);
    }
    near[lane] = sqrt(f32(best + block[words * BLOCK + lane]));
    far[lane] = sqrt(f32(second + block[words * BLOCK + lane]));
  }
}

export function whiten(block: F64s, triangle: F64s, columns: i32, into: F64s): void {
  for (let i = 0, first = 0; i < columns; i++, first += i) {
    for (let lane = 0; lane < BLOCK; lane++) {
      let sum: f64 = 0;
      for (let j = 0; j <= i; j++) sum += block[j * BLOCK + lane] * triangle[first + j];
      into[i * BLOCK + lane] = sum;
    }
  }
}

export function stretch(block: F64s, factors: F64s, columns: i32, into: F64s): void {
  for (let at = 0; at < columns * BLOCK; at++) into[at] = block[at] * factors[at / BLOCK];
}

export function toLikelihoods(costs: F64s, length: i32): void {
  for (let at = 0; at < length; at++) {
    const small = min(costs[at], NEGLIGIBLE_COST) * (-0.5 / 256);
    let power: f64 = 1.0 / 362_880;
    power = (((power * small + 1.0 / 40_320) * small + 1.0 / 5_040) * small + 1.0 / 720) * small;
    power = (((power + 1.0 / 120) * small + 1.0 / 24) * small + 1.0 / 6) * small;
    power = ((power + 0.5) * small + 1) * small + 1;
    for (let squarings = 0; squarings < 8; squarings++) power *= power;
    costs[at] = costs[at] < NEGLIGIBLE_COST ? power : 0;
  }
}

export function addScaled(values: F64s, factor: f64, length: i32, sums: F64s): void {
  for (let j = 0; j < length; j++) sums[j] += factor * values[j];
}

export function addPowers(values: F64s, factor: f64, length: i32, sums: F64s, squares: F64s): void {
  for (let j = 0; j < length; j++) {
    sums[j] += factor * values[j];
    squares[j] += factor * values[j] * values[j];
  }
}

export function addProducts(
  a: F64s,
  b: F64s,
  c: F64s,
  d: F64s,
  factors: F64s,
  length: i32,
  sums: F64s,
): void {
  for (let i = 0; i < length; i++) {
    const ofA = factors[0] * a[i];
    const ofB = factors[1] * b[i];
    const ofC = factors[2] * c[i];
    const ofD = factors[3] * d[i];
    for (let j = 0; j <= i; j++) {
      sums[i * length + j] += ofA * a[j] + ofB * b[j] + (ofC * c[j] + ofD * d[j]);
    }
  }
}

export function dot(a: F64s, b: F64s, length: i32): f64 {
  let even: f64 = 0;
  let odd: f64 = 0;
  for (let j = 0; j < length; j += 2) {
    even += a[j] * b[j];
    odd += a[j + 1] * b[j + 1];
  }
  return even + odd;
}

function termOf(gap: f64, weight: f64, areSquares: bool): f64 {
  if (isNaN(gap)) return 0;
  return areSquares ? gap * gap : weight * abs(gap);
}
