import type { Analysis, RunResult } from "../../analysis/analyze";
import { columnLabels } from "../../analysis/describe/names/cluster-names";
import { seesShapes } from "../../analysis/describe/view";
import { count, shortenInMiddle } from "../../common/wording";
import type { Axis, CategoryChart } from "../plan/chart";
import { formatFor, WHOLE, WHOLE_PERCENT } from "../style/number-formats";
import {
  BAR_COLOURS,
  clusterColour,
  clusterMarker,
  MOST_IN_LEGEND,
  noMarker,
} from "../style/palette";
import { balancesLoad } from "../tables/clusters";
import { shortClusterTitle } from "../text/cluster-title";
import { shapeUnits } from "../text/metric-words";
import { rowNoun, rowsHeading } from "../text/row-noun";
import { axisFor, roundStep } from "./axis";

const MOST_BARS = 16;
const LABEL_ROOM = 1.7;
const MOST_PAIRS = 10;
const LONGEST_VALUE = 30;
/** With more points than `mostPoints`, no line can be followed through the others. */
const PROFILE = { mostColumns: 40, mostPoints: 240, longestColumn: 20, markersUpTo: 20 };

/** Of what was balanced, or else of the rows. */
export function sizesChart({ analysis, loadName }: RunResult): CategoryChart {
  const { k, sizes, names, balance } = analysis;
  const loads = balancesLoad(analysis) ? balance?.totals : undefined;
  const name = loads ? shortenInMiddle(loadName ?? "Load", LONGEST_VALUE) : rowsHeading(analysis);
  const values = (loads ?? sizes).slice(0, MOST_BARS);
  const colours = values.map((_, label) => clusterColour(label + 1).fill);
  return {
    kind: "bar",
    title: k > MOST_BARS ? `${name} in the first ${MOST_BARS} clusters` : `${name} in each cluster`,
    hasLegend: false,
    categories: values.map((_, label) => shortClusterTitle(names, label)),
    // Up to 7 at least, or the steps would be parts of a row.
    valueAxis: loads ? loadAxis(values) : axisFor("", [0, 7, ...values], WHOLE),
    series: [{ name, values, marker: clusterMarker(1, 5), colours }],
  };
}

/** Loads are long numbers on bars of much the same length, so the labels get room and the ticks are few. */
function loadAxis(loads: readonly number[]): Axis {
  const max = LABEL_ROOM * Math.max(...loads) || 1;
  return { title: "", min: 0, max, step: roundStep(max / 2.5), numberFormat: formatFor(loads) };
}

/** Each cluster's share of the rows beside its share of the value; null without the latter. */
export function valueChart(analysis: Analysis): CategoryChart | null {
  const { k, names, shares, weightTotals, value, valueShares } = analysis;
  if (!value || !valueShares) return null;
  const [size, worth] = [
    weightTotals ? "weight" : `${rowNoun(analysis)}s`,
    shortenInMiddle(value.column, LONGEST_VALUE),
  ];
  const series = [
    {
      name: `Share of ${size}`,
      values: shares.slice(0, MOST_PAIRS),
      marker: noMarker(BAR_COLOURS.quiet),
    },
    {
      name: `Share of ${worth}`,
      values: valueShares.slice(0, MOST_PAIRS),
      marker: noMarker(BAR_COLOURS.strong),
    },
  ];
  return {
    kind: "bar",
    title: `Share of ${size} against share of ${worth}${k > MOST_PAIRS ? ` (the first ${MOST_PAIRS} clusters)` : ""}`,
    hasLegend: true,
    categories: series[0].values.map((_, label) => shortClusterTitle(names, label)),
    valueAxis: axisFor("", [0, ...series.flatMap(({ values }) => values)], WHOLE_PERCENT),
    series,
  };
}

/** A line for each cluster across the columns; none if there is only one of either. */
export function profileCharts({ analysis, departures, viewedCentres }: RunResult): CategoryChart[] {
  const { k, columns, names, sizes, model } = analysis;
  if (k < 2 || columns.length < 2) return [];
  const shown = drawnColumns(analysis);
  // Where rows are clustered by their shape, that is what is drawn.
  const isShape = seesShapes(model.scale, model.metric);
  const lines = names.slice(0, MOST_IN_LEGEND).map((_, label) => ({
    name: shortClusterTitle(names, label),
    values: shown.map((j) => (isShape ? viewedCentres[label][j] : (departures[j][label] ?? 0))),
    marker: clusterMarker(label + 1, shown.length > PROFILE.markersUpTo ? 3 : 6),
  }));
  const series = lines.filter((_, label) => sizes[label] > 0);
  const title = [
    k > MOST_IN_LEGEND ? `Profiles of the first ${MOST_IN_LEGEND} clusters` : "Profiles",
    shown.length < columns.length ? ` (${shown.length} of ${count(columns.length, "column")})` : "",
  ].join("");
  const units = isShape ? shapeUnits(model.metric) : "Standard deviations from the mean";
  const valueAxis = axisFor(
    units,
    series.flatMap(({ values }) => values),
    "General",
  );
  const labels = columnLabels(model.columns, PROFILE.longestColumn);
  const categories = shown.map((j) => labels[j]);
  return [{ kind: "line", title, hasLegend: true, categories, valueAxis, series }];
}

/** The places of those that separate the clusters best, in the sheet's order. */
function drawnColumns({ k, columns, profile }: Analysis): number[] {
  const lines = Math.min(k, MOST_IN_LEGEND);
  const most = Math.min(PROFILE.mostColumns, Math.floor(PROFILE.mostPoints / lines));
  const used = profile.filter(({ isUsed }) => isUsed).slice(0, most);
  return used.map(({ name }) => columns.indexOf(name)).sort((a, b) => a - b);
}
