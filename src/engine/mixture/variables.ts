// What a mixture makes of each column: a Gaussian with a floor under its variance, or a category.
import { presentIn, type WeightedRows } from "../../common/matrix";
import { sortNumbers, sum } from "../../common/numbers";
import type { Category, Variables } from "./mixture";

/** The lists have an entry for each of the `numbers`. */
export interface MeasuredVariables extends Variables {
  means: number[];
  variances: number[];
  /** No component's variance is lower. */
  floors: number[];
}

/** A column's different values from the lowest, and the weight of each. */
interface Tally {
  values: number[];
  weights: number[];
}

/** Below these, a variance is lost in the rounding of its sums, or its inverse overflows. */
const LEAST_VARIANCE = { share: 1e-10, absolute: 1e-280 };
/** A gap that was filled with the mean stays below this share of a level's value, and so a gap. */
const LEVEL_CUT = 1 - 1e-9;
/** A value that so many rows have is a heap, such as the 0 of those who bought nothing. */
const HEAP = { share: 0.1, rows: 5 };

/**
 * `levelColumns` has, for each category, the columns that are above 0 for its levels. Any other
 * column with just two values is a category too, as a Gaussian would collapse on either.
 */
export function measureVariables(
  rows: WeightedRows,
  levelColumns: readonly (readonly number[])[],
): MeasuredVariables {
  const lightest = rows.weights.reduce((a, b) => Math.min(a, b));
  const tallies = Array.from({ length: rows.data.columns }, (_, j) => tallyOf(rows, j, lightest));
  const varies = (j: number): boolean => tallies[j].values.length > 1;
  const ofLevels = new Set(levelColumns.flat());
  const others = [...tallies.keys()].filter((j) => !ofLevels.has(j) && varies(j));
  const numbers = others.filter((j) => tallies[j].values.length > 2);

  const highest = (j: number): number => tallies[j].values[tallies[j].values.length - 1];
  const ofWords = levelColumns
    .map((columns) => columns.filter(varies))
    .filter(({ length }) => length > 0)
    .map((columns): Category => ({ columns, cuts: columns.map((j) => LEVEL_CUT * highest(j)) }));
  const ofTwoValues = others
    .filter((j) => tallies[j].values.length === 2)
    .map((j): Category => ({ columns: [j], cuts: [sum(tallies[j].values) / 2] }));

  const means = numbers.map((j) => averageOf(tallies[j], (value) => value));
  const variances = numbers.map((j, at) =>
    Math.max(
      averageOf(tallies[j], (value) => (value - means[at]) ** 2),
      LEAST_VARIANCE.absolute,
    ),
  );
  // At this variance, the density at a value times its step is 1: no value is more than certain.
  const floors = numbers.map((j, at) =>
    Math.max(stepOf(tallies[j]) ** 2 / (2 * Math.PI), LEAST_VARIANCE.share * variances[at]),
  );
  return { numbers, categories: [...ofWords, ...ofTwoValues], means, variances, floors };
}

/** Looking a value up is slow, so it is done only for what a row weighs above the lightest. */
function tallyOf({ data, weights }: WeightedRows, j: number, lightest: number): Tally {
  const sorted = sortNumbers(presentIn(data, j));
  const [values, totals]: number[][] = [[], []];
  for (let at = 0; at < sorted.length; at++) {
    if (at > 0 && sorted[at] === sorted[at - 1]) totals[totals.length - 1] += lightest;
    else totals[values.push(sorted[at]) - 1] = lightest;
  }
  for (let row = 0; row < data.rows; row++) {
    if (weights[row] === lightest) continue;
    const value = data.values[row * data.columns + j];
    if (!Number.isNaN(value)) totals[placeOf(value, values)] += weights[row] - lightest;
  }
  return { values, weights: totals };
}

function placeOf(value: number, sorted: readonly number[]): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function averageOf({ values, weights }: Tally, term: (value: number) => number): number {
  return values.reduce((all, value, at) => all + weights[at] * term(value), 0) / sum(weights);
}

/** How finely a column is measured: the usual distance from one value to the next. */
function stepOf(tally: Tally): number {
  const { values } = tally;
  const steps = sortNumbers(
    new Float64Array(values.length - 1).map((_, at) => values[at + 1] - values[at]),
  );
  return Math.max(steps[(steps.length - 1) >> 1], widthOfHeap(tally));
}

/**
 * A heap among finely measured values would draw a component as thin as their step, and outweigh
 * every other column. So it counts as reaching to where a quarter as many other rows lie, though
 * never so far as to blur those.
 */
function widthOfHeap({ values, weights }: Tally): number {
  const most = weights.reduce((a, b) => Math.max(a, b));
  if (most < Math.max(HEAP.share * sum(weights), HEAP.rows)) return 0;
  const heap = weights.indexOf(most);
  const rest = [...values.keys()].filter((at) => at !== heap);
  const restWeight = sum(weights) - most;
  const reaching = (order: number[], weight: number): number => {
    let reached = 0;
    return order.find((at) => (reached += weights[at]) >= weight) ?? heap;
  };
  const away = (at: number): number => Math.abs(values[at] - values[heap]);
  const nearestFirst = [...rest].sort((a, b) => away(a) - away(b));
  const [lower, upper] = [0.25, 0.75].map((share) => values[reaching(rest, share * restWeight)]);
  return Math.min(
    away(reaching(nearestFirst, Math.min(most, restWeight) / 4)),
    (upper - lower) / 4,
  );
}
