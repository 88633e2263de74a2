import { spreadsOf, type Spread } from "../table/spread";
import type { ScaledFit } from "./fit";
import { sampleOf, type Prepared } from "./prepare";

const known = new WeakMap<Prepared["points"], Spread[]>();

/** Of each feature, in scaled units. */
export function scaledSpreads({ points, unitWeight }: Prepared): Spread[] {
  const spreads = known.get(points) ?? spreadsOf(sampleOf(points, unitWeight));
  known.set(points, spreads);
  return spreads;
}

/** The part of each feature's variation that lies between the clusters. */
export function variationBetween(fit: ScaledFit): number[] {
  const { centres, weightTotals } = fit.clustering;
  return scaledSpreads(fit).map(({ mean }, j) =>
    sum(
      weightTotals.map(
        (weight, label) => weight * (centres.values[label * centres.columns + j] - mean) ** 2,
      ),
    ),
  );
}

export function explainedShare(fit: ScaledFit): number | null {
  const total = sum(scaledSpreads(fit).map(({ variation }) => variation));
  return total > 0 ? Math.max(1 - fit.summary.objective / total, 0) : null;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
