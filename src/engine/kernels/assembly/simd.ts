// The innermost loops. A block holds 8 points column by column, so a lane is a point, and each
// distance is summed in the same order as in scalar.ts: the two agree to the last bit.
import { F32s, F64s, I32s } from "./arrays";
import { BLOCK, NEGLIGIBLE_COST, ROUNDER } from "./state";

/** The squared distances from `point` to each point of the block. */
export function blockCosts(block: F64s, point: F64s, columns: i32, into: F64s): void {
  let sum01 = f64x2.splat(0);
  let sum23 = sum01;
  let sum45 = sum01;
  let sum67 = sum01;
  for (let j = 0; j < columns; j++) {
    const coordinate = v128.load64_splat(point.address(j));
    const column = block.address(j * BLOCK);
    sum01 = addSquaredGap(sum01, v128.load(column, 0), coordinate);
    sum23 = addSquaredGap(sum23, v128.load(column, 16), coordinate);
    sum45 = addSquaredGap(sum45, v128.load(column, 32), coordinate);
    sum67 = addSquaredGap(sum67, v128.load(column, 48), coordinate);
  }
  v128.store(into.address(), sum01, 0);
  v128.store(into.address(), sum23, 16);
  v128.store(into.address(), sum45, 32);
  v128.store(into.address(), sum67, 48);
}

/** Copies two rows into two lanes of a block. */
export function fillPair(a: F64s, b: F64s, columns: i32, lanes: F64s): void {
  let j = 0;
  for (; j + 1 < columns; j += 2) {
    const into = lanes.address(j * BLOCK);
    v128.store(into, i64x2.shuffle(at(a, j), at(b, j), 0, 2), 0);
    v128.store(into, i64x2.shuffle(at(a, j), at(b, j), 1, 3), 64);
  }
  if (j < columns) put(lanes, j * BLOCK, f64x2(a[j], b[j]));
}

/** The squared distances of two rows, each from a point of its own. */
export function pairCosts(
  a: F64s,
  fromA: F64s,
  b: F64s,
  fromB: F64s,
  columns: i32,
  into: F64s,
): void {
  let sums = f64x2.splat(0);
  const j = columns & ~1;
  for (let byte: usize = 0, end = usize(j) * 8; byte < end; byte += 16) {
    const gapsA = f64x2.sub(v128.load(a.address() + byte), v128.load(fromA.address() + byte));
    const gapsB = f64x2.sub(v128.load(b.address() + byte), v128.load(fromB.address() + byte));
    const squaresA = f64x2.mul(gapsA, gapsA);
    const squaresB = f64x2.mul(gapsB, gapsB);
    sums = f64x2.add(sums, i64x2.shuffle(squaresA, squaresB, 0, 2));
    sums = f64x2.add(sums, i64x2.shuffle(squaresA, squaresB, 1, 3));
  }
  if (j < columns) sums = addSquaredGap(sums, f64x2(a[j], b[j]), f64x2(fromA[j], fromB[j]));
  put(into, 0, sums);
}

/** A squared distance in four sums that need not wait for each other, and so round otherwise. */
export function roughCost(a: F64s, b: F64s, columns: i32): f64 {
  let sum01 = f64x2.splat(0);
  let sum23 = sum01;
  let from = b.address();
  for (let own = a.address(), end = a.address(columns & ~3); own < end; own += 32, from += 32) {
    sum01 = addSquaredGap(sum01, v128.load(own, 0), v128.load(from, 0));
    sum23 = addSquaredGap(sum23, v128.load(own, 16), v128.load(from, 16));
  }
  const sums = f64x2.add(sum01, sum23);
  let sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  for (let j = columns & ~3; j < columns; j++) sum += (a[j] - b[j]) * (a[j] - b[j]);
  return sum;
}

/** Keeps each lane's two lowest costs. Only a strictly lower one wins, so ties go to the first. */
export function keepLowest(costs: F64s, label: f64, best: F64s, second: F64s, labels: F64s): void {
  for (let lane = 0; lane < BLOCK; lane += 2) {
    const cost = at(costs, lane);
    const lowest = at(best, lane);
    const wins = f64x2.lt(cost, lowest);
    put(labels, lane, v128.bitselect(f64x2.splat(label), at(labels, lane), wins));
    put(second, lane, f64x2.pmin(at(second, lane), f64x2.pmax(cost, lowest)));
    put(best, lane, f64x2.pmin(lowest, cost));
  }
}

/** caps = min(costs, caps), for two lanes. */
export function capPair(costs: F64s, caps: F64s): void {
  put(caps, 0, f64x2.pmin(at(costs, 0), at(caps, 0)));
}

