import type { RunResult } from "../../analysis/analyze";
import type { Dot, Scatter, ScatterAxis } from "../../analysis/describe/scatter";
import { extent, sum } from "../../common/numbers";
import { count, grouped } from "../../common/wording";
import { distanceOf } from "../../engine/geometry/metric";
import type { Axis, Point, ScatterChart, ScatterSeries } from "../plan/chart";
import {
  centroidMarker,
  clusterMarker,
  MOST_DRAWN_CLUSTERS,
  MOST_IN_LEGEND,
  noiseMarker,
} from "../style/palette";
import { NOISE_TITLE, shortClusterTitle } from "../text/cluster-title";
import { axisFor, clusterAxis } from "./axis";

/** Among more points than this, full-size markers hide each other. */
const CROWDED = 500;

/** `x` and `y` are places among the scatter's axes. */
export function scatterChart(result: RunResult, [x, y]: [number, number] = [0, 1]): ScatterChart {
  const { analysis } = result;
  const isMap = distanceOf(analysis.model.metric).isGeographic ?? false;
  const scatter = isMap ? acrossDateLine(result.scatter) : result.scatter;
  // Noise takes a series too.
  const k = Math.min(analysis.k, MOST_DRAWN_CLUSTERS - (analysis.noiseRows ? 1 : 0));
  const dots = scatter.dots.filter(
    ({ cluster, at }) => cluster <= k && !Number.isNaN(at[x] + at[y]),
  );
  const pointAt = (at: number[]): Point => [at[x], at[y]];
  const size = dots.length > CROWDED ? 4 : 6;
  const clusters = Array.from({ length: k + 1 }, (_, cluster): ScatterSeries => {
    const own = dots.filter((dot) => dot.cluster === cluster);
    return {
      name: cluster ? shortClusterTitle(analysis.names, cluster - 1) : NOISE_TITLE,
      points: own.map(({ at }) => pointAt(at)),
      labels: own.map((dot) => dot.label),
      marker: cluster ? clusterMarker(cluster, size) : noiseMarker(size),
    };
  });
  const centroids = scatter.centroids.slice(0, k).filter((_, label) => analysis.sizes[label] > 0);

  const axis = (place: number): Axis => {
    const { title, numberFormat, kind } = scatter.axes[place];
    const values = [...dots.map(({ at }) => at), ...centroids].map((at) => at[place]);
    return kind === "cluster" ? clusterAxis(k) : axisFor(title, values, numberFormat);
  };
  return {
    kind: "scatter",
    title: titleOf(result, k, dots, [scatter.axes[x], scatter.axes[y]]),
    hasLegend: k <= MOST_IN_LEGEND,
    xAxis: axis(x),
    yAxis: axis(y),
    // Noise comes first and the centroids last, so that they are drawn on top.
    series: [
      ...clusters.filter(({ points }) => points.length > 0),
      {
        name: "Centroids",
        points: centroids.map(pointAt),
        marker: centroidMarker(analysis.k, isMap),
      },
    ],
  };
}

/** Says what the chart leaves out. */
function titleOf(
  { analysis: { k, sizes, noiseRows = 0 } }: RunResult,
  drawn: number,
  dots: readonly Dot[],
  [across, up]: readonly ScatterAxis[],
): string {
  const rows = sum(sizes) + noiseRows;
  const share = across.share === undefined || up.share === undefined ? 1 : across.share + up.share;
  const percent = Math.round(100 * share);
  const limits = [
    dots.length < rows && `${grouped(dots.length)} of ${count(rows, "row")}`,
    percent > 0 && percent < 100 && `${percent}% of the detail`,
  ].filter(Boolean);
  const subject = k > drawn ? `The first ${drawn} clusters` : "The clusters";
  return limits.length > 0 ? `${subject} (${limits.join("; ")})` : subject;
}

/** Unless the map becomes this much narrower, the longitudes are better left as they are. */
const WORTH_MOVING = 0.8;

/** Places on both sides of the date line are drawn side by side. The longitude is the first axis. */
function acrossDateLine(scatter: Scatter): Scatter {
  const longitudes = scatter.dots.map(({ at }) => at[0]);
  const isMostlyWest = 2 * longitudes.filter((degrees) => degrees < 0).length > longitudes.length;
  const moved = (degrees: number): number => {
    if (isMostlyWest) return degrees > 0 ? degrees - 360 : degrees;
    return degrees < 0 ? degrees + 360 : degrees;
  };
  if (spanOf(longitudes.map(moved)) >= WORTH_MOVING * spanOf(longitudes)) return scatter;

  const [longitude, ...others] = scatter.axes;
  const place = ([degrees, ...rest]: number[]): number[] => [moved(degrees), ...rest];
  return {
    axes: [{ ...longitude, title: `${longitude.title}, on past the date line` }, ...others],
    dots: scatter.dots.map((dot) => ({ ...dot, at: place(dot.at) })),
    centroids: scatter.centroids.map(place),
  };
}

function spanOf(values: readonly number[]): number {
  const { lowest, highest } = extent(values);
  return highest - lowest;
}
