import type { Matrix } from "../common/matrix";
import type { ScaledFit } from "./fit";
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

export function scatterOf(data: Matrix, fit: ScaledFit): Scatter {
  const [x, y = null] = mostTellingColumns(fit);
  const { labels, sizes, valueOrder } = fit.clustering;
  const share = Math.min(MOST_POINTS / data.rows, 1);
  const quotas = sizes.map((size) => Math.max(Math.round(size * share), FEWEST_PER_CLUSTER));
  const seen = sizes.map(() => 0);
  const points = sizes.map((): Point[] => []);

  // Even steps through the sorted rows give a fair sample that ignores the sheet's order.
  for (const row of valueOrder) {
    const label = labels[row];
    if (points[label].length * sizes[label] > seen[label]++ * quotas[label]) continue;
    const at = row * data.columns;
    points[label].push([data.values[at + x], y === null ? label + 1 : data.values[at + y]]);
  }
  return { x, y, points };
}

/** The two columns in which the centres lie farthest apart, in the sheet's order. */
function mostTellingColumns(fit: ScaledFit): number[] {
  const between = variationBetween(fit);
  return [...between.keys()]
    .sort((a, b) => between[b] - between[a])
    .slice(0, 2)
    .sort((a, b) => a - b);
}
