// The sheet of rows that were assigned to a saved model.
import type { Model } from "../../analysis/model/model";
import type { Prediction } from "../../analysis/predict";
import { sum } from "../../common/numbers";
import { GAP, section, table, text, type ReportColumn } from "../plan/blocks";
import { layOut } from "../plan/layout";
import { ASSIGNMENTS, type SheetPlan } from "../plan/sheet-plan";
import { formatFor, roughFormat, WHOLE_PERCENT } from "../style/number-formats";
import { shareColumns } from "../tables/clusters";
import { centred, WRAPS } from "../tables/columns";
import {
  assignmentColumns,
  centroidColumns,
  counts,
  customerColumns,
  figure,
  nameColumn,
  probabilityColumns,
} from "../tables/main";
import { explainDistance, explainScores } from "../text/explanations";
import { objectiveName } from "../text/metric-words";
import { predictionVerdict } from "../text/verdict";
import { noteSection } from "./details-sheet";
import { centroidSection, head } from "./result-sheet";

/** A column for each cluster stops being readable, and on many rows takes long to write. */
const MOST_DISTANCES = { clusters: 50, cells: 2_000_000 };

export function planPredictionSheet(
  prediction: Prediction,
  model: Model,
  source: string,
  modelName: string,
): SheetPlan {
  const [totals, overview, centroids] = predictionTables(prediction, model);
  const distances = distanceColumns(prediction);
  const explanation =
    `${explainDistance(model)} ` +
    (distances.length > 0
      ? '"To 1" and so on: the same for every centroid.'
      : "There are too many rows or clusters to give that for every centroid.");
  const blocks = [
    ...head(source),
    GAP,
    text(predictionVerdict(prediction, modelName), "lead"),
    GAP,
    table(totals),
    GAP,
    table(overview),
    ...centroidSection(centroids),
    ...noteSection(prediction.notes),
    ...section("Assignments", [
      text(explanation, "muted"),
      text(explainScores(prediction), "muted"),
    ]),
  ];
  const details = [
    ...farColumns(prediction),
    ...distances,
    ...customerColumns(prediction),
    nameColumn(prediction),
    ...probabilityColumns(prediction),
  ];
  return layOut(
    blocks,
    table(assignmentColumns(prediction, model.centres.length, details), ASSIGNMENTS),
  );
}

/** The figures, the clusters with their shares of the new rows, and the model's centroids. */
export function predictionTables(
  { sizes, noiseRows, objective, names, customers }: Prediction,
  model: Model,
): ReportColumn[][] {
  const { centroids, columns, metric } = model;
  const numberFormats = columns.map(({ name, source }) =>
    source?.role === "category" ? WHOLE_PERCENT : (customers?.numberFormats[name] ?? "General"),
  );
  return [
    [
      ...counts({ sizes, noiseRows, customers }),
      figure(objectiveName(metric), objective, roughFormat([objective])),
    ],
    shareColumns({ names, sizes, customers, shares: sizes.map((size) => size / sum(sizes) || 0) }),
    centroidColumns({
      sizes,
      centroids,
      columns: columns.map(({ name }) => name),
      numberFormats,
      model,
    }),
  ];
}

function farColumns({ isFar }: Prediction): ReportColumn[] {
  const values = isFar.map((far) => (far ? "Far" : null));
  return isFar.some((far) => far !== null)
    ? [centred("Far from all", values, undefined, WRAPS)]
    : [];
}

function distanceColumns({ distances, sizes, rowDistances }: Prediction): ReportColumn[] {
  if (
    sizes.length > MOST_DISTANCES.clusters ||
    sizes.length * distances.length > MOST_DISTANCES.cells
  )
    return [];
  const numberFormat = formatFor(rowDistances);
  return sizes.map((_, label) => {
    const values = distances.map((own) => own?.[label] ?? null);
    return centred(`To ${label + 1}`, values, numberFormat);
  });
}
