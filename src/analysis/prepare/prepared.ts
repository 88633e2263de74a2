import type { WeightedRows } from "../../common/matrix";
import { total } from "../../engine/assignment";
import type { Points } from "../../engine/data/points";
import type { Distance } from "../../engine/distances/distance";
import type { Geometry } from "../../engine/geometry/geometry";
import type { Metric } from "../../engine/geometry/metric";
import type { Pins } from "../../table/pins";
import type { Scaling } from "../../table/scaling/scaling";
import type { Sample } from "../../table/scaling/spread";

/** A table's numbers, ready for the engine. */
export interface Prepared {
  /** In scaled units. */
  points: Points;
  /** In the data's own units. */
  unscaled: Points;
  rows: number;
  unitWeight: number;
  scaling: Scaling;
  metric: Metric;
  distance: Distance;
  geometry: Geometry;
  /** For each of the points. */
  loads?: Float64Array;
  /** Only where rows are pinned: their pins, and the table as it would be with none. */
  pinning?: { pins: Pins; free: Prepared };
}

/** Names a value of the matrix for a message. */
export type CellNamer = (row: number, column: number) => string;

export function withoutPins(prepared: Prepared): Prepared {
  return prepared.pinning?.free ?? prepared;
}

export function sampleOf({ data, weights }: WeightedRows, unitWeight: number): Sample {
  return { data, weights, unitWeight };
}

/** With weights that count rows. A resample counts for as many as its table. */
export function inRows<Rows extends WeightedRows>(
  rows: Rows,
  { points, unitWeight }: Prepared,
): Rows {
  const unit = unitWeight * (total(rows.weights) / total(points.weights));
  return { ...rows, weights: rows.weights.map((weight) => weight / unit) };
}
