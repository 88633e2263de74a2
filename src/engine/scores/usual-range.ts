// How far one column's values go without any of them being out of the ordinary.
import { total } from "../assignment";

export interface UsualRange {
  median: number;
  /** A value beyond these stands out. */
  lowest: number;
  highest: number;
  /** The standard deviation of the values that carry on its tails, and no others. */
  deviation: number;
}

/** Of the values that differ from the median. With fewer, there is no spread to judge by. */
const FEWEST_VALUES = 5;
/** A side with fewer values borrows those of the other. */
const FEWEST_ON_A_SIDE = 8;
/** The end of a tail, which may hold the very values that are sought and so is not measured. */
const TIP = { share: 0.05, values: 2 };
/** In deviations, beyond the largest that so many normal values would typically show. */
const MARGIN = 0.3;
/** The standard error of a tail's growth at one value, and the most growth that is believed. */
const GROWTH = { error: 3, most: 2.5 };

/** One side of the median, as distances from it. */
interface Tail {
  values: number;
  /** Where its tip begins, and how many deviations out that would be in a normal column. */
  reach: number;
  score: number;
  /** The distance at half of that score. */
  halfway: number;
  /** The least distance. */
  step: number;
}

/**
 * `sorted` has no gaps, and `cells` is how many values are judged in all, since the more there are,
 * the farther one strays by chance. Null where nearly all the values are the same.
 */
export function usualRange(sorted: Float64Array, cells: number): UsualRange | null {
  const median = valueAt(sorted, (sorted.length + 1) / 2);
  const distances = sorted.map((value) => Math.abs(value - median));
  const below = distances.filter((_, at) => sorted[at] < median).reverse();
  const above = distances.filter((_, at) => sorted[at] > median);
  if (below.length + above.length < FEWEST_VALUES) return null;

  const [lower, upper] = [below, above].map((side) =>
    tailOf(side.length < FEWEST_ON_A_SIDE ? distances.filter(Boolean).sort() : side),
  );
  const limit = Math.sqrt(2 * Math.log(cells)) + MARGIN;
  const lowest = median - fence(lower, above.length < FEWEST_ON_A_SIDE ? null : upper, limit);
  const highest = median + fence(upper, below.length < FEWEST_ON_A_SIDE ? null : lower, limit);
  const deviation = deviationOf(sorted.filter((value) => value >= lowest && value <= highest));
  // Past the end of a short tail, a value may still be near by the column's own spread.
  return {
    median,
    lowest: Math.min(lowest, median - limit * deviation),
    highest: Math.max(highest, median + limit * deviation),
    deviation,
  };
}

function tailOf(distances: Float64Array): Tail {
  const { length } = distances;
  const rank = length - Math.max(TIP.share * length, TIP.values);
  const score = halfNormalScore(rank / (length + 1));
  const halfway = valueAt(distances, halfNormalShare(score / 2) * (length + 1));
  return { values: length, reach: valueAt(distances, rank), score, halfway, step: distances[0] };
}

/**
 * The tail is drawn out to `limit` deviations as Tukey's g-distribution would go on: that is the
 * normal at a growth of 0, and otherwise a lognormal.
 */
function fence(tail: Tail, opposite: Tail | null, limit: number): number {
  const { values, reach, score, step } = tail;
  const growth = growthOf(tail, opposite);
  const drawnOut = (to: number): number => (growth > 0 ? Math.expm1(growth * to) / growth : to);
  // A rating or a count stands for values up to half a step beyond it.
  const unit = (reach + step / 2) / drawnOut(score);
  // As Student's t exceeds the normal, since few values give an uncertain unit.
  return unit * drawnOut(limit) * (1 + (limit ** 2 + 1) / (4 * values));
}

/** A skewed tail is both longer than the other and ever thinner. Either alone may be chance. */
function growthOf({ values, reach, score, halfway }: Tail, opposite: Tail | null): number {
  const byThinning = Math.log(reach / halfway - 1) / (score / 2);
  if (!opposite) return values < 2 * FEWEST_ON_A_SIDE ? 0 : clamped(byThinning);
  const bySkew = Math.log(reach / score / (opposite.reach / opposite.score)) / score;
  return clamped(Math.min(bySkew, byThinning + GROWTH.error / Math.sqrt(values)));
}

function clamped(growth: number): number {
  return Math.min(Math.max(growth || 0, 0), GROWTH.most);
}

/** Ranks count from 1, and may fall between two values. */
function valueAt(sorted: Float64Array, rank: number): number {
  const before = Math.floor(rank);
  const [low, high] = [sorted[before - 1], sorted[Math.min(before, sorted.length - 1)]];
  return low + (rank - before) * (high - low);
}

/** The share of normal values within so many deviations of their mean, by Pólya's approximation. */
function halfNormalShare(score: number): number {
  return Math.sqrt(-Math.expm1((-2 * score ** 2) / Math.PI));
}

function halfNormalScore(share: number): number {
  return Math.sqrt((-Math.PI / 2) * Math.log1p(-(share ** 2)));
}

/** In units of the range, whose squares neither overflow nor vanish. */
function deviationOf(sorted: Float64Array): number {
  const range = sorted[sorted.length - 1] - sorted[0];
  const shares = sorted.map((value) => (value - sorted[0]) / range);
  const mean = total(shares) / shares.length;
  return range * Math.sqrt(total(shares.map((share) => (share - mean) ** 2)) / (shares.length - 1));
}
