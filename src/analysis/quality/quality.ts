import { rowOf, toRows } from "../../common/matrix";
import { partOf, type Steps } from "../../common/progress";
import { total } from "../../engine/assignment";
import {
  calinskiHarabasz,
  centreDistances,
  daviesBouldin,
  margins,
  runnersUp,
} from "../../engine/scores/centre-scores";
import type { Partition } from "../../engine/scores/partition";
import { silhouetteByRow } from "../../engine/scores/silhouette";
import { perDataRow } from "../../table/read-table";
import type { ClusteredTable } from "../fit/clustered-table";
import { SURE_FROM } from "./clarity";
import { explainedShare, totalVariation } from "./variation";

/** How tight the clusters are, and how far apart. A score is null where it is undefined. */
export interface Quality {
  /** The share of the variation that lies between clusters. */
  explained: number | null;
  silhouette: number | null;
  /** Null when the silhouettes are exact. */
  silhouetteSampleSize: number | null;
  silhouettePerCluster: (number | null)[];
  /** By distances to the centroids, not to the other rows. */
  simplifiedSilhouette: number | null;
  calinskiHarabasz: number | null;
  daviesBouldin: number | null;
  /** The distance of each cluster's mean cost: for k-means, the root mean square from its centroid. */
  spreads: number[];
  /** k by k, in scaled units; null above `MOST_PAIRED` clusters. */
  centroidDistances: number[][] | null;
  /** These two have one entry per data row. */
  rowSilhouettes: (number | null)[];
  /** For a row that sits between two clusters, the other one, from 1. */
  alsoNear: (number | null)[];
}

/** A row sits between two clusters if its own centroid is less than this share nearer. */
export const NARROW_MARGIN = 0.1;
const MOST_PAIRED = 500;

export function* qualityOf({
  settings,
  table,
  prepared,
  fit,
  partition,
}: ClusteredTable): Steps<Quality> {
  const { centres, geometry } = partition;
  const { objective, objectivePerCluster, weightTotals } = fit.clustering.tally;
  const { labels, memberships } = fit.clustering;
  const { points } = prepared;

  const score = yield* partOf("scoring", [0, 0.8], silhouetteByRow(partition, settings.seed));
  const next = yield* partOf("scoring", [0.8, 1], runnersUp(partition));
  const margin = margins(partition, next);
  // A ring's rows are as near to the centroid of the disc within it as to their own.
  const hasBorders = fit.clustering.rule?.kind !== "landmarks";
  const rivals = points.perRow(
    next.labels.map((label, point) =>
      hasBorders && margin[point] < NARROW_MARGIN ? label + 1 : 0,
    ),
  );
  const silhouettes = score && points.perRow(score.perRow);
  return {
    explained: explainedShare(prepared, objective),
    silhouette: score?.mean ?? null,
    silhouetteSampleSize: score?.sampleSize ?? null,
    silhouettePerCluster: score?.perCluster ?? weightTotals.map(() => null),
    simplifiedSilhouette: score && meanOver(partition, margin),
    calinskiHarabasz: calinskiHarabasz(partition, totalVariation(prepared)),
    daviesBouldin: daviesBouldin(partition),
    spreads: objectivePerCluster.map((own, label) =>
      geometry.distance(own / weightTotals[label] || 0),
    ),
    centroidDistances:
      centres.rows > MOST_PAIRED ? null : toRows(centreDistances(centres, geometry)),
    rowSilhouettes: perDataRow(table, (row) => silhouettes && silhouettes[row]),
    alsoNear: perDataRow(table, (row) =>
      memberships ? rivalOf(rowOf(memberships, row), labels[row]) : rivals[row] || null,
    ),
  };
}

/** The next likeliest cluster, from 1, of a row that is not sure of its own. */
function rivalOf(probabilities: Float64Array, own: number): number | null {
  if (probabilities[own] >= SURE_FROM) return null;
  const others = probabilities.map((probability, label) => (label === own ? 0 : probability));
  return 1 + others.indexOf(Math.max(...others));
}

function meanOver({ weights }: Partition, values: Float64Array): number {
  return total(values.map((value, row) => value * weights[row])) / total(weights);
}
