import { hasGaps, LARGEST_VALUE, type Matrix } from "../../common/matrix";
import { orInPane, Refusal, say, type MessageParts } from "../../common/message";
import { count, quote, series } from "../../common/wording";
import { pointsOf } from "../../engine/data/points";
import type { DistanceFunction } from "../../engine/distances/by-definition";
import { distanceOf, geometryFor, type Metric } from "../../engine/geometry/metric";
import { algorithmOf } from "../../engine/refine/algorithms";
import { startOf } from "../../engine/starts/starts";
import { coordinateNamedTwice, latitudePlace } from "../../table/columns/coordinates";
import type { Pins } from "../../table/pins";
import {
  changesNothing,
  fitScaling,
  placesOfNumbers,
  toScaledUnits,
  type ColumnTransform,
  type Scaling,
} from "../../table/scaling/scaling";
import { unitWeightOf } from "../../table/scaling/spread";
import { nameOfChoice } from "../options/applicability";
import { methodOf, type Settings } from "../options/options";
import { sampleOf, type CellNamer, type Prepared } from "./prepared";

export interface Numbers {
  matrix: Matrix;
  transforms: readonly ColumnTransform[];
  weights: Float64Array | undefined;
  loads: Float64Array | undefined;
  pins?: Pins;
}

/** With `fitted`, the rows are scaled as others were. */
export function prepare(
  numbers: Numbers,
  settings: Settings,
  nameCell: CellNamer,
  fitted?: Scaling,
): Prepared {
  const { matrix, weights } = numbers;
  const [{ scale, missing }, method] = [settings, methodOf(settings)];
  const { metric, transforms } = metricOf(numbers.transforms, settings);
  method.requireRows?.(matrix.rows, settings);
  requireDegrees(matrix, metric, nameCell);
  requireLogarithms(matrix, transforms, nameCell);
  if (scale === "rows") requireProfile(transforms);
  const unscaled = pointsOf(matrix, weights);
  const unitWeight = unitWeightOf(weights);
  const scaling =
    fitted ??
    fitScaling(() => sampleOf(unscaled, unitWeight), transforms, scale, missing === "mean");
  const points = changesNothing(scaling)
    ? unscaled
    : unscaled.movedTo(requireInRange(toScaledUnits(unscaled.data, scaling), scaling));
  const geometry = geometryFor(points, metric, missing === "partial");
  const [{ rows }, distance] = [matrix, distanceOf(metric.kind)];
  const pooled = { points, unscaled, rows, unitWeight, scaling, metric, distance, geometry };
  const free =
    method.partsEqualRows || followsTable(settings) ? withRowsApart(pooled, numbers) : pooled;
  const { pins } = numbers;
  return pins ? { ...withRowsApart(pooled, numbers, pins.codes), pinning: { pins, free } } : free;
}

function withRowsApart(pooled: Prepared, { weights, loads }: Numbers, pins?: Int32Array): Prepared {
  const points = pooled.points.apart(weights, loads, pins);
  const ofPoints = loads && new Float64Array(loads.length);
  if (ofPoints) loads.forEach((load, row) => (ofPoints[points.pointOf[row]] = load));
  return {
    ...pooled,
    points,
    unscaled: pooled.unscaled.apart(weights, loads, pins),
    loads: ofPoints,
  };
}

export function requireLogarithms(
  { values, rows, columns }: Matrix,
  transforms: readonly ColumnTransform[],
  nameCell: CellNamer,
): void {
  transforms.forEach(({ log, name }, j) => {
    for (let row = 0; log === true && row < rows; row++) {
      if (!(values[row * columns + j] <= -1)) continue;
      const remedy = orInPane(
        say`leave ${quote(name)} out of {log}. {signedLog} takes any value`,
        `switch that off for ${quote(name)}`,
      );
      throw new Refusal(
        say`${nameCell(row, j)} is ${values[row * columns + j]}, but {log} needs values above -1.
        Correct it, or ${remedy}.`,
      );
    }
  });
}

function requireProfile(transforms: readonly ColumnTransform[]): void {
  const { length } = placesOfNumbers(transforms);
  if (length >= 2) return;
  throw new Refusal(
    say`{scale is rows}, which compares the numbers within a row, but the data has
    ${count(length, "column")} of numbers. Use more columns, or another {scale}.`,
  );
}

