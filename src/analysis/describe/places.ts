import { convexHull, eastOf, westEdge } from "../../common/plane";
import { degreesEast } from "../../engine/distances/haversine";
import { overallCentre } from "../../engine/geometry/geometry";
import { qualifiersOf } from "../../table/columns/beside-labels";
import { perDataRow } from "../../table/read-table";
import type { ClusteredTable } from "../fit/clustered-table";
import type { PreparedTable } from "../prepare/prepare-table";
import type { Prepared } from "../prepare/prepared";
import { contrastsOf, type Contrast } from "./contrast";

/** The lists have one entry per data row, which is null for a row that was skipped. */
export interface Places {
  latitudes: (number | null)[];
  longitudes: (number | null)[];
  loads?: (number | null)[];
  /** Only where labels repeat, and a column tells them apart. */
  qualifiers?: string[];
}

/** Null unless the rows were clustered on the globe. */
export function placesOf({ layout, table, prepared }: PreparedTable): Places | null {
  if (!prepared.distance.isGeographic) return null;
  const [{ matrix, loads }, { latitudeAt = 0 }] = [table, prepared.metric];
  return {
    latitudes: perDataRow(table, (row) => matrix.values[2 * row + latitudeAt]),
    longitudes: perDataRow(table, (row) => matrix.values[2 * row + 1 - latitudeAt]),
    ...(loads && { loads: perDataRow(table, (row) => loads[row]) }),
    qualifiers: qualifiersOf(layout, table.rowLabels)?.values,
  };
}

/** The points at the corners of each cluster's convex hull. `labels` has one for each point. */
export function outermostPoints(
  { unscaled, metric }: Prepared,
  labels: ArrayLike<number>,
): number[] {
  const [{ values, rows }, { latitudeAt = 0 }] = [unscaled.data, metric];
  const longitudeOf = (point: number): number => values[2 * point + 1 - latitudeAt];
  const members: number[][] = [];
  for (let point = 0; point < rows; point++) (members[labels[point]] ??= []).push(point);
  return members.flatMap((points) => {
    const west = westEdge(points.map(longitudeOf));
    // The latitude comes first, as it mostly does in the order that the points already have.
    return convexHull(points, (point) => [
      values[2 * point + latitudeAt],
      eastOf(west, longitudeOf(point)),
    ]);
  });
}

/** Longitudes are measured from the middle of all places, so that the date line makes no gap. */
export function placeContrasts({
  prepared,
  fit: { summary },
  partition,
}: ClusteredTable): Contrast[] {
  const middle = overallCentre(prepared.geometry, partition).values;
  const longitudeAt = 1 - (prepared.metric.latitudeAt ?? 0);
  const values = partition.data.values.map((degrees, at) =>
    at % 2 === longitudeAt ? degreesEast(middle[longitudeAt], degrees) : degrees,
  );
  const sample = { ...partition, data: { ...partition.data, values } };
  return contrastsOf(sample, partition.labels, summary.k).map((contrast, j) => ({
    ...contrast,
    overall: middle[j],
    means: contrast.means.map((mean, label) =>
      mean === null ? null : summary.centroids[label][j],
    ),
    totalShares: null,
  }));
}
