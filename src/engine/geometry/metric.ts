import { copyOut, hasGaps, type PickedRows, type WeightedRows } from "../../common/matrix";
import { overallMean } from "../data/means";
import { custom, tanimoto, type DistanceFunction } from "../distances/by-definition";
import { cityBlock } from "../distances/city-block";
import { euclidean, squaredEuclidean } from "./euclidean";
import type { Geometry } from "./geometry";
import { haversine } from "../distances/haversine";
import { medianCentres } from "./medians";
import { partialEuclidean } from "./partial-euclidean";
import { shapeGeometry, type ShapeMetric } from "./shapes";

export const METRICS = [
  "euclidean",
  "sqeuclidean",
  "cityblock",
  "cosine",
  "abs-cosine",
  "pearson",
  "abs-pearson",
  "spearman",
  "kendall",
  "angle",
  "tanimoto",
  "haversine",
] as const;
export type MetricName = (typeof METRICS)[number];

/** A geometry as plain data, which can go to another thread unless it holds a function. */
export interface Metric {
  kind: MetricName | DistanceFunction;
  /** Never for the Euclidean ones, whose columns are weighted by scaling them. */
  columnWeights?: readonly number[];
  /** Only for the Euclidean ones: the weights that the scaling has put into the values. */
  scaledWeights?: readonly number[];
  /** Under haversine, which of the two columns is the latitude. */
  latitudeAt?: number;
  /** Whatever the distance's own centre is. */
  usesMedians?: boolean;
}

export const EUCLIDEAN: Metric = { kind: "euclidean" };

const SHAPES = {
  cosine: { shape: "proportions", measure: "cosine" },
  "abs-cosine": { shape: "proportions", measure: "absolute" },
  angle: { shape: "proportions", measure: "angle" },
  pearson: { shape: "deviations", measure: "cosine" },
  "abs-pearson": { shape: "deviations", measure: "absolute" },
  spearman: { shape: "ranks", measure: "cosine" },
  kendall: { shape: "ranks", measure: "tau" },
} satisfies Partial<Record<MetricName, ShapeMetric>>;

export function isEuclidean(kind: unknown): boolean {
  return kind === "euclidean" || kind === "sqeuclidean";
}

/** Undefined for a distance that sees more than the rows' shapes. */
export function shapeMetric(kind: unknown): ShapeMetric | undefined {
  return (SHAPES as Record<string, ShapeMetric | undefined>)[String(kind)];
}

export function geometryFor(picked: PickedRows, metric: Metric, mayHaveGaps = true): Geometry {
  const rows = mayHaveGaps && hasGaps(picked.source) ? copyOut(picked) : undefined;
  const withGaps = rows && hasGaps(rows.data) ? rows : undefined;
  const own = ownGeometry(metric, picked.source.columns, withGaps !== undefined);
  const geometry =
    metric.usesMedians && metric.kind !== "cityblock"
      ? { ...own, centres: medianCentres(), hasExactCentres: false, isEuclidean: false }
      : own;
  return withGaps ? withWholeCentres(geometry, withGaps) : geometry;
}

function ownGeometry(metric: Metric, columns: number, hasGaps: boolean): Geometry {
  const { kind, scaledWeights, columnWeights = scaledWeights, latitudeAt = 0 } = metric;
  if (typeof kind === "function") return custom(kind);
  const weights = Float64Array.from({ length: columns }, (_, j) => columnWeights?.[j] ?? 1);
  switch (kind) {
    case "euclidean":
      return hasGaps ? partialEuclidean(weights, false) : euclidean;
    case "sqeuclidean":
      return hasGaps ? partialEuclidean(weights, true) : squaredEuclidean;
    case "cityblock":
      return cityBlock(weights, hasGaps);
    case "tanimoto":
      return tanimoto(weights);
    case "haversine":
      return haversine(latitudeAt);
    default:
      return shapeGeometry(SHAPES[kind], weights, hasGaps);
  }
}

/**
 * A centre has no gaps: where its rows have no value at all it takes the column's mean, so that it
 * is not nearer to other rows for want of a coordinate.
 */
function withWholeCentres(geometry: Geometry, rows: WeightedRows): Geometry {
  const overall = overallMean(rows).values;
  const filled = (values: Float64Array): Float64Array =>
    values.map((value, at) => (Number.isNaN(value) ? overall[at % overall.length] || 0 : value));
  return {
    ...geometry,
    centres(members, labels, k, before) {
      const centres = geometry.centres(members, labels, k, before);
      return { ...centres, values: filled(centres.values) };
    },
    centreOn: (data, row) => filled(geometry.centreOn(data, row)),
  };
}
