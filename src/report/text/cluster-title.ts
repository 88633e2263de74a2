import { shortenInMiddle } from "../../common/wording";

const LONGEST_IN_CHART = 30;

/** Such as "2: High Spend, low Recency". `label` counts from 0. */
export function clusterTitle(names: readonly string[], label: number): string {
  return `${label + 1}: ${names[label]}`;
}

/** For a chart, where a long name gives up its last traits. */
export function shortClusterTitle(names: readonly string[], label: number): string {
  const traits = names[label].split(", ");
  while (traits.length > 1 && traits.join(", ").length > LONGEST_IN_CHART) traits.pop();
  return `${label + 1}: ${shortenInMiddle(traits.join(", "), LONGEST_IN_CHART)}`;
}

/** Stands in for a cluster's name. */
export const NOISE_TITLE = "Noise";
