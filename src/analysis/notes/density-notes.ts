// What a reader should know of clusters that were found by density.
import { say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { count, grouped, list } from "../../common/wording";
import { clusterSizes } from "../../engine/assignment";
import { NOISE } from "../../engine/labelling";

export interface DensitySizes {
  minClusterSize: number;
  minSamples: number;
}

export function noiseNotes(labels: Int32Array, { minSamples }: DensitySizes): Note[] {
  const { length: noise } = labels.filter((label) => label === NOISE);
  if (noise === 0) return [];
  const lower = minSamples > 1 ? say`lower {minSamples} to leave fewer, or ` : "";
  const message = say`${grouped(noise)} of ${count(labels.length, "row")} ${noise === 1 ? "is" : "are"}
    noise: too far from any crowd to belong to a cluster. Noise has no part in the centroids, profiles
    or scores. You can ${lower}set {method to kmeans} to give every row a cluster.`;
  return [note(2 * noise > labels.length ? "mostly-noise" : "noise-rows", message)];
}

/** `labels` are those of the distinct rows, as the method numbered them. */
export function copyNotes(labels: Int32Array, ids: readonly number[]): Note[] {
  const distinct = clusterSizes(labels, ids.length);
  const clusters = ids.flatMap((id, label) => (distinct[id] === 1 ? [label + 1] : []));
  if (clusters.length === 0) return [];
  const subject =
    clusters.length === 1 ? `Cluster ${clusters[0]} is` : `Clusters ${list(clusters)} are each`;
  const message = say`${subject} a single set of values, repeated or weighty enough to make a crowd by
    itself, as is common with ratings and categories. For broader groups, raise {minClusterSize} or set
    {method to kmeans}.`;
  return [note("clusters-of-copies", message)];
}

export function sizeNotes(given: Partial<DensitySizes>, { minClusterSize }: DensitySizes): Note[] {
  if (given.minClusterSize !== undefined) return [];
  const message = say`Going by the size of the table, a cluster needed ${count(minClusterSize, "row")}.
    Lower {minClusterSize} to find smaller clusters, or raise it to find fewer.`;
  return [note("sizes-chosen", message)];
}
