import {
  figureOf,
  matchFigure,
  matchSum,
  partsOf,
  ROUNDING_TOLERANCE,
  shapeOf,
  weightedMean,
  type Match,
  type Parts,
} from "./total-match";
import type { Label, Statistic } from "./total-words";

/** A row that may sum up the rows of `members`. */
export interface Claim {
  row: number;
  members: Int32Array;
  /** What its label calls it. */
  statistic: Statistic | undefined;
}

/** What a row's values show. */
export interface Evidence {
  /** Of all its columns together, counted as in a `Match`. */
  digits: number;
  /** Its credit if every column agrees exactly, as in most totals; else 0. */
  flawless: number;
  /** Most columns disagree. */
  isPartial: boolean;
  hasSums: boolean;
  hasExactSums: boolean;
}

/** What speaks for a total besides the odds of its values, in digits. */
export const CREDIT = { bareWord: 3, phrase: 1.5, noLabel: 1.5, flawless: 1, severalSums: 0.5 };
/** The digits that make a total where only one row is tried. */
export const ENOUGH = 4;
/** Shares that were rounded one by one may miss their total by this much. */
const LABELLED_TOLERANCE = 0.02;
const MOST_WEIGHTINGS = 3;
const MOST_COMPARED = 30;

export function toleranceFor(statistic: Statistic | undefined): number {
  return statistic ? LABELLED_TOLERANCE : ROUNDING_TOLERANCE;
}

/** A text that recurs, or that follows the row's own name, is more likely a category. */
export function creditFor({ form, namesRow, copies }: Label): number {
  return (form === "bare" && namesRow ? CREDIT.bareWord : CREDIT.phrase) / copies;
}

/** Null if no column agrees. `columns` hold a value, or NaN, for each row. */
export function evidenceFor(claim: Claim, columns: readonly Float64Array[]): Evidence | null {
  const agreements = agreementsOf(claim, columns);
  const matches = agreements.filter((match) => match !== null);
  const mismatches = agreements.length - matches.length;
  if (matches.length === 0 || (claim.members.length === 1 && mismatches > 0)) return null;

  // With many columns to choose from, some agree by chance.
  let [digits, running] = [0, 0];
  const independent = independentOf(matches);
  independent.forEach((match, before) => {
    running += match.digits - Math.log10(1 + mismatches / (before + 1));
    digits = Math.max(digits, running);
  });
  const isFlawless =
    agreements.every((match) => match?.isExact) && matches.some(({ parts }) => !isUniform(parts));
  const sums = independent.filter((match) => match.isSum && match.digits > 0).length;
  return {
    digits,
    flawless: isFlawless ? CREDIT.flawless + (sums > 1 ? CREDIT.severalSums : 0) : 0,
    isPartial: mismatches > matches.length,
    hasSums: matches.some(({ isSum }) => isSum),
    hasExactSums: matches.some(({ isSum, isExact }) => isSum && isExact),
  };
}

/** Zeros, or a year that all the rows share, say nothing either way. */
function isUniform({ value, min, max }: Parts): boolean {
  return min === value && max === value;
}

/** For each column that can tell, its match or null. */
function agreementsOf(claim: Claim, columns: readonly Float64Array[]): (Match | null)[] {
  const { row, members, statistic = "sum" } = claim;
  const isBlank = (numbers: Float64Array): boolean => Number.isNaN(numbers[row]);
  const filled = columns
    .filter((numbers) => !isBlank(numbers))
    .map((numbers) => partsOf(numbers, row, members));
  const telling = filled.every(isUniform) ? filled : filled.filter((parts) => !isUniform(parts));
  const sums = telling.map((parts) =>
    statistic === "sum" ? matchSum(parts, toleranceFor(claim.statistic)) : null,
  );
  if (statistic !== "sum" && statistic !== "mean")
    return telling.map((parts) => matchFigure(parts, figureOf(parts, statistic)));

  // What cannot be added is averaged, plainly or by a column such as the number of customers.
  const summed = sums.flatMap((sum) => (sum?.isExact && sum.digits > 0 ? [sum.parts.numbers] : []));
  const weightings = [...summed, ...columns.filter(isBlank)].slice(0, MOST_WEIGHTINGS);
  return telling.map((parts, j) => {
    if (sums[j] && (claim.statistic || sums[j].isExact)) return sums[j];
    if (!(parts.value >= parts.min && parts.value <= parts.max)) return null;
    const plain = matchFigure(parts, figureOf(parts, "mean"));
    return weightings.reduce((best, weights) => {
      const match = best?.isExact ? null : matchFigure(parts, weightedMean(parts, weights));
      return match?.isExact ? match : best;
    }, plain);
  });
}

/**
 * From the most digits down. Columns that rise and fall together come near a sum together, so one
 * near miss counts for all; and of columns that are multiples of each other, the coarsest.
 */
function independentOf(matches: readonly Match[]): Match[] {
  const distinct: { match: Match; shape: number[] }[] = [];
  for (const match of [...matches].sort((a, b) => a.digits - b.digits)) {
    const shape = shapeOf(match.parts);
    const isAlike = (other: { shape: number[] }): boolean =>
      shape.every((share, at) => Math.abs(share - other.shape[at]) < 2e-3);
    if (!distinct.slice(0, MOST_COMPARED).some(isAlike)) distinct.push({ match, shape });
  }
  const best = distinct.map(({ match }) => match).reverse();
  const nearest = best.find(({ isExact }) => !isExact);
  return best.filter((match) => match.isExact || match === nearest);
}
