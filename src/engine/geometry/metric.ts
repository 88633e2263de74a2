import { copyOut, hasGaps, type PickedRows, type WeightedRows } from "../../common/matrix";
import { overallMean } from "../data/means";
import { custom, type DistanceFunction } from "../distances/by-definition";
import type { Distance } from "../distances/distance";
import { DISTANCES, type DistanceName } from "../distances/distances";
import type { Geometry } from "./geometry";
import { medianCentres } from "./medians";

/** A geometry as plain data, which can go to another thread unless it holds a function. */
export interface Metric {
  kind: DistanceName | DistanceFunction;
  /** Never for the Euclidean ones, whose columns are weighted by scaling them. */
  columnWeights?: readonly number[];
  /** Only for the Euclidean ones: the weights that the scaling has put into the values. */
  scaledWeights?: readonly number[];
  /** Of places: which of the two columns is the latitude. */
  latitudeAt?: number;
  /** Whatever the distance's own centre is. */
  usesMedians?: boolean;
}

export const EUCLIDEAN: Metric = { kind: "euclidean" };

/** What a model says for a program's own function, of which it keeps nothing else. */
export const CUSTOM = "custom";

export function distanceOf(kind: Metric["kind"] | typeof CUSTOM): Distance {
  if (kind === CUSTOM) return custom(() => NaN);
  return typeof kind === "function" ? custom(kind) : DISTANCES[kind];
}

export function geometryFor(picked: PickedRows, metric: Metric, mayHaveGaps = true): Geometry {
  const rows = mayHaveGaps && hasGaps(picked.source) ? copyOut(picked) : undefined;
  const withGaps = rows && hasGaps(rows.data) ? rows : undefined;
  const own = ownGeometry(metric, picked.source.columns, withGaps !== undefined);
  const geometry =
    metric.usesMedians && !distanceOf(metric.kind).hasMedianCentres
      ? { ...own, centres: medianCentres(), hasExactCentres: false, isEuclidean: false }
      : own;
  return withGaps ? withWholeCentres(geometry, withGaps) : geometry;
}

function ownGeometry(metric: Metric, columns: number, hasGaps: boolean): Geometry {
  const { kind, scaledWeights, columnWeights = scaledWeights, latitudeAt = 0 } = metric;
  const weights = Float64Array.from({ length: columns }, (_, j) => columnWeights?.[j] ?? 1);
  return distanceOf(kind).geometry(weights, hasGaps, latitudeAt);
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