/** totals += weights * min(costs, caps) */
export function addCapped(costs: F64s, caps: F64s, weights: F64s, totals: F64s): void {
  for (let lane = 0; lane < BLOCK; lane += 2) {
    const capped = f64x2.pmin(at(costs, lane), at(caps, lane));
    put(totals, lane, f64x2.add(at(totals, lane), f64x2.mul(at(weights, lane), capped)));
  }
}

/** totals += weight * sqrt(costs) */
export function addRoots(costs: F64s, weight: f64, totals: F64s): void {
  for (let lane = 0; lane < BLOCK; lane += 2) {
    const root = f64x2.sqrt(at(costs, lane));
    put(totals, lane, f64x2.add(at(totals, lane), f64x2.mul(f64x2.splat(weight), root)));
  }
}

/**
 * As `blockCosts`, over the columns that both points have. Each adds its squared difference, or else
 * its weight times the size of that difference.
 */
export function blockTerms(
  block: F64s,
  point: F64s,
  weights: F64s,
  areSquares: bool,
  columns: i32,
  into: F64s,
): void {
  let sum01 = f64x2.splat(0);
  let sum23 = sum01;
  let sum45 = sum01;
  let sum67 = sum01;
  for (let j = 0; j < columns; j++) {
    const value = v128.load64_splat(point.address(j));
    const weight = v128.load64_splat(weights.address(j));
    const column = block.address(j * BLOCK);
    sum01 = f64x2.add(sum01, termOf(v128.load(column, 0), value, weight, areSquares));
    sum23 = f64x2.add(sum23, termOf(v128.load(column, 16), value, weight, areSquares));
    sum45 = f64x2.add(sum45, termOf(v128.load(column, 32), value, weight, areSquares));
    sum67 = f64x2.add(sum67, termOf(v128.load(column, 48), value, weight, areSquares));
  }
  v128.store(into.address(), sum01, 0);
  v128.store(into.address(), sum23, 16);
  v128.store(into.address(), sum45, 32);
  v128.store(into.address(), sum67, 48);
}

/** The same for two rows, each from a point of its own. */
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
  let sums = f64x2.splat(0);
  let j = 0;
  for (; j + 1 < columns; j += 2) {
    const termsA = termOf(at(a, j), at(fromA, j), at(weights, j), areSquares);
    const termsB = termOf(at(b, j), at(fromB, j), at(weights, j), areSquares);
    sums = f64x2.add(sums, i64x2.shuffle(termsA, termsB, 0, 2));
    sums = f64x2.add(sums, i64x2.shuffle(termsA, termsB, 1, 3));
  }
  if (j < columns) {
    const from = f64x2(fromA[j], fromB[j]);
    sums = f64x2.add(sums, termOf(f64x2(a[j], b[j]), from, f64x2.splat(weights[j]), areSquares));
  }
  put(into, 0, sums);
}

/** For each point of the block, the weight of the columns that both it and `point` have. */
export function blockShares(
  block: F64s,
  point: F64s,
  weights: F64s,
  columns: i32,
  into: F64s,
): void {
  let sum01 = f64x2.splat(0);
  let sum23 = sum01;
  let sum45 = sum01;
  let sum67 = sum01;
  for (let j = 0; j < columns; j++) {
    if (isNaN(point[j])) continue;
    const weight = v128.load64_splat(weights.address(j));
    const column = block.address(j * BLOCK);
    sum01 = f64x2.add(sum01, wherePresent(v128.load(column, 0), weight));
    sum23 = f64x2.add(sum23, wherePresent(v128.load(column, 16), weight));
    sum45 = f64x2.add(sum45, wherePresent(v128.load(column, 32), weight));
    sum67 = f64x2.add(sum67, wherePresent(v128.load(column, 48), weight));
  }
  v128.store(into.address(), sum01, 0);
  v128.store(into.address(), sum23, 16);
  v128.store(into.address(), sum45, 32);
  v128.store(into.address(), sum67, 48);
}

/**
 * Where a share is above 0: neighbours += weight, and totals += weight * (costs * all / shares), or
 * the root of that where the costs are squares.
 */
