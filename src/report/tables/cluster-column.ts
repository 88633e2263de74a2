import type { Column } from "../plan/blocks";
import { clusterColourRules } from "../style/palette";

export function clusterColumn(values: readonly (number | null)[], k: number): Column {
  return { heading: "Cluster", values, align: "center", colourRules: clusterColourRules(k) };
}
