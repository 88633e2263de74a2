import type { Criterion } from "../../analysis/quality/criteria";
import type { Analysis, Findings } from "../../analysis/analyze";
import { rangeText } from "../../analysis/options/k-range";
import { askedK, settingsText } from "../../analysis/settings-text";
import { sum } from "../../common/numbers";
import { count, grouped, list, series } from "../../common/wording";
import { withoutBlankRows } from "../../table/cells";
import { originNames } from "../../table/features";
import type { Scale } from "../../table/scaling/scaling";
import { hasPlainMeans, objectiveName, weighsColumns } from "../metric-words";
import { searchSentences } from "../search-text";

const SCALINGS: Record<Scale, string> = {
  none: "The values were not scaled.",
  zscore: "Each column was standardised to z-scores (with n - 1).",
  minmax: "Each column was scaled to run from 0 to 1.",
  robust: "Each column was centred on its median and divided by its interquartile range.",
  rows: "Each row was standardised to z-scores (with n - 1).",
};

const CRITERIA: Record<Criterion, string> = {
  silhouette: "the highest mean silhouette",
  elbow: "the elbow of the logarithm of the",
  "calinski-harabasz": "the highest Calinski-Harabasz score",
  "davies-bouldin": "the lowest Davies-Bouldin score",
  gap: "the gap statistic",
};

const MOST_NAMED_COLUMNS = 12;

/** For a paper or a report. */
export function methodParagraph(findings: Findings): string {
  const { analysis } = findings;
  const { stability } = analysis;
  return [
    describeData(analysis),
    ...describePreparation(findings),
    ...searchSentences(findings),
    describeChoice(findings),
    stability &&
      `Stability is the mean Jaccard overlap over ${count(stability.resamples, "bootstrap resample")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The options that find the same clusters again. */
export function settingsLines(findings: Findings): string[] {
  const given = withoutBlankRows(findings.settings.centroids ?? []);
  const centres = given.map((row) => `(${row.join(", ")})`).join(" ");
  const functions = (["metric", "init"] as const).filter(
    (name) => typeof findings.settings[name] === "function",
  );
  return [
    settingsText(findings),
    ...(centres ? [`Starting centres: ${centres}`] : []),
    ...functions.map((name) => `${name} was a function, which must be given again.`),
  ];
}

function describeData({ sizes, clusters, model }: Analysis): string {
  const rows = sum(sizes);
  const used = originNames(model.columns);
  const columns =
    used.length > MOST_NAMED_COLUMNS
      ? `${count(used.length, "column")} (${list(used)})`
      : series(used, "and");
  const outOf = rows < clusters.length ? `, out of ${grouped(clusters.length)},` : "";
  return `${count(rows, "row")}${outOf} ${rows === 1 ? "was" : "were"} clustered on ${columns}.`;
}

function describePreparation({
  analysis: { model, weightTotals },
  settings,
}: Findings): (string | false)[] {
  const logged = model.columns.filter(({ log }) => log).map(({ name }) => name);
  return [
    settings.missing === "mean" && "Missing values were filled with their column's mean.",
    settings.missing === "partial" &&
      "A row with missing values was compared on those that it has.",
    logged.length > 0 && `Logarithms, ln(1 + x), were taken of ${list(logged)}.`,
    SCALINGS[model.scale],
    model.columns.some(({ source }) => source?.role === "category") &&
      `Each category counted like one column of numbers${hasPlainMeans(model) ? "; its centroids are shares of the cluster" : ""}.`,
    weighsColumns(model) && "The columns were weighted.",
    weightTotals !== undefined && "The rows were weighted, also in the centres and scores.",
  ];
}

function describeChoice({ analysis, settings }: Findings): string {
  const { kChoice, map, model } = analysis;
  const dropped = (asked: number): string =>
    asked > analysis.k
      ? ` ${count(asked - analysis.k, "empty cluster")} ${asked - analysis.k === 1 ? "was" : "were"} left out.`
      : "";
  if (map) return dropped(map.across * map.down).trim();
  const k = askedK(analysis, settings);
  if (!kChoice) return `k was set to ${k}.${dropped(k)}`;
  const objective =
    kChoice.chooseBy === "elbow" ? ` ${objectiveName(model.metric).toLowerCase()}` : "";
  const among = `k = ${rangeText(kChoice.scores.map((one) => one.k))}`;
  const advice = `Among ${among}, ${CRITERIA[kChoice.chooseBy]}${objective} pointed to ${kChoice.k}`;
  return `${advice}${kChoice.k === k ? ", which" : `; ${k}`} was used.${dropped(k)}`;
}
