import type { Analysis } from "../../analysis/analyze";
import type { Places } from "../../analysis/describe/places";
import type { Point } from "../../common/plane";

export interface Stop {
  name: string;
  /** Tells it from others of that name. */
  qualifier?: string;
  /** Its number on the sheet. */
  row: number;
  /** The longitude comes first. */
  at: Point;
  load?: number;
  /** To its centre. Noise has none. */
  km: number | null;
}

/** By the cluster's number, with noise at 0. */
export function stopsOf(
  analysis: Analysis,
  { latitudes, longitudes, loads, qualifiers }: Places,
): Stop[][] {
  const { k, clusters, rowLabels, rowNumbers, rowDistances } = analysis;
  const stops = Array.from({ length: k + 1 }, (): Stop[] => []);
  latitudes.forEach((latitude, row) => {
    if (latitude === null) return;
    stops[clusters[row] ?? 0].push({
      name: rowLabels[row],
      qualifier: qualifiers?.[row],
      row: rowNumbers[row],
      at: [longitudes[row] ?? 0, latitude],
      load: loads?.[row] ?? undefined,
      km: rowDistances[row],
    });
  });
  return stops;
}
