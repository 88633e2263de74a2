import { sum } from "../../common/numbers";
import { COVARIANCES, type CovarianceName } from "./covariances";

/** How a mixture reads the columns of a matrix. One that never varies is in neither list. */
export interface Variables {
  /** The places of the columns that are Gaussian. */
  numbers: number[];
  categories: Category[];
}

/**
 * A row's level is the one of these columns that is above its cut; with none, it has a gap. A lone
 * column has two levels: up to its cut, and above.
 */
export interface Category {
  columns: number[];
  cuts: number[];
}

/** Plain data, in scaled units. Within a component, each category is independent of all else. */
export interface Mixture extends Variables {
  covariance: CovarianceName;
  /** Each component's share of the rows. */
  shares: number[];
  means: number[][];
  /**
   * One for each component, or one for all: the columns' variances, or where they are correlated
   * the lower triangle, row after row.
   */
  covariances: number[][];
  /** For each component, the chance of every level of one category after another. */
  chances: number[][];
}

export function levelCount({ columns }: Category): number {
  return Math.max(columns.length, 2);
}

/** -1 for a gap. */
export function levelOf({ columns, cuts }: Category, row: Float64Array): number {
  if (columns.length > 1) return columns.findIndex((column, at) => row[column] > cuts[at]);
  return Number.isNaN(row[columns[0]]) ? -1 : Number(row[columns[0]] > cuts[0]);
}

/** How many numbers were free to be fitted. */
export function parameterCount({ covariance, shares, numbers, categories }: Mixture): number {
  const { isCorrelated, isShared, isRound } = COVARIANCES[covariance];
  const [k, d] = [shares.length, numbers.length];
  const spreads = isCorrelated ? (d * (d + 1)) / 2 : isRound ? Math.min(d, 1) : d;
  const chances = sum(categories.map((category) => levelCount(category) - 1));
  return k - 1 + k * (d + chances) + (isShared ? 1 : k) * spreads;
}

/** The same mixture, with its components in this order. */
export function reordered(mixture: Mixture, order: readonly number[]): Mixture {
  const { covariance, shares, means, covariances, chances } = mixture;
  const inOrder = <Item>(items: Item[]): Item[] => order.map((label) => items[label]);
  return {
    ...mixture,
    shares: inOrder(shares),
    means: inOrder(means),
    covariances: COVARIANCES[covariance].isShared ? covariances : inOrder(covariances),
    chances: inOrder(chances),
  };
}
