/** All that is particular to one form that the components' covariances may take. */
export interface Covariance {
  /** What the pane calls it, and says about it. */
  label: string;
  help: string;
  /** Follows "The clusters". */
  words: string;
  /** It has covariances between the columns, and not only their variances. */
  isCorrelated?: boolean;
  /** All the components have the same. */
  isShared?: boolean;
  /** All the columns have the same variance. */
  isRound?: boolean;
}

export type CovarianceName = "spherical" | "diagonal" | "tied" | "full";

/** From the simplest. */
export const COVARIANCES: Record<CovarianceName, Covariance> = {
  spherical: {
    label: "Round",
    help: "Spherical: each cluster has one spread, the same in every column.",
    words: "are round, each with a spread of its own",
    isRound: true,
  },
  diagonal: {
    label: "Stretched along the columns",
    help: "Diagonal: each cluster has its own spread in each column.",
    words: "each have their own spread in every column",
  },
  tied: {
    label: "One shape for all",
    help: "Tied: columns may rise and fall together, in the same way in every cluster.",
    words: "share one shape, in which columns may rise and fall together",
    isCorrelated: true,
    isShared: true,
  },
  full: {
    label: "Any shape",
    help: "Full: each cluster has its own spreads and correlations. It needs the most rows.",
    words: "each have their own spreads and correlations",
    isCorrelated: true,
  },
};

/** The work of correlations grows with the cube of the columns. */
export const MOST_CORRELATED_COLUMNS = 200;

/** With fewer, a component's own covariance would be mostly chance. */
export function rowsForOwn({ isCorrelated }: Covariance, numbers: number): number {
  return 5 + (isCorrelated ? 2 * numbers : 0);
}

/** Of a fit. The rows count by their weights, and `numbers` are the Gaussian columns. */
export interface Size {
  rows: number;
  numbers: number;
  k: number;
}

/** With fewer in all, correlated columns could not vary freely within the components. */
export function fewestRows(numbers: number, k: number): number {
  return numbers + k;
}

export function allows(name: CovarianceName, { rows, numbers, k }: Size): boolean {
  if (!COVARIANCES[name].isCorrelated) return true;
  return numbers <= MOST_CORRELATED_COLUMNS && rows >= fewestRows(numbers, k);
}

/** Steps of EM in a typical search: for each start on a sample, and then on all the rows. */
const STEPS = { perStart: 40, sampleRows: 4_000, onAll: 30 };

/** In rough nanoseconds, for a forecast. */
export function workOfSearch(
  name: CovarianceName,
  { rows, numbers, k }: Size,
  starts: number,
): number {
  const { isCorrelated, isShared } = COVARIANCES[name];
  const products = isCorrelated ? 0.2 * numbers ** 2 * (isShared ? 1 : k) : 0;
  const visits = STEPS.perStart * starts * Math.min(rows, STEPS.sampleRows) + STEPS.onAll * rows;
  return visits * (k * (15 + 0.7 * numbers) + products);
}
