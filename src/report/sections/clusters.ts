// The parts of a result sheet that lie between its centroids and its notes.
import type { Analysis, Findings } from "../../analysis/analyze";
import type { ProfileColumn } from "../../analysis/describe/profile";
import { count } from "../../common/wording";
import { charts, GAP, section, table, text, wideChart, type Block } from "../plan/blocks";
import { profileCharts, sizesChart } from "../charts/clusters";
import { kCurves } from "../charts/k-curves";
import { scatterChart } from "../charts/scatter";
import { distanceUnits, objectiveName } from "../metric-words";
import { explainSample, explainSoundness, PROFILE_KEY } from "../text/explanations";
import { roughFormat } from "../style/number-formats";
import { distanceColumns, kilometreTable, soundnessColumns } from "../tables/clusters";
import { scoreColumns } from "../tables/k-scores";
import { figure } from "../tables/main";
import { profileColumns, totalShareColumns } from "../tables/profile";

/** Tables with a column for each cluster, or a row for each column, stop being readable. */
const MOST = { clustersAcross: 50, columnsDown: 100 };

/** The profile chart has room for no more at half the page's width, beside its legend. */
const HALF_WIDTH = { lines: 8, columns: 6 };

export function clusterCharts(findings: Findings): Block[] {
  const sizes = sizesChart(findings.analysis);
  // Of places, a large map says more than lines from latitude to longitude.
  if (findings.analysis.model.metric === "haversine") {
    return [...wideChart(scatterChart(findings)), ...charts(sizes)];
  }
  const profiles = profileCharts(findings);
  const isCrowded = profiles.some(
    ({ series, categories }) =>
      series.length > HALF_WIDTH.lines || categories.length > HALF_WIDTH.columns,
  );
  return isCrowded
    ? [...charts(sizes), ...profiles.flatMap(wideChart)]
    : charts(sizes, ...profiles);
}

export function kilometreSection(analysis: Analysis): Block[] {
  if (analysis.model.metric !== "haversine") return [];
  return section("Km in each cluster", [
    table(kilometreTable(analysis)),
    text(
      "From the cluster's centre to each of its rows, in a straight line over the globe. These are not road distances, and the total is not the length of a route.",
      "muted",
    ),
  ]);
}

export function profileSections(analysis: Analysis): Block[] {
  const { k, profile } = analysis;
  if (k > MOST.clustersAcross) {
    const why = `Profiles and the distances between centroids are written for up to ${MOST.clustersAcross} clusters.`;
    return [GAP, text(why, "muted")];
  }
  const listed = (rows: ProfileColumn[], columnsOf: typeof profileColumns): Block[] => {
    if (rows.length === 0) return [];
    const rest = rows.length - MOST.columnsDown;
    return [
      table(columnsOf(analysis, rows.slice(0, MOST.columnsDown))),
      ...(rest > 0 ? [text(`Not listed: ${count(rest, "more column")}.`, "muted")] : []),
    ];
  };
  return [
    ...section("Profile: what sets each cluster apart", [
      ...listed(
        profile.filter(({ isUsed }) => isUsed),
        profileColumns,
      ),
      text(PROFILE_KEY, "muted"),
    ]),
    ...section(
      "Profile of the columns that were not used for clustering",
      listed(
        profile.filter(({ isUsed }) => !isUsed),
        profileColumns,
      ),
    ),
    ...section(
      "Each cluster's share of a column's total (for amounts that add up, such as spend)",
      k > 1
        ? listed(
            profile.filter(({ totalShares }) => totalShares),
            totalShareColumns,
          )
        : [],
    ),
  ];
}

export function soundnessSections(analysis: Analysis): Block[] {
  const { k, centroidDistances, simplifiedSilhouette, calinskiHarabasz, daviesBouldin } = analysis;
  const scores = [
    { ...figure("Simplified silhouette", simplifiedSilhouette, "0.000"), align: "center" as const },
    figure("Calinski-Harabasz", calinskiHarabasz, roughFormat([calinskiHarabasz])),
    figure("Davies-Bouldin", daviesBouldin, "0.000"),
  ];
  const hasDistances = centroidDistances && k > 1 && k <= MOST.clustersAcross;
  return [
    ...section("How sound each cluster is", [
      table(soundnessColumns(analysis)),
      ...explainSoundness(analysis).map((line) => text(line, "muted")),
    ]),
    ...section(
      `Distances between the centroids, in ${distanceUnits(analysis.model)}`,
      hasDistances ? [table(distanceColumns(analysis, centroidDistances))] : [],
    ),
    ...section(
      "Other scores of the fit",
      k > 1 ? [table(scores.map((one) => ({ ...one, fit: "wraps" })))] : [],
    ),
  ];
}

export function choiceSection({ analysis: { k, kChoice, model } }: Findings): Block[] {
  if (!kChoice) return [];
  const objective = objectiveName(model.metric);
  const curves = kChoice.scores.length > 1 ? kCurves({ ...kChoice, objective }) : [];
  const sample = explainSample(kChoice.silhouetteSampleSize);
  return section("How many clusters", [
    text(kChoice.reason),
    table(scoreColumns(kChoice, k, objective)),
    ...(sample ? [text(`Silhouette:${sample}`, "muted")] : []),
    ...charts(...curves.slice(0, 2)),
    ...charts(...curves.slice(2)),
  ]);
}
