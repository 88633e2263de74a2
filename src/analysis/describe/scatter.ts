import { columnOf, pickRows, rowOf, type Matrix } from "../../common/matrix";
import { sum } from "../../common/numbers";
import { quote } from "../../common/wording";
import { project, type Components } from "../../engine/data/principal-components";
import { NOISE } from "../../engine/labelling";
import { keptLabels } from "../../table/read-table";
import { withGapsFilled } from "../../table/scaling/scaling";
import { spreadsOf } from "../../table/scaling/spread";
import type { Fit } from "../fit/fit";
import type { PreparedTable } from "../prepare/prepare-table";
import { subjectsOf, type Subject } from "./names/subjects";
import { outermostPoints } from "./places";
import type { Contrasts } from "./profile";
import { viewed, viewedPoints } from "./view";

/** Some or all of the rows, placed along every axis that a chart may show. */
export interface Scatter {
  /** The first two make the best picture. */
  axes: ScatterAxis[];
  dots: Dot[];
  /** k by axes. */
  centroids: number[][];
}

export interface ScatterAxis {
  title: string;
  numberFormat: string;
  /** A principal component, one of the user's columns, or the clusters' numbers beside a lone column. */
  kind: "component" | "column" | "cluster";
  /** Of a component: how much of the rows' variance lies along it. */
  share?: number;
}

export interface Dot {
  label: string;
  /** From 1; 0 for noise. */
  cluster: number;
  /** One for each axis; NaN where the value is missing. */
  at: number[];
}

/** An axis, with the coordinates on it. */
interface Dimension {
  axis: ScatterAxis;
  ofRows: number[];
  ofCentroids: number[];
}

const MOST_DOTS = 2_000;
/** So that a small cluster still shows beside a huge one. */
const FEWEST_PER_CLUSTER = 10;
const MOST_COLUMNS = 50;
/** What an upright axis has room for. */
const LONGEST_BLEND = 36;
/** Of the leading column's part in a component. */
const WORTH_NAMING = 0.5;

export function scatterOf(
  input: PreparedTable,
  fit: Fit,
  components: Components,
  contrasts: Contrasts,
): Scatter {
  const { table, prepared } = input;
  const labels = keptLabels(table);
  const rows = drawnRows(input, fit, labels);
  const clusters = rows.map((row) => fit.clustering.labels[row] + 1);
  const columns = columnDimensions(input, fit, rows, contrasts);
  const byCluster: Dimension = {
    axis: { title: "Cluster", numberFormat: "General", kind: "cluster" },
    ofRows: clusters,
    ofCentroids: fit.summary.sizes.map((_, label) => label + 1),
  };
  const dimensions = [
    ...(columns.length > 2 ? componentDimensions(input, fit, components, rows) : []),
    // Places are drawn as on a map, with the longitude across.
    ...(prepared.metric.latitudeAt === 0 ? [...columns].reverse() : columns),
    ...(columns.length === 1 ? [byCluster] : []),
  ];
  return {
    axes: dimensions.map(({ axis }) => axis),
    dots: rows.map((row, dot) => ({
      label: labels[row],
      cluster: clusters[dot],
      at: dimensions.map(({ ofRows }) => ofRows[dot]),
    })),
    centroids: fit.summary.sizes.map((_, label) =>
      dimensions.map(({ ofCentroids }) => ofCentroids[label]),
    ),
  };
}

