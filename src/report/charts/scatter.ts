import type { Findings } from "../../analysis/analyze";
import type { Dot } from "../../analysis/describe/scatter";
import { sum } from "../../common/numbers";
import { count, grouped } from "../../common/wording";
import type { Axis, Point, ScatterChart, ScatterSeries } from "../plan/chart";
import { shortClusterTitle } from "../text/cluster-title";
import {
  centroidMarker,
  clusterMarker,
  MOST_DRAWN_CLUSTERS,
  MOST_IN_LEGEND,
} from "../style/palette";
import { axisFor, clusterAxis } from "./axis";
import { acrossDateLine } from "./date-line";

/** Among more points than this, full-size markers hide each other. */
const CROWDED = 500;

/** `x` and `y` are places among the scatter's axes. */
export function scatterChart(findings: Findings, [x, y]: [number, number] = [0, 1]): ScatterChart {
  const { analysis } = findings;
  const isMap = analysis.model.metric === "haversine";
  const scatter = isMap ? acrossDateLine(findings.scatter) : findings.scatter;
  const k = Math.min(analysis.k, MOST_DRAWN_CLUSTERS);
  const dots = scatter.dots.filter(
    ({ cluster, at }) => cluster <= k && !Number.isNaN(at[x] + at[y]),
  );
  const pointAt = (at: number[]): Point => [at[x], at[y]];
  const clusters = Array.from({ length: k }, (_, label): ScatterSeries => {
    const own = dots.filter(({ cluster }) => cluster === label + 1);
    return {
      name: shortClusterTitle(analysis.names, label),
      points: own.map(({ at }) => pointAt(at)),
      labels: own.map((dot) => dot.label),
      marker: clusterMarker(label + 1, dots.length > CROWDED ? 4 : 6),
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
    title: titleOf(findings, dots),
    hasLegend: k <= MOST_IN_LEGEND,
    xAxis: axis(x),
    yAxis: axis(y),
    // The centroids come last, so that they are drawn on top.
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
function titleOf({ analysis: { k, sizes } }: Findings, dots: readonly Dot[]): string {
  const rows = sum(sizes);
  return [
    k > MOST_DRAWN_CLUSTERS ? `The first ${MOST_DRAWN_CLUSTERS} clusters` : "The clusters",
    dots.length < rows ? ` (${grouped(dots.length)} of ${count(rows, "row")})` : "",
  ].join("");
}
