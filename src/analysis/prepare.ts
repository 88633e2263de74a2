import { LARGEST_VALUE, type Matrix } from "../common/matrix";
import { Refusal } from "../common/refusal";
import { count, quote } from "../common/wording";
import type { Geometry } from "../engine/geometry/geometry";
import { geometryFor, type Metric } from "../engine/geometry/metric";
import type { Numbering } from "../engine/numbering";
import { pointsOf, type Points } from "../engine/data/points";
import {
  changesNothing,
  fitScaling,
  profileOf,
  toScaledUnits,
  type Scaling,
  type Treatment,
} from "../table/scaling/scaling";
import { unitWeightOf, type Sample } from "../table/scaling/spread";
import { metricOf, requireDegrees } from "./metric-of";
import type { Settings } from "./options";
import { requireTreeSize } from "./recipe";
import { followsTable } from "./start-of";

export interface Numbers {
  matrix: Matrix;
  treatments: readonly Treatment[];
  weights: Float64Array | undefined;
  loads: Float64Array | undefined;
}

/** A table's numbers, ready for the engine. */
export interface Prepared {
  /** In scaled units. */
  points: Points;
  /** In the data's own units. */
  unscaled: Points;
  unitWeight: number;
  scaling: Scaling;
  metric: Metric;
  geometry: Geometry;
  /** For each of the points. */
  loads?: Float64Array;
  /** In place of numbering the clusters by size. */
  numbering?: Numbering;
}

/** Names a value of the matrix for a message. */
export type CellNamer = (row: number, column: number) => string;

export function prepare(numbers: Numbers, settings: Settings, nameCell: CellNamer): Prepared {
  const { matrix, weights } = numbers;
  const { scale, missing, method } = settings;
  const { metric, treatments } = metricOf(numbers.treatments, settings);
  requireTreeSize(matrix.rows, settings);
  requireDegrees(matrix, metric, nameCell);
  requireLogarithms(matrix, treatments, nameCell);
  if (scale === "rows") requireProfile(treatments);
  const unscaled = pointsOf(matrix, weights);
  const unitWeight = unitWeightOf(weights);
  const scaling = fitScaling(
    () => sampleOf(unscaled, unitWeight),
    treatments,
    scale,
    missing === "mean",
  );
  const points = changesNothing(scaling)
    ? unscaled
    : unscaled.movedTo(requireInRange(toScaledUnits(unscaled.data, scaling), scaling));
  const geometry = geometryFor(points, metric, missing === "partial");
  const pooled = { points, unscaled, unitWeight, scaling, metric, geometry };
  const partsEqualRows =
    method === "balanced" || method === "hierarchical" || followsTable(settings);
  return partsEqualRows ? withRowsApart(pooled, numbers) : pooled;
}

function withRowsApart(pooled: Prepared, { weights, loads }: Numbers): Prepared {
  const points = pooled.points.apart(weights, loads);
  const ofPoints = loads && new Float64Array(loads.length);
  if (ofPoints) loads.forEach((load, row) => (ofPoints[points.pointOf[row]] = load));
  return { ...pooled, points, unscaled: pooled.unscaled.apart(weights, loads), loads: ofPoints };
}

export function sampleOf({ data, weights }: Points, unitWeight: number): Sample {
  return { data, weights, unitWeight };
}

export function requireLogarithms(
  { values, rows, columns }: Matrix,
  treatments: readonly Treatment[],
  nameCell: CellNamer,
): void {
  treatments.forEach(({ log, name }, j) => {
    for (let row = 0; log && row < rows; row++) {
      if (!(values[row * columns + j] <= -1)) continue;
      throw new Refusal(
        `${nameCell(row, j)} is ${values[row * columns + j]}, but log needs values above -1. ` +
          `Correct it, or leave ${quote(name)} out of log.`,
      );
    }
  });
}

function requireProfile(treatments: readonly Treatment[]): void {
  const { length } = profileOf(treatments);
  if (length >= 2) return;
  throw new Refusal(
    `scale is rows, which compares the numbers within a row, but the data has ` +
      `${count(length, "column")} of numbers. Use more columns, or another scale.`,
  );
}

/** Dividing by a tiny spread can carry a modest value past what a distance can hold. */
function requireInRange(scaled: Matrix, { columns }: Scaling): Matrix {
  const at = scaled.values.findIndex((value) => Math.abs(value) > LARGEST_VALUE);
  if (at < 0) return scaled;
  throw new Refusal(
    `Once scaled and weighted, ${quote(columns[at % columns.length].name)} holds values that are ` +
      "too large to cluster (over 1E+140). Correct its extreme values, or choose another scale.",
  );
}