/** Even steps through the sorted rows give a fair sample that ignores the sheet's order. */
function drawnRows(input: PreparedTable, fit: Fit, names: readonly string[]): number[] {
  const { prepared } = input;
  const { counts, pointOf } = prepared.unscaled;
  const { k, noiseRows } = fit.summary;
  // Noise is sampled as one more cluster.
  const sizes = noiseRows ? [...fit.summary.sizes, noiseRows] : fit.summary.sizes;
  const labels = fit.clustering.labels.map((label) => (label === NOISE ? k : label));
  const share = Math.min(MOST_DOTS / pointOf.length, 1);
  const fewest = Math.min(FEWEST_PER_CLUSTER, Math.ceil(MOST_DOTS / sizes.length));
  const rates = sizes.map(
    (size) => Math.min(Math.max(Math.round(size * share), fewest), size) / size,
  );

  const seen = sizes.map(() => 0);
  const drawn = new Map<number, { copies: number; rows: number[] }>();
  const pointLabels = prepared.unscaled.perPoint(labels);
  const musts = new Set(
    prepared.distance.isGeographic ? mustBeMapped(input, fit, pointLabels) : [],
  );
  pointLabels.forEach((label, point) => {
    const before = Math.round(seen[label] * rates[label]);
    seen[label] += counts[point];
    const due = Math.round(seen[label] * rates[label]) - before;
    const copies = musts.has(point) ? Math.max(due, 1) : due;
    if (copies > 0) drawn.set(point, { copies, rows: [] });
  });
  const isDrawn = new Uint8Array(counts.length);
  for (const point of drawn.keys()) isDrawn[point] = 1;
  for (let row = 0; row < pointOf.length; row++)
    if (isDrawn[pointOf[row]]) drawn.get(pointOf[row])?.rows.push(row);
  return [...drawn.values()].flatMap(({ copies, rows }) =>
    rows.sort((a, b) => (names[a] < names[b] ? -1 : 1)).slice(0, copies),
  );
}

/** The points that a planner must see, and that a sample would hide. */
function mustBeMapped(
  { table, prepared }: PreparedTable,
  fit: Fit,
  labels: ArrayLike<number>,
): number[] {
  const { pointOf } = prepared.unscaled;
  const strays = fit.summary.balance?.strays?.map((row) => pointOf[row]) ?? [];
  const pinned = pointOf.filter((_, row) => (table.pins?.codes[row] ?? -1) >= 0);
  return [
    ...outermostPoints(prepared, labels),
    ...strays,
    ...(pinned.length <= MOST_DOTS ? pinned : []),
  ];
}

function componentDimensions(
  input: PreparedTable,
  { clustering }: Fit,
  components: Components,
  rows: readonly number[],
): Dimension[] {
  const { prepared } = input;
  const subjects = subjectsOf(input);
  const sample = viewedPoints(prepared);
  const whole = sum(spreadsOf(sample).map(({ variation }) => variation));
  const data = project(sample.data, components, 2);
  const dots = pickRows(
    data,
    rows.map((row) => prepared.points.pointOf[row]),
  );
  const centroids = project(viewed(prepared, clustering.centroids), components, 2);
  return spreadsOf({ ...sample, data }).map(({ variation }, j) => {
    const title = blendTitle(rowOf(components.axes, j), subjects);
    return {
      axis: { title, numberFormat: "General", kind: "component", share: variation / whole || 0 },
      ofRows: valuesIn(dots, j),
      ofCentroids: valuesIn(centroids, j),
    };
  });
}

/** By the columns that count most in it, such as "Blend: more Income, less Age". */
function blendTitle(loadings: Float64Array, subjects: readonly Subject[]): string {
  // Rounded, so that equal parts stay in the sheet's order.
  const partOf = (j: number): number => Math.fround(Math.abs(loadings[j]));
  const places = [...loadings.keys()].sort((a, b) => partOf(b) - partOf(a));
  const phrases = places
    .slice(0, 2)
    .filter((j) => partOf(j) >= WORTH_NAMING * partOf(places[0]))
    .map((j) => {
      const { text, source, isSentence } = subjects[j];
      const what = source ? `${text}: ${source.level}` : text;
      return `${loadings[j] < 0 ? "less" : "more"} ${isSentence ? quote(what) : what}`;
    });
  const title = `Blend: ${phrases.join(", ")}`;
  return title.length <= LONGEST_BLEND ? title : `Blend: ${phrases[0]}`;
}

/** Those that separate the clusters best, in the sheet's order. */
function columnDimensions(
  { table, prepared }: PreparedTable,
  fit: Fit,
  rows: readonly number[],
  { asClustered }: Contrasts,
): Dimension[] {
  const dots = withGapsFilled(pickRows(table.matrix, rows), prepared.scaling);
  return [...asClustered.keys()]
    .sort((a, b) => asClustered[b].separation - asClustered[a].separation)
    .slice(0, MOST_COLUMNS)
    .sort((a, b) => a - b)
    .map((j) => ({
      axis: { title: table.features[j].name, numberFormat: table.numberFormats[j], kind: "column" },
      ofRows: valuesIn(dots, j),
      ofCentroids: fit.summary.centroids.map((centroid) => centroid[j]),
    }));
}

function valuesIn(data: Matrix, column: number): number[] {
  return [...columnOf(data, column)];
}
