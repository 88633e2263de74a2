import type { Analysis, Findings } from "../analysis/analyze";
import { OPTIONS } from "../analysis/options";
import { count } from "../common/wording";
import { isBlank } from "../table/cells";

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
  const { settings, iterations, converged } = findings.analysis;
  const { restarts, scale } = settings;
  const starts = restarts === 1 ? "from one start" : `the best of ${count(restarts, "start")}`;
  const ending = converged ? "settled after" : "was stopped after";
  const units = scale === "none" ? "the data's own units" : "standard deviations";
  const given = findings.settings.centroids?.filter((row) => !row.every(isBlank)) ?? [];
  const centres = given.map((row) => `(${row.join(", ")})`).join(" ");
  return [
    `k-means, ${starts}. It ${ending} ${count(iterations, "iteration")}.`,
    `Distance: how far a row lies from its cluster's centroid, in ${units}.`,
    optionText(findings),
    ...(centres ? [`Starting centres: ${centres}`] : []),
  ];
}

/** As option text. Of the options that say how to read the table, only those that were set. */
function optionText({ analysis, settings }: Findings): string {
  const corrections = (["header", "label", "hiddenRows"] as const)
    .filter((name) => settings[name] !== OPTIONS[name].default)
    .map((name) => [name, settings[name]]);
  const columns = settings.columns ? [["columns", analysis.columns.map(protect).join(",")]] : [];
  return [["k", analysis.k], ...Object.entries(analysis.settings), ...corrections, ...columns]
    .map((entry) => entry.join("="))
    .join("; ");
}

function protect(heading: string): string {
  return /[,;:=#"]/.test(heading) ? `"${heading.replaceAll('"', '""')}"` : heading;
}