export function addScaledUp(
  costs: F64s,
  areSquares: bool,
  shares: F64s,
  all: f64,
  weight: f64,
  totals: F64s,
  neighbours: F64s,
): void {
  for (let lane = 0; lane < BLOCK; lane += 2) {
    const has = f64x2.gt(at(shares, lane), f64x2.splat(0));
    const whole = f64x2.div(f64x2.mul(at(costs, lane), f64x2.splat(all)), at(shares, lane));
    const weighted = f64x2.mul(f64x2.splat(weight), areSquares ? f64x2.sqrt(whole) : whole);
    put(totals, lane, f64x2.add(at(totals, lane), v128.and(weighted, has)));
    put(neighbours, lane, f64x2.add(at(neighbours, lane), v128.and(f64x2.splat(weight), has)));
  }
}

/** Adds sign * values to sums that lie as two highs, their two lows, and so on. `length` is even. */
export function addExactly(values: F64s, sign: f64, length: i32, sums: F64s): void {
  const signs = f64x2.splat(sign);
  const end = values.address(length);
  for (let from = values.address(), to = sums.address(); from < end; from += 16, to += 32) {
    const before = v128.load(to);
    const value = f64x2.mul(signs, v128.load(from));
    const sum = f64x2.add(before, value);
    const taken = f64x2.sub(sum, before);
    const lost = f64x2.add(f64x2.sub(before, f64x2.sub(sum, taken)), f64x2.sub(value, taken));
    v128.store(to, sum);
    v128.store(to, f64x2.add(v128.load(to, 16), lost), 16);
  }
}

/**
 * Rounds a point to the grid. Writes its coordinates times `factor`, two to a word, and then their
 * squared length. Gives its squared distance from the origin; too far, and the words are nonsense.
 */
export function snap(
  point: F64s,
  origin: F64s,
  perUnit: f64,
  factor: i32,
  columns: i32,
  into: I32s,
): f64 {
  let costs = f64x2.splat(0);
  let squares = i32x4.splat(0);
  for (let j = 0; j < columns; j += 2) {
    const gaps =
      j + 1 < columns ? f64x2.sub(at(point, j), at(origin, j)) : f64x2(point[j] - origin[j], 0);
    costs = f64x2.add(costs, f64x2.mul(gaps, gaps));
    const rounded = f64x2.add(f64x2.mul(gaps, f64x2.splat(perUnit)), f64x2.splat(ROUNDER));
    const steps = i16x8.shuffle(rounded, rounded, 0, 4, 0, 4, 0, 4, 0, 4);
    squares = i32x4.add(squares, i32x4.dot_i16x8_s(steps, steps));
    v128.store32_lane(into.address(j >> 1), i16x8.mul(steps, i16x8.splat(i16(factor))), 0);
  }
  into[(columns + 1) >> 1] = i32x4.extract_lane(squares, 0);
  return f64x2.extract_lane(costs, 0) + f64x2.extract_lane(costs, 1);
}

/** Copies four rows into four lanes of a block, up to three words more than they have. */
export function fillLanes(a: I32s, b: I32s, c: I32s, d: I32s, words: i32, lanes: I32s): void {
  for (let word = 0; word < words; word += 4) {
    const ofA = v128.load(a.address(word));
    const ofB = v128.load(b.address(word));
    const ofC = v128.load(c.address(word));
    const ofD = v128.load(d.address(word));
    const lowAB = i32x4.shuffle(ofA, ofB, 0, 4, 1, 5);
    const lowCD = i32x4.shuffle(ofC, ofD, 0, 4, 1, 5);
    const highAB = i32x4.shuffle(ofA, ofB, 2, 6, 3, 7);
    const highCD = i32x4.shuffle(ofC, ofD, 2, 6, 3, 7);
    const into = lanes.address(word * BLOCK);
    v128.store(into, i64x2.shuffle(lowAB, lowCD, 0, 2), 0);
    v128.store(into, i64x2.shuffle(lowAB, lowCD, 1, 3), 32);
    v128.store(into, i64x2.shuffle(highAB, highCD, 0, 2), 64);
    v128.store(into, i64x2.shuffle(highAB, highCD, 1, 3), 96);
  }
}

/**
 * Each lane's nearest coarse centre, and its distances to the nearest two. A word holds two 16-bit
 * coordinates, and after `words` of them comes the squared length. Centres are stored times -2, so
 * that their dot product with a row completes the squared distance. `k` is even.
 */
