import { atOnce } from "../../common/progress";
import { NOISE } from "../../engine/labelling";
import type { Partition } from "../../engine/scores/partition";
import { skipping } from "../../table/read-table";
import { prepareTable, type PreparedTable } from "../prepare/prepare-table";
import { WHY_NOISE } from "./assignments";
import { partitionOf, type Fit } from "./fit";

/** The rows that got a cluster, which are all that is described and scored. */
export interface ClusteredTable extends PreparedTable {
  fit: Fit;
  /** For each row of the table's matrix. */
  labels: Int32Array;
  /** Of its points. */
  partition: Partition;
}

/** From here on, a row of noise is one more row that was skipped. */
export function clusteredTable(input: PreparedTable, fit: Fit): ClusteredTable {
  const { table, prepared } = input;
  const { labels: all, centroids } = fit.clustering;
  const labels = all.includes(NOISE) ? all.filter((label) => label !== NOISE) : all;
  const isNoise = (row: number): boolean => all[row] === NOISE;
  const members =
    labels === all
      ? input
      : atOnce(prepareTable(input, skipping(table, isNoise, WHY_NOISE), prepared.scaling));
  return { ...members, fit, labels, partition: partitionOf(members.prepared, labels, centroids) };
}
