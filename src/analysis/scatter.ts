import { withGapsFilled } from "../table/scaling";
import { unscaledLabels, type ScaledFit } from "./fit";
import { variationBetween } from "./variation";

/** A view of the clusters in two of the user's columns. */
export interface Scatter {
  x: number;
  /** Null when there is only one column; the points then stand at their cluster's number. */
  y: number | null;
  /** For each cluster, some or all of its rows. */
  points: Point[][];
}

export type Point = [x: number, y: number];

const MOST_POINTS = 2_000;
/** So that a small cluster still shows beside a huge one. */
const FEWEST_PER_CLUSTER = 10;

export function scatterOf(fit: ScaledFit): Scatter {
  const [x, y = null] = mostTellingColumns(fit);
  const {
    unscaled,
    scaling,
    summary: { sizes },
  } = fit;
  const { values, columns } = withGapsFilled(unscaled.data, scaling);
  const share = Math.min(MOST_POINTS / unscaled.pointOf.length, 1);
  const quotas = sizes.map((size) => Math.max(Math.round(size * share), FEWEST_PER_CLUSTER));
  const seen = sizes.map(() => 0);
  const points = sizes.map((): Point[] => []);

  // Even steps through the sorted rows give a fair sample that ignores the sheet's order.
  unscaledLabels(fit, fit.clustering).forEach((label, row) => {
    const across = values[row * columns + x];
    const up = y === null ? label + 1 : values[row * columns + y];
    if (Number.isNaN(across + up)) return;
    for (let copy = 0; copy < unscaled.counts[row]; copy++) {
      if (points[label].length * sizes[label] > seen[label]++ * quotas[label]) continue;
      points[label].push([across, up]);
    }
  });
  return { x, y, points };
}

/**
 * The two columns in which the centres lie farthest apart, in the sheet's order. Ones and zeros make
 * a poor picture, so categories and tags come last.
 */
function mostTellingColumns(fit: ScaledFit): number[] {
  const between = variationBetween(fit);
  const isEncoded = (j: number): number => Number(fit.scaling.columns[j].source !== undefined);
  return [...between.keys()]
    .sort((a, b) => isEncoded(a) - isEncoded(b) || between[b] - between[a])
    .slice(0, 2)
    .sort((a, b) => a - b);
}
