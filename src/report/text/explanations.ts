// What the figures mean, for a reader who has not met them.
import type { Analysis, RunResult } from "../../analysis/analyze";
import type { Assignments } from "../../analysis/fit/assignments";
import type { Model } from "../../analysis/model/model";
import { SURE_FROM } from "../../analysis/quality/clarity";
import { NARROW_MARGIN } from "../../analysis/quality/quality";
import { count, quote, series } from "../../common/wording";
import { distanceOf } from "../../engine/geometry/metric";
import { SHADED_FROM } from "../style/palette";
import { distanceUnits, hasPlainMeans, objectiveName } from "./metric-words";

export function explainFigures({ analysis, loadName }: RunResult): string[] {
  const { silhouetteSampleSize, bic, balance, model, inBetween } = analysis;
  const amount = loadName === null ? "rows" : `load (its total of ${quote(loadName)})`;
  return [
    hasPlainMeans(model)
      ? "Explained: the share of the variation that lies between the clusters."
      : `Explained: how much lower the ${objectiveName(model.metric).toLowerCase()} is than with one cluster.`,
    `Silhouette: near 1, the clusters are well apart; near 0, they overlap.${explainSample(silhouetteSampleSize)}`,
    ...(inBetween === undefined
      ? []
      : ["Both suit round clusters, and may be low for good ones of another shape."]),
    ...(bic === undefined
      ? []
      : ["BIC: of mixtures of the same rows and columns, scaled alike, the lowest is the best."]),
    ...(balance
      ? [
          `Imbalance: the most by which a cluster's ${amount} ${loadName === null ? "differ" : "differs"} from an equal share.`,
        ]
      : []),
    ...(distanceOf(model.metric).isGeographic
      ? ["Km: from a cluster's centre to its rows in a straight line, not by road."]
      : []),
  ];
}

export function explainDistance(model: Model): string {
  const distance = `Distance: how far a row lies from its cluster's centroid, in ${distanceUnits(model)}.`;
  return model.rule?.kind === "likeliest"
    ? `Probability: how sure the mixture is of a row's cluster, which need not be the nearest. ${distance}`
    : distance;
}

export function explainSample(size: number | null): string {
  return size ? ` Estimated from a sample of ${count(size, "row")}.` : "";
}

export const PROFILE_KEY =
  "Means. Red is above the mean of all rows and blue below it, deeper from " +
  `${series(SHADED_FROM.map(String), "and")} standard deviations. ` +
  "Separation, by which the columns are ranked, is the share of a column's variation that lies between the clusters.";

export function explainSoundness(analysis: Analysis): string[] {
  const { stability, silhouetteSampleSize, model } = analysis;
  return [
    `Spread: how far the rows typically lie from their centroid (${distanceOf(model.metric).sumsSquares ? "root mean square" : "mean"}), in ${distanceUnits(model)}.`,
    analysis.probabilities
      ? `In between: rows whose probability is under ${100 * SURE_FROM}%. The assignments name the next likeliest cluster under "Also near".`
      : `In between: rows whose own centroid is less than ${100 * NARROW_MARGIN}% nearer than the next, or is not the nearest. The assignments name that one under "Also near".`,
    ...(stability
      ? [
          `Overlap: how much of the cluster comes back in ${count(stability.resamples, "resample")} of the rows (mean Jaccard). From 0.75 it is stable, and under 0.6 unstable.`,
        ]
      : []),
    `Typical row: the one nearest to the centroid, by its number on the source sheet.`,
    ...(silhouetteSampleSize ? [`Silhouette:${explainSample(silhouetteSampleSize)}`] : []),
  ];
}

/** How order lines became customers, which the first note on their grouping tells. */
export function explainGrouping({ notes }: Pick<Analysis, "notes">): string {
  return notes.find(({ code }) => code === "lines-grouped")?.message ?? "";
}

export function explainScores({ customers }: Pick<Assignments, "customers">): string {
  return customers
    ? "Scores: the fifth of the customers that each is in, where 5 is the most recent (R), frequent (F) or valuable (M)."
    : "";
}
