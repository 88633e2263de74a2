// The parts of the details that every method has.
import type { Analysis, RunResult } from "../../analysis/analyze";
import type { ProfileColumn } from "../../analysis/describe/profile";
import { seesShapes } from "../../analysis/describe/view";
import { count } from "../../common/wording";
import { distanceOf } from "../../engine/geometry/metric";
import { profileCharts } from "../charts/clusters";
import { kCurves } from "../charts/k-curves";
import { charts, section, table, text, type Block } from "../plan/blocks";
import { roughFormat } from "../style/number-formats";
import { distanceColumns, kilometreTable, soundnessColumns } from "../tables/clusters";
import { centred, WRAPS } from "../tables/columns";
import { scoreColumns } from "../tables/k-scores";
import { figure, fitColumns } from "../tables/main";
import { profileColumns, totalShareColumns } from "../tables/profile";
import { explainFigures, explainSample, explainSoundness, PROFILE_KEY } from "../text/explanations";
import { distanceUnits, objectiveName } from "../text/metric-words";

/** Tables with a column for each cluster, or a row for each column, stop being readable. */
const MOST = { clustersAcross: 50, columnsDown: 100 };

/** Of places, the summary's map says more than lines from latitude to longitude. */
function profileChartBlocks(result: RunResult): Block[] {
  return result.places ? [] : charts(profileCharts(result));
}

export function fitSection(result: RunResult): Block[] {
  return section("How well the clusters fit", [
    table(fitColumns(result.analysis).map((column) => ({ ...column, ...WRAPS }))),
    ...explainFigures(result).map((line) => text(line, "muted")),
  ]);
}

export function kilometreSection(analysis: Analysis): Block[] {
  if (!distanceOf(analysis.model.metric).isGeographic) return [];
  return section("Km in each cluster", [
    table(kilometreTable(analysis)),
    text(
      "From the cluster's centre to each of its rows, in a straight line over the globe. These are not road distances, and the total is not the length of a route.",
      "muted",
    ),
  ]);
}

export function profileSections(result: RunResult): Block[] {
  const { analysis } = result;
  const { k, profile, value, model } = analysis;
  if (k > MOST.clustersAcross) {
    const why = `Profiles and the distances between centroids are written for up to ${MOST.clustersAcross} clusters.`;
    return section("Profile", [text(why, "muted"), ...profileChartBlocks(result)]);
  }
  const listed = (
    isListed: (column: ProfileColumn) => unknown,
    columnsOf = profileColumns,
  ): Block[] => {
    const rows = profile.filter(isListed);
    if (rows.length === 0) return [];
    const rest = rows.length - MOST.columnsDown;
    return [
      table(columnsOf(analysis, rows.slice(0, MOST.columnsDown))),
      ...(rest > 0 ? [text(`Not listed: ${count(rest, "more column")}.`, "muted")] : []),
    ];
  };
  const used = listed(({ isUsed }) => isUsed);
  const unused = listed(({ isUsed }) => !isUsed);
  // Where only the rows' shapes count, their levels are not there to be added up.
  const ofShapes = seesShapes(model.scale, model.metric);
  const totals = listed(
    ({ name, kind, isUsed, totalShares }) =>
      k > 1 &&
      totalShares &&
      ((kind === "amount" && !(ofShapes && isUsed)) || name === value?.column),
    totalShareColumns,
  );
  return [
    ...section("Profile: what sets each cluster apart", [
      ...used,
      text(PROFILE_KEY, "muted"),
      ...profileChartBlocks(result),
    ]),
    ...section("Profile of the columns that were not used for clustering", unused),
    ...section("Each cluster's share of the total of each amount", totals),
  ];
}

export function soundnessSections(analysis: Analysis): Block[] {
  const { k, centroidDistances, simplifiedSilhouette, calinskiHarabasz, daviesBouldin } = analysis;
  const scores = [
    centred("Simplified silhouette", [simplifiedSilhouette ?? "n/a"], "0.000"),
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
      hasDistances ? [table(distanceColumns(centroidDistances))] : [],
    ),
    ...section(
      "Other scores of the fit",
      k > 1 ? [table(scores.map((one) => ({ ...one, fit: "wraps" })))] : [],
    ),
  ];
}

export function choiceSection({
  analysis: { kChoice, model },
  asked,
  settings,
  pinnedRows,
}: RunResult): Block[] {
  if (!kChoice) return [];
  const isFromCentres =
    asked.centres > 0 && !settings.fixedCentroids && kChoice.scores.some(({ k }) => k === asked.k);
  const objective = objectiveName(model.metric);
  const curves = kChoice.scores.length > 1 ? kCurves({ ...kChoice, objective }) : [];
  const sample = explainSample(kChoice.silhouetteSampleSize);
  return section("How many clusters", [
    text(kChoice.reason),
    table(scoreColumns(kChoice, asked.k, objective)),
    ...(isFromCentres
      ? [text("Only the k that was used set out from your centres.", "muted")]
      : []),
    ...(pinnedRows ? [text("These scores are of the clusters without pins.", "muted")] : []),
    ...(sample ? [text(`Silhouette:${sample}`, "muted")] : []),
    ...charts(curves.slice(0, 2)),
    ...charts(curves.slice(2)),
  ]);
}
