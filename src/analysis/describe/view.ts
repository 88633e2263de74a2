// Pictures, names and the test for groups go by what the metric sees, which may be only the shapes.
import { emptyMatrix, rowOf, type Matrix } from "../../common/matrix";
import { distanceOf, type CUSTOM, type Metric } from "../../engine/geometry/metric";
import { dot } from "../../engine/geometry/shape-centres";
import type { Sample } from "../../table/scaling/spread";
import type { ClusteredTable } from "../fit/clustered-table";
import { sampleOf, type Prepared } from "../prepare/prepared";

/** Whether rows are alike when they rise and fall together, whatever their level or size. */
export function seesShapes(scale: string, metric: Metric["kind"] | typeof CUSTOM): boolean {
  return scale === "rows" || distanceOf(metric).shape !== undefined;
}

/** Points or centres. Under Pearson's distance, each row as z-scores. */
export function viewed(
  { metric, geometry }: Pick<Prepared, "metric" | "geometry">,
  data: Matrix,
): Matrix {
  const units = distanceOf(metric.kind).shape && geometry.onSphere?.(data);
  if (!units) return data;
  const view = emptyMatrix(data.rows, data.columns);
  const size = Math.sqrt(data.columns - 1);
  for (let row = 0; row < data.rows; row++) {
    for (let j = 0; j < data.columns; j++) {
      view.values[row * data.columns + j] = size * units.values[row * units.columns + j];
    }
  }
  return view;
}

export function viewedPoints(prepared: Prepared): Sample {
  return {
    ...sampleOf(prepared.points, prepared.unitWeight),
    data: viewed(prepared, prepared.points.data),
  };
}

/** Where signs are ignored, a point may belong to a centre that runs the other way: 1 for those. */
export function opposedPoints(
  { prepared, partition }: ClusteredTable,
  { data }: Sample,
): Uint8Array {
  const opposed = new Uint8Array(data.rows);
  if (!prepared.geometry.ignoresSign) return opposed;
  const { centres, labels } = partition;
  const shapes = viewed(prepared, centres);
  return opposed.map((_, point) =>
    Number(dot(rowOf(data, point), 0, rowOf(shapes, labels[point]), 0, data.columns) < 0),
  );
}

/** With each such point turned towards its centre. */
export function alignedPoints(clustered: ClusteredTable): Sample {
  const sample = viewedPoints(clustered.prepared);
  const opposed = opposedPoints(clustered, sample);
  for (let point = 0; point < sample.data.rows; point++) {
    if (!opposed[point]) continue;
    const row = rowOf(sample.data, point);
    row.set(row.map((value) => -value));
  }
  return sample;
}
