import { median } from "../../common/numbers";
import type { Statistic } from "./total-words";

/** A column's value in a row that may be a total, and its values in the rows that it may sum up. */
export interface Parts {
  numbers: Float64Array;
  members: Int32Array;
  value: number;
  count: number;
  sum: number;
  min: number;
  max: number;
}

/**
 * How a value agrees with its parts. `digits` says how seldom a row of data would agree as well:
 * 3 is once in a thousand. The 3 in 1, 2, 3 scores nothing, and nor does the 30 in 10, 20, 30.
 */
export interface Match {
  parts: Parts;
  isSum: boolean;
  /** It is off by no more than rounding explains. */
  isExact: boolean;
  digits: number;
}

/** However coarse the numbers, rounding explains no more than this share of a sum. */
export const ROUNDING_TOLERANCE = 1e-3;
const FINEST_STEP = 1e-9;
const SAMPLED_PARTS = 20;
const MOST_ROUGH_STEPS = 30;

export function partsOf(numbers: Float64Array, row: number, members: Int32Array): Parts {
  let [count, sum, min, max] = [0, 0, NaN, NaN];
  for (let at = 0; at < members.length; at++) {
    const part = numbers[members[at]];
    if (Number.isNaN(part)) continue;
    count++;
    sum += part;
    if (!(part >= min)) min = part;
    if (!(part <= max)) max = part;
  }
  return { numbers, members, value: numbers[row], count, sum, min, max };
}

/** `tolerance` is the share of the value by which it may miss the sum of several parts. */
export function matchSum(parts: Parts, tolerance: number): Match | null {
  const { numbers, members, value, count, sum, min, max } = parts;
  const [size, miss, noise] = [Math.abs(value), Math.abs(value - sum), noiseIn(parts)];
  if (count === 0 || miss > (count > 1 ? tolerance * size : 0) + noise) return null;
  const latest = latestOf(parts);
  const step = commonStep([value, ...latest]);
  const rounding = Math.min((step * Math.sqrt(count)) / 2, ROUNDING_TOLERANCE * size);
  const match = { parts, isSum: true, isExact: miss <= rounding + noise, digits: 0 };
  if (value === 0 || continuesSeries(value, latest)) return match;

  // Rows resemble each other, so only what sets the sum apart from every part needs explaining.
  let apart = size;
  for (const member of members) {
    const distance = Math.abs(sum - numbers[member]);
    if (distance < apart) apart = distance;
  }
  const window = Math.max(roughStep([value, ...latest], step), 2 * miss, noise);
  if (apart < window / 2) return match;
  // Even under a heavy tail, ten times the largest part is ten times as rare.
  const rarity = Math.max(size / Math.max(-min, max), 1);
  return { ...match, digits: digitsOf((apart / window) * rarity) };
}

/** Any statistic that lies among the parts, as a mean does. */
export function matchFigure(parts: Parts, figure: number): Match | null {
  const { numbers, members, value, count } = parts;
  const [miss, noise] = [Math.abs(value - figure), noiseIn(parts)];
  const ownRounding = lastDigit(value) / 2 + noise;
  if (!(miss <= ownRounding + 0.5)) return null;
  const latest = latestOf(parts);
  const partsDigit = Math.min(...latest.map(lastDigit));
  if (miss > ownRounding + partsDigit / (2 * Math.sqrt(count))) return null;

  const isFiner = lastDigit(value) < partsDigit;
  const values = [value, ...latest];
  const step = isFiner ? lastDigit(value) : roughStep(values, commonStep(values));
  const window = Math.max(step, 2 * miss, noise);
  let [spread, asNear] = [0, 0];
  for (const member of members) {
    const distance = Math.abs(numbers[member] - figure);
    spread += distance || 0;
    if (distance <= window / 2 + noise) asNear++;
  }
  const digits = digitsOf(Math.min((2 * spread) / count / window, count / asNear));
  // Whoever ticks the middle of every scale is near every mean, so small agreements do not add up.
  return digits >= 1 && value !== 0
    ? { parts, isSum: false, isExact: miss <= ownRounding, digits }
    : { parts, isSum: false, isExact: miss <= noise, digits: 0 };
}

