import { columnOf, pickRows, type Matrix } from "../../common/matrix";
import { sum } from "../../common/numbers";
import { project, type Components } from "../../engine/data/principal-components";
import { keptLabels, type Table } from "../../table/read-table";
import { withGapsFilled } from "../../table/scaling/scaling";
import { spreadsOf } from "../../table/scaling/spread";
import { unscaledLabels, type ScaledFit } from "../fit";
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
}

export interface Dot {
  label: string;
  /** From 1. */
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

export function scatterOf(
  fit: ScaledFit,
  table: Table,
  components: Components,
  contrasts: Contrasts,
): Scatter {
  const labels = keptLabels(table);
  const rows = drawnRows(fit, labels);
  const clusters = rows.map((row) => fit.clustering.labels[fit.points.pointOf[row]] + 1);
  const columns = columnDimensions(fit, table, rows, contrasts);
  const byCluster: Dimension = {
    axis: { title: "Cluster", numberFormat: "General", kind: "cluster" },
    ofRows: clusters,
    ofCentroids: fit.summary.sizes.map((_, label) => label + 1),
  };
  const dimensions = [
    ...(columns.length > 2 ? componentDimensions(fit, components, rows) : []),
    // Places are drawn as on a map, with the longitude across.
    ...(fit.metric.latitudeAt === 0 ? [...columns].reverse() : columns),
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
function drawnRows(fit: ScaledFit, labels: readonly string[]): number[] {
  const { counts, pointOf } = fit.unscaled;
  const { sizes } = fit.summary;
  const share = Math.min(MOST_DOTS / pointOf.length, 1);
  const fewest = Math.min(FEWEST_PER_CLUSTER, Math.ceil(MOST_DOTS / sizes.length));
  const rates = sizes.map(
    (size) => Math.min(Math.max(Math.round(size * share), fewest), size) / size,
  );

  const seen = sizes.map(() => 0);
  const drawn = new Map<number, { copies: number; rows: number[] }>();
  unscaledLabels(fit, fit.clustering).forEach((label, point) => {
    const before = Math.round(seen[label] * rates[label]);
    seen[label] += counts[point];
    const copies = Math.round(seen[label] * rates[label]) - before;
    if (copies > 0) drawn.set(point, { copies, rows: [] });
  });
  pointOf.forEach((point, row) => drawn.get(point)?.rows.push(row));
  return [...drawn.values()].flatMap(({ copies, rows }) =>
    rows.sort((a, b) => (labels[a] < labels[b] ? -1 : 1)).slice(0, copies),
  );
}

function componentDimensions(
  fit: ScaledFit,
  components: Components,
  rows: readonly number[],
): Dimension[] {
  const { points, clustering } = fit;
  const sample = viewedPoints(fit);
  const whole = sum(spreadsOf(sample).map(({ variation }) => variation));
  const data = project(sample.data, components, 2);
  const dots = pickRows(
    data,
    rows.map((row) => points.pointOf[row]),
  );
  const centroids = project(viewed(fit, clustering.centres), components, 2);
  return spreadsOf({ ...sample, data }).map(({ variation }, j) => {
    const percent = Math.round((100 * variation) / whole) || 0;
    const title = `Component ${j + 1} (${percent}% of variance)`;
    return {
      axis: { title, numberFormat: "General", kind: "component" },
      ofRows: valuesIn(dots, j),
      ofCentroids: valuesIn(centroids, j),
    };
  });
}

/** Those that separate the clusters best, in the sheet's order. */
function columnDimensions(
  fit: ScaledFit,
  table: Table,
  rows: readonly number[],
  { asClustered }: Contrasts,
): Dimension[] {
  const dots = withGapsFilled(pickRows(table.matrix, rows), fit.scaling);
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
