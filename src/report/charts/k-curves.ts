import type { KChoice } from "../../analysis/fit/k-choice";
import { CRITERIA, type Criterion, type KScores } from "../../analysis/quality/criteria";
import type { Marker, Point, ScatterChart, ScatterSeries } from "../plan/chart";
import { roughFormat, SCIENTIFIC, shownText } from "../style/number-formats";
import { clusterMarker } from "../style/palette";
import { ANY_OBJECTIVE } from "../text/metric-words";
import { axisFor, wholeAxis } from "./axis";

const POINT = clusterMarker(1, 6);
const ADVISED: Marker = { shape: "diamond", size: 12, fill: "#D55E00", outline: "#000000" };
const PICKED: Marker = { shape: "circle", size: 20, fill: "#0078D433", outline: "#0078D4" };

export interface Comparison extends Pick<KChoice, "chooseBy"> {
  scores: readonly KScores[];
  /** All that will be tried, so that the axis stands still while the curves fill in. */
  ks?: readonly number[];
  /** The advice, once there is any. */
  k?: number;
  /** Ringed in the pane. */
  picked?: number;
  /** What the elbow's axis is called, where the metric is known. */
  objective?: string;
}

/** The elbow, the silhouette, and the score that gives the advice if it is another. */
export function kCurves(comparison: Comparison): ScatterChart[] {
  const criteria = new Set<Criterion>(["elbow", "silhouette", comparison.chooseBy]);
  return [...criteria]
    .map((criterion) => curveOf(comparison, criterion))
    .filter(({ series }) => series.length > 0);
}

function curveOf(comparison: Comparison, criterion: Criterion): ScatterChart {
  const { title, score, axis = comparison.objective ?? ANY_OBJECTIVE } = CRITERIA[criterion].curve;
  const { scores, ks = scores.map(({ k }) => k), k: advised, picked } = comparison;
  const all = scores.flatMap((one): Point[] => {
    const value = one[score];
    return typeof value === "number" ? [[one.k, value]] : [];
  });
  const values = all.map(([, value]) => value);
  const labelled = (points: Point[]): Pick<ScatterSeries, "points" | "labels"> => ({
    points,
    labels: points.map(([k, value]) => `k = ${k}: ${shownText(value, roughFormat(values))}`),
  });
  const at = (wanted?: number): Point[] => all.filter(([k]) => k === wanted);
  return {
    kind: "scatter",
    title,
    hasLegend: true,
    xAxis: wholeAxis("Number of clusters (k)", ks),
    yAxis: axisFor(axis, values, roughFormat(values) === SCIENTIFIC ? "0.0E+00" : "General"),
    series: [
      { name: axis, ...labelled(all), marker: POINT, line: POINT.fill },
      { name: "Your choice", ...labelled(at(picked)), marker: PICKED },
      { name: `Advice: k = ${advised}`, ...labelled(at(advised)), marker: ADVISED },
    ].filter(({ points }) => points.length > 0),
  };
}
