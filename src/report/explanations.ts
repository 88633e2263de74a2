import type { Analysis, Findings } from "../analysis/analyze";
import { settingsText } from "../analysis/settings-text";
import { count } from "../common/wording";
import { isBlank } from "../table/cells";
import type { Scale } from "../table/scaling";

const UNITS: Record<Scale, string> = {
  none: "the data's own units",
  zscore: "standard deviations",
  minmax: "shares of each column's range",
  robust: "interquartile ranges",
  rows: "standard deviations of each row",
};

/** What the fit figures mean, for a reader who has not met them. */
export function explainFigures({ silhouetteSampleSize }: Analysis): string[] {
  const sampled = silhouetteSampleSize
    ? ` Estimated from a sample of ${count(silhouetteSampleSize, "row")}.`
    : "";
  return [
    "Explained: the share of the variation that lies between the clusters.",
    `Silhouette: near 1, the clusters are well apart; near 0, they overlap.${sampled}`,
  ];
}

/** How the clusters were found, and the options that find them again. */
export function explainMethod(findings: Findings): string[] {
  const { scale } = findings.analysis.settings;
  const { columns } = findings.analysis.model;
  const steps = [
    columns.some(({ log }) => log) ? ", after taking logarithms" : "",
    columns.some(({ weight = 1 }) => weight !== 1) ? ", with the columns' weights" : "",
  ];
  const units = UNITS[scale] + steps.join("");
  const given = findings.settings.centroids?.filter((row) => !row.every(isBlank)) ?? [];
  const centres = given.map((row) => `(${row.join(", ")})`).join(" ");
  return [
    describeSearch(findings.analysis),
    `Distance: how far a row lies from its cluster's centroid, in ${units}.`,
    ...(columns.some(({ source }) => source?.role === "category")
      ? ["A category counts like one column of numbers. Its centroids are shares of the cluster."]
      : []),
    settingsText(findings),
    ...(centres ? [`Starting centres: ${centres}`] : []),
  ];
}

function describeSearch({ settings, iterations, converged, columns }: Analysis): string {
  const { search, effort, restarts } = settings;
  const ending = `It ${converged ? "settled" : "was stopped"} after ${count(iterations, "iteration")}.`;
  if (search === "classic") {
    return `k-means, ${restarts === 1 ? "from one start" : `the best of ${count(restarts, "start")}`}. ${ending}`;
  }
  const how =
    columns.length === 1
      ? "solved exactly, as one column allows"
      : `the best fit that a search of ${effort} effort found`;
  return converged ? `k-means, ${how}.` : `k-means, ${how}. ${ending}`;
}
