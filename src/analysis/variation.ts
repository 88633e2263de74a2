import type { ScaledFit } from "./fit";

/** Each column's sum of squares about its mean, in scaled units. */
export function columnVariation({ spreads, scales, scaled }: ScaledFit): number[] {
  return spreads.map(
    ({ deviation }, j) => (deviation / scales[j].divisor) ** 2 * (scaled.rows - 1),
  );
}

/** The part of each column's variation that lies between the clusters. */
export function variationBetween({ summary, spreads, scales }: ScaledFit): number[] {
  const { centroids, sizes } = summary;
  return spreads.map(({ mean }, j) =>
    sum(sizes.map((size, label) => size * ((centroids[label][j] - mean) / scales[j].divisor) ** 2)),
  );
}

export function explainedShare(fit: ScaledFit): number | null {
  const total = sum(columnVariation(fit));
  return total > 0 ? Math.max(1 - fit.summary.objective / total, 0) : null;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