export function coarseNearest(
  block: I32s,
  centres: I32s,
  k: i32,
  words: i32,
  labels: I32s,
  near: F32s,
  far: F32s,
): void {
  const lengths = block.address(words * BLOCK);
  const centreBytes = usize(words + 1) * 4;
  let bestLow = i32x4.splat(i32.MAX_VALUE);
  let bestHigh = bestLow;
  let secondLow = bestLow;
  let secondHigh = bestLow;
  let labelsLow = i32x4.splat(0);
  let labelsHigh = labelsLow;

  for (let label = 0; label < k; label += 2) {
    const a = centres.from(label * (words + 1));
    const b = a.from(words + 1);
    let aLow = v128.load32_splat(a.address(words));
    let bLow = v128.load32_splat(b.address(words));
    let aHigh = aLow;
    let bHigh = bLow;
    for (
      let column = block.address(), word = a.address();
      column < lengths;
      column += 32, word += 4
    ) {
      const low = v128.load(column, 0);
      const high = v128.load(column, 16);
      const ofA = v128.load32_splat(word);
      const ofB = v128.load32_splat(word + centreBytes);
      aLow = i32x4.add(aLow, i32x4.dot_i16x8_s(low, ofA));
      aHigh = i32x4.add(aHigh, i32x4.dot_i16x8_s(high, ofA));
      bLow = i32x4.add(bLow, i32x4.dot_i16x8_s(low, ofB));
      bHigh = i32x4.add(bHigh, i32x4.dot_i16x8_s(high, ofB));
    }
    const first = i32x4.splat(label);
    labelsLow = winningLabels(labelsLow, bestLow, aLow, bLow, first);
    secondLow = secondLowest(bestLow, secondLow, aLow, bLow);
    bestLow = i32x4.min_s(bestLow, i32x4.min_s(aLow, bLow));
    labelsHigh = winningLabels(labelsHigh, bestHigh, aHigh, bHigh, first);
    secondHigh = secondLowest(bestHigh, secondHigh, aHigh, bHigh);
    bestHigh = i32x4.min_s(bestHigh, i32x4.min_s(aHigh, bHigh));
  }

  v128.store(labels.address(), labelsLow, 0);
  v128.store(labels.address(), labelsHigh, 16);
  v128.store(near.address(), distances(bestLow, v128.load(lengths, 0)), 0);
  v128.store(near.address(), distances(bestHigh, v128.load(lengths, 16)), 16);
  v128.store(far.address(), distances(secondLow, v128.load(lengths, 0)), 0);
  v128.store(far.address(), distances(secondHigh, v128.load(lengths, 16)), 16);
}

/** Multiplies each point of the block by a lower triangle, which is packed row after row. */
export function whiten(block: F64s, triangle: F64s, columns: i32, into: F64s): void {
  let entry = triangle.address();
  for (let i = 0; i < columns; i++) {
    let sum01 = f64x2.splat(0);
    let sum23 = sum01;
    let sum45 = sum01;
    let sum67 = sum01;
    const last = block.address(i * BLOCK);
    for (let column = block.address(); column <= last; column += 64, entry += 8) {
      const factor = v128.load64_splat(entry);
      sum01 = plusProduct(sum01, v128.load(column, 0), factor);
      sum23 = plusProduct(sum23, v128.load(column, 16), factor);
      sum45 = plusProduct(sum45, v128.load(column, 32), factor);
      sum67 = plusProduct(sum67, v128.load(column, 48), factor);
    }
    const to = into.address(i * BLOCK);
    v128.store(to, sum01, 0);
    v128.store(to, sum23, 16);
    v128.store(to, sum45, 32);
    v128.store(to, sum67, 48);
  }
}

/** Multiplies each column of the block by its own factor. */
export function stretch(block: F64s, factors: F64s, columns: i32, into: F64s): void {
  for (let j = 0; j < columns; j++) {
    const factor = v128.load64_splat(factors.address(j));
    const from = block.address(j * BLOCK);
    const to = into.address(j * BLOCK);
    v128.store(to, f64x2.mul(v128.load(from, 0), factor), 0);
    v128.store(to, f64x2.mul(v128.load(from, 16), factor), 16);
    v128.store(to, f64x2.mul(v128.load(from, 32), factor), 32);
    v128.store(to, f64x2.mul(v128.load(from, 48), factor), 48);
  }
}

/**
 * Turns each cost, which is 0 or more, into exp(-cost / 2), right to 13 digits: Taylor's series of
 * its 256th root, squared eight times. `length` is even.
 */