export function figureOf(parts: Parts, statistic: Exclude<Statistic, "sum">): number {
  const { count } = parts;
  const mean = parts.sum / count;
  switch (statistic) {
    case "mean":
      return mean;
    case "min":
    case "max":
    case "count":
      return parts[statistic];
    case "median":
      return median(valuesOf(parts));
    case "deviation":
      return Math.sqrt(
        valuesOf(parts).reduce((total, part) => total + (part - mean) ** 2, 0) / (count - 1),
      );
  }
}

export function weightedMean({ numbers, members }: Parts, weights: Float64Array): number {
  let [sum, weight] = [0, 0];
  for (const member of members) {
    const product = numbers[member] * weights[member];
    if (Number.isNaN(product)) continue;
    sum += product;
    weight += weights[member];
  }
  return sum / weight;
}

/** The same for columns that are multiples of each other, such as a quantity and its cost. */
export function shapeOf(parts: Parts): number[] {
  const { value, min, max } = parts;
  const reach = Math.max(Math.abs(value - min), Math.abs(value - max)) || 1;
  return latestOf(parts).map((part) => Math.abs(value - part) / reach);
}

/** 1, 1, 2 and 1, 2, 3 and 1, 2, 4, 8, 16 add up by their nature, at any scale. */
function continuesSeries(value: number, [last, before, third]: number[]): boolean {
  const doubles = (a: number, b: number): boolean => Math.abs(a / b - 2) < 0.1;
  if (third === undefined) return [1, 2].some((times) => Math.abs(last / before - times) < 0.02);
  return doubles(value, last) && doubles(last, before) && doubles(before, third);
}

const digitsOf = (odds: number): number => Math.max(Math.log10(odds), 0) || 0;

/** What adding them in floating point may be off by. */
const noiseIn = ({ count, min, max }: Parts): number => 1e-12 * count * Math.max(-min, max);

function valuesOf({ numbers, members }: Parts): Float64Array {
  return Float64Array.from(members, (member) => numbers[member]).filter((x) => !Number.isNaN(x));
}

/** The parts nearest to the row, from there backwards. */
function latestOf({ numbers, members }: Parts): number[] {
  const latest: number[] = [];
  for (let at = members.length - 1; at >= 0 && latest.length < SAMPLED_PARTS; at--) {
    if (!Number.isNaN(numbers[members[at]])) latest.push(numbers[members[at]]);
  }
  return latest;
}

/** 0.01 for 12.34, and 1 for any whole number. */
function lastDigit(value: number): number {
  let digit = 1;
  while (digit > 2 * FINEST_STEP && !isMultiple(value, digit)) digit /= 10;
  return digit;
}

/** A coarser step than the common one, which rounding hides: about 9.51 for 9.51, 19.03 and 28.54. */
function roughStep(values: readonly number[], step: number): number {
  const sizes = values.map(Math.abs);
  const largest = Math.max(...sizes);
  for (let times = 1; times <= MOST_ROUGH_STEPS && largest / times > 100 * step; times++) {
    const unit = largest / times;
    const fits = (size: number): boolean => Math.abs(size - unit * Math.round(size / unit)) <= step;
    if (sizes.every(fits)) return unit;
  }
  return step;
}

/** The largest step of which all the values are multiples: 5 for 10, 25 and 40; or 1/7 for sevenths. */
function commonStep(values: readonly number[]): number {
  const divisor = (sizes: number[], least: number): number =>
    sizes.reduce(function euclid(a, b): number {
      return b > least ? euclid(b, Math.min(a % b, b - (a % b))) : a;
    });
  const sizes = values.map(Math.abs);
  const digit = Math.min(...values.map(lastDigit));
  if (digit > 2 * FINEST_STEP)
    return (
      digit *
      divisor(
        sizes.map((size) => Math.round(size / digit)),
        0.5,
      )
    );
  return divisor(sizes, Math.max(...sizes) * FINEST_STEP * 100);
}

function isMultiple(value: number, digit: number): boolean {
  const steps = value / digit;
  return Math.abs(steps - Math.round(steps)) < 1e-6 && (value === 0 || Math.round(steps) !== 0);
}
