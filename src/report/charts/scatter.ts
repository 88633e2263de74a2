import type { Analysis, RunResult } from "../../analysis/analyze";
import type { Dot, ScatterAxis } from "../../analysis/describe/scatter";
import { count, grouped } from "../../common/wording";
import type { Axis, Point, ScatterChart, ScatterSeries } from "../plan/chart";
import {
  centroidMarker,
  clusterMarker,
  MOST_DRAWN_CLUSTERS,
  MOST_IN_LEGEND,
  noiseMarker,
} from "../style/palette";
import { NOISE_TITLE, shortClusterTitle } from "../text/cluster-title";
import { rowsUsed } from "../text/row-noun";
import { axisFor, clusterAxis } from "./axis";

/** Among more points than this, full-size markers hide each other. */
const CROWDED = 500;

/** `x` and `y` are places among the scatter's axes. */
export function scatterChart(result: RunResult, [x, y]: [number, number] = [0, 1]): ScatterChart {
  const { analysis, scatter } = result;
  // Noise takes a series too.
  const k = Math.min(analysis.k, MOST_DRAWN_CLUSTERS - (analysis.noiseRows ? 1 : 0));
  const dots = scatter.dots.filter(
    ({ cluster, at }) => cluster <= k && !Number.isNaN(at[x] + at[y]),
  );
  const pointAt = (at: number[]): Point => [at[x], at[y]];
  const centroids = scatter.centroids.slice(0, k).filter((_, label) => analysis.sizes[label] > 0);

  const axis = (place: number): Axis => {
    const { title, numberFormat, kind } = scatter.axes[place];
    const values = [...dots.map(({ at }) => at), ...centroids].map((at) => at[place]);
    return kind === "cluster" ? clusterAxis(k) : axisFor(title, values, numberFormat);
  };
  return {
    kind: "scatter",
    title: titleOf(analysis, k, dots, [scatter.axes[x], scatter.axes[y]]),
    hasLegend: k <= MOST_IN_LEGEND,
    xAxis: axis(x),
    yAxis: axis(y),
    // Noise comes first and the centroids last, so that they are drawn on top.
    series: [
      ...clusterSeries(analysis.names, k, dots, pointAt),
      {
        name: "Centroids",
        points: centroids.map(pointAt),
        marker: centroidMarker(analysis.k),
      },
    ],
  };
}

/** Noise, and then each of the first `k` clusters that has a dot. */
export function clusterSeries(
  names: readonly string[],
  k: number,
  dots: readonly Dot[],
  pointAt: (at: number[]) => Point,
): ScatterSeries[] {
  const size = dots.length > CROWDED ? 4 : 6;
  return Array.from({ length: k + 1 }, (_, cluster): ScatterSeries => {
    const own = dots.filter((dot) => dot.cluster === cluster);
    return {
      name: cluster ? shortClusterTitle(names, cluster - 1) : NOISE_TITLE,
      points: own.map(({ at }) => pointAt(at)),
      labels: own.map((dot) => dot.label),
      marker: cluster ? clusterMarker(cluster, size) : noiseMarker(size),
    };
  }).filter(({ points }) => points.length > 0);
}

/** Says what the chart leaves out. */
function titleOf(
  analysis: Analysis,
  drawn: number,
  dots: readonly Dot[],
  [across, up]: readonly ScatterAxis[],
): string {
  const rows = rowsUsed(analysis);
  const share = across.share === undefined || up.share === undefined ? 1 : across.share + up.share;
  const percent = Math.round(100 * share);
  const limits = [
    dots.length < rows && `${grouped(dots.length)} of ${count(rows, "row")}`,
    percent > 0 && percent < 100 && `${percent}% of the detail`,
  ].filter(Boolean);
  const subject = analysis.k > drawn ? `The first ${drawn} clusters` : "The clusters";
  return limits.length > 0 ? `${subject} (${limits.join("; ")})` : subject;
}