export function toLikelihoods(costs: F64s, length: i32): void {
  const negligible = f64x2.splat(NEGLIGIBLE_COST);
  for (let place = 0; place < length; place += 2) {
    const cost = at(costs, place);
    const small = f64x2.mul(f64x2.pmin(cost, negligible), f64x2.splat(-0.5 / 256));
    let power = f64x2.splat(1.0 / 362_880);
    power = plusProduct(f64x2.splat(1.0 / 40_320), power, small);
    power = plusProduct(f64x2.splat(1.0 / 5_040), power, small);
    power = plusProduct(f64x2.splat(1.0 / 720), power, small);
    power = plusProduct(f64x2.splat(1.0 / 120), power, small);
    power = plusProduct(f64x2.splat(1.0 / 24), power, small);
    power = plusProduct(f64x2.splat(1.0 / 6), power, small);
    power = plusProduct(f64x2.splat(0.5), power, small);
    power = plusProduct(f64x2.splat(1), power, small);
    power = plusProduct(f64x2.splat(1), power, small);
    power = fourthPower(fourthPower(fourthPower(fourthPower(power))));
    put(costs, place, v128.and(power, f64x2.lt(cost, negligible)));
  }
}

/** sums += factor * values */
export function addScaled(values: F64s, factor: f64, length: i32, sums: F64s): void {
  const factors = f64x2.splat(factor);
  let j = 0;
  for (; j + 1 < length; j += 2) put(sums, j, plusProduct(at(sums, j), factors, at(values, j)));
  if (j < length) sums[j] += factor * values[j];
}

/** sums += factor * values, and squares += factor * values². `length` is even. */
export function addPowers(values: F64s, factor: f64, length: i32, sums: F64s, squares: F64s): void {
  const factors = f64x2.splat(factor);
  for (let j = 0; j < length; j += 2) {
    const pair = at(values, j);
    const scaled = f64x2.mul(factors, pair);
    put(sums, j, f64x2.add(at(sums, j), scaled));
    put(squares, j, plusProduct(at(squares, j), scaled, pair));
  }
}

/**
 * Adds the outer products of four rows, each times its factor, to the lower triangle of a square.
 * What lies above the diagonal is left undefined. `length` is even.
 */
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
    const ofA = f64x2.splat(factors[0] * a[i]);
    const ofB = f64x2.splat(factors[1] * b[i]);
    const ofC = f64x2.splat(factors[2] * c[i]);
    const ofD = f64x2.splat(factors[3] * d[i]);
    const line = sums.from(i * length);
    for (let j = 0; j <= i; j += 2) {
      const first = plusProduct(f64x2.mul(ofA, at(a, j)), ofB, at(b, j));
      const second = plusProduct(f64x2.mul(ofC, at(c, j)), ofD, at(d, j));
      put(line, j, f64x2.add(at(line, j), f64x2.add(first, second)));
    }
  }
}

/** `length` is even. */
export function dot(a: F64s, b: F64s, length: i32): f64 {
  let sums = f64x2.splat(0);
  for (let j = 0; j < length; j += 2) sums = plusProduct(sums, at(a, j), at(b, j));
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

function fourthPower(values: v128): v128 {
  const squares = f64x2.mul(values, values);
  return f64x2.mul(squares, squares);
}

/** A comparison gives -1 for true. Labels only rise, so a maximum does the work of a choice. */
function winningLabels(labels: v128, best: v128, a: v128, b: v128, first: v128): v128 {
  const ofPair = i32x4.sub(first, i32x4.lt_s(b, a));
  return i32x4.max_s(labels, v128.and(ofPair, i32x4.lt_s(i32x4.min_s(a, b), best)));
}

function secondLowest(best: v128, second: v128, a: v128, b: v128): v128 {
  return i32x4.min_s(i32x4.min_s(second, i32x4.max_s(a, b)), i32x4.max_s(best, i32x4.min_s(a, b)));
}

function distances(scores: v128, squaredLengths: v128): v128 {
  return f32x4.sqrt(f32x4.convert_i32x4_s(i32x4.add(scores, squaredLengths)));
}

function addSquaredGap(sum: v128, values: v128, coordinate: v128): v128 {
  const gap = f64x2.sub(values, coordinate);
  return f64x2.add(sum, f64x2.mul(gap, gap));
}

/** Of 0 and NaN, `pmax` gives the first. */
function termOf(values: v128, from: v128, weights: v128, areSquares: bool): v128 {
  const gaps = f64x2.sub(values, from);
  const terms = areSquares ? f64x2.mul(gaps, gaps) : f64x2.mul(weights, f64x2.abs(gaps));
  return f64x2.pmax(f64x2.splat(0), terms);
}

/** Only NaN differs from itself. */
function wherePresent(values: v128, amounts: v128): v128 {
  return v128.and(amounts, f64x2.eq(values, values));
}

function at(numbers: F64s, index: i32): v128 {
  return v128.load(numbers.address(index));
}

function put(numbers: F64s, index: i32, pair: v128): void {
  v128.store(numbers.address(index), pair);
}