/** Dividing by a tiny spread can carry a modest value past what a distance can hold. */
function requireInRange(scaled: Matrix, { columns }: Scaling): Matrix {
  const at = scaled.values.findIndex((value) => Math.abs(value) > LARGEST_VALUE);
  if (at < 0) return scaled;
  throw new Refusal(
    say`Once scaled and weighted, ${quote(columns[at % columns.length].name)} holds values that are
    too large to cluster (over 1E+140). Correct its extreme values, or choose another {scale}.`,
  );
}

const DEGREES = { latitude: [-90, 90], longitude: [-180, 360] };

/** Only the Euclidean distance weighs columns by scaling them; any other takes the weights over. */
function metricOf(
  transforms: readonly ColumnTransform[],
  settings: Settings,
): { metric: Metric; transforms: readonly ColumnTransform[] } {
  const { metric: kind } = settings;
  requireColumns(transforms, kind);
  const metric: Metric = {
    kind: typeof kind === "function" ? checkedDistance(kind) : kind,
    usesMedians: methodOf(settings).usesMedians,
    ...(distanceOf(kind).isGeographic && {
      latitudeAt: latitudePlace(transforms.map(({ name }) => name)),
    }),
  };
  const weights = transforms.map(({ weight = 1 }) => weight);
  if (weights.every((weight) => weight === 1)) return { metric, transforms };
  if (distanceOf(kind).isEuclidean)
    return { metric: { ...metric, scaledWeights: weights }, transforms };
  return {
    metric: { ...metric, columnWeights: weights },
    transforms: transforms.map(({ weight: _takenOver, ...rest }) => rest),
  };
}

export function requireDegrees(
  matrix: Matrix,
  { kind, latitudeAt }: Metric,
  nameCell: (row: number, column: number) => string | MessageParts,
): void {
  if (!distanceOf(kind).isGeographic) return;
  const name = nameOfChoice(kind);
  if (hasGaps(matrix)) {
    throw new Refusal(
      say`{metric is ${name}}, but a place needs both of its coordinates. Set {missing to skip}.`,
    );
  }
  matrix.values.forEach((value, at) => {
    const coordinate = at % 2 === latitudeAt ? "latitude" : "longitude";
    const [least, most] = DEGREES[coordinate];
    if (value >= least && value <= most) return;
    throw new Refusal(
      say`${nameCell(at >> 1, at % 2)} is ${value}, but under {metric:${name}} a ${coordinate} must be from
      ${least} to ${most} degrees. Check that latitude and longitude are not swapped; for other units,
      set {metric to euclidean}.`,
    );
  });
}

function requireColumns(transforms: readonly ColumnTransform[], kind: Settings["metric"]): void {
  const { isGeographic, shape } = distanceOf(kind);
  const names = transforms.map(({ name }) => name);
  const { length } = transforms.filter(({ weight }) => weight !== 0);
  const [stated, has] = [say`{metric is ${nameOfChoice(kind)}}`, count(length, "column")];
  if (isGeographic && length !== 2) {
    throw new Refusal(
      say`${stated}, which needs a latitude and a longitude, but the data has ${has} to cluster on.
      Head them Latitude and Longitude, or ${orInPane(say`name the two in {columns}`, say`give only those two {columns}`)}.`,
    );
  }
  const twice = isGeographic && coordinateNamedTwice(names);
  if (twice) {
    throw new Refusal(
      say`${stated}, but ${series(names.map(quote), "and")} are both headed as a ${twice}.
      ${orInPane(say`Name a latitude and a longitude in {columns}`, say`Give a latitude and a longitude {columns}`)}.`,
    );
  }
  if (shape && length < 2) {
    throw new Refusal(
      say`${stated}, which compares the numbers within a row, but the data has ${has} to cluster on.
      Use more columns, or another {metric}.`,
    );
  }
}

function checkedDistance(distance: DistanceFunction): DistanceFunction {
  return (a, b) => {
    const result = distance(a, b);
    if (typeof result === "number" && result >= 0 && result < Infinity) return result;
    throw new Refusal(
      say`{metric} is a function, and gave ${quote(result)} for ${quote(a)} and ${quote(b)}.
      It must return a number of 0 or more.`,
    );
  };
}

/** From a start that R can be given too, Hartigan and Wong's moves visit the rows as R does. */
export function followsTable({ algorithm, centroids, startRows, init }: Settings): boolean {
  return Boolean(
    algorithmOf(algorithm).transfersRows && (centroids ?? startRows ?? startOf(init).isPortable),
  );
}
