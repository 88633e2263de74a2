import { hasGaps, type Matrix } from "../common/matrix";
import { Refusal } from "../common/refusal";
import { count, quote, series } from "../common/wording";
import type { DistanceFunction } from "../engine/distances/by-definition";
import { isEuclidean, shapeMetric, type Metric } from "../engine/geometry/metric";
import { coordinateNamedTwice, latitudePlace } from "../table/columns/coordinates";
import type { Treatment } from "../table/scaling/scaling";
import type { Settings } from "./options";
import type { CellNamer } from "./prepare";

const DEGREES = { latitude: [-90, 90], longitude: [-180, 360] };

/** Only the Euclidean distance weighs columns by scaling them; any other takes the weights over. */
export function metricOf(
  treatments: readonly Treatment[],
  { metric: kind, method }: Pick<Settings, "metric" | "method">,
): { metric: Metric; treatments: readonly Treatment[] } {
  requireColumns(treatments, kind);
  const metric: Metric = {
    kind: typeof kind === "function" ? checkedDistance(kind) : kind,
    usesMedians: method === "kmedians",
    ...(kind === "haversine" && { latitudeAt: latitudePlace(treatments.map(({ name }) => name)) }),
  };
  const weights = treatments.map(({ weight = 1 }) => weight);
  if (weights.every((weight) => weight === 1)) return { metric, treatments };
  if (isEuclidean(kind)) return { metric: { ...metric, scaledWeights: weights }, treatments };
  return {
    metric: { ...metric, columnWeights: weights },
    treatments: treatments.map(({ weight: _takenOver, ...rest }) => rest),
  };
}

export function requireDegrees(
  matrix: Matrix,
  { kind, latitudeAt }: Metric,
  nameCell: CellNamer,
): void {
  if (kind !== "haversine") return;
  if (hasGaps(matrix))
    throw new Refusal(
      "metric is haversine, but a place needs both of its coordinates. Set missing to skip.",
    );
  matrix.values.forEach((value, at) => {
    const name = at % 2 === latitudeAt ? "latitude" : "longitude";
    const [least, most] = DEGREES[name];
    if (value >= least && value <= most) return;
    throw new Refusal(
      `${nameCell(at >> 1, at % 2)} is ${value}, but under haversine a ${name} must be from ${least} to ${most} ` +
        "degrees. Check that latitude and longitude are not swapped; for other units, set metric to euclidean.",
    );
  });
}

function requireColumns(treatments: readonly Treatment[], kind: Settings["metric"]): void {
  const { length } = treatments.filter(({ weight }) => weight !== 0);
  const has = `the data has ${count(length, "column")} to cluster on`;
  if (kind === "haversine" && length !== 2) {
    throw new Refusal(
      `metric is haversine, which needs a latitude and a longitude, but ${has}. ` +
        "Head them Latitude and Longitude, or name the two in columns.",
    );
  }
  const twice = kind === "haversine" && coordinateNamedTwice(treatments.map(({ name }) => name));
  if (twice) {
    throw new Refusal(
      `metric is haversine, but ${series(
        treatments.map(({ name }) => quote(name)),
        "and",
      )} are both headed as a ${twice}. ` + "Name a latitude and a longitude in columns.",
    );
  }
  if (shapeMetric(kind) && length < 2) {
    throw new Refusal(
      `metric is ${String(kind)}, which compares the numbers within a row, but ${has}. ` +
        "Use more columns, or another metric.",
    );
  }
}

function checkedDistance(distance: DistanceFunction): DistanceFunction {
  return (a, b) => {
    const result = distance(a, b);
    if (typeof result === "number" && result >= 0 && result < Infinity) return result;
    throw new Refusal(
      `metric is a function, and gave ${quote(result)} for ${quote(a)} and ${quote(b)}. ` +
        "It must return a number of 0 or more.",
    );
  };
}
