import { toRows } from "../common/matrix";
import { runSteps, type Control, type Steps } from "../common/progress";
import { geometryFor } from "../engine/partial-euclidean";
import { silhouette } from "../engine/silhouette";
import type { Cells, Hints } from "../table/cells";
import { isNumeric } from "../table/columns";
import { findLayout, type Layout } from "../table/layout";
import type { Scale } from "../table/scaling";
import { assignmentsOf, checkedGrid, type Assignments } from "./assignments";
import {
  fit,
  perRow,
  type FitSummary,
  type ResolvedSearch,
  type ScaledFit,
  type Staffed,
} from "./fit";
import { MODEL_FORMAT, MODEL_VERSION, type Model } from "./model";
import { readOptions, withDefaults, type Options, type Settings } from "./options";
import { sampleOf } from "./prepare";
import { prepareTable, readingNotes, type PreparedTable } from "./prepare-table";
import { scatterOf, type Scatter } from "./scatter";
import { readStartingCentres } from "./starting-centres";
import { explainedShare } from "./variation";
import { warnings } from "./warnings";

export type AnalyzeOptions = Options & Control & { hints?: Hints };

export interface Analysis extends FitSummary, Assignments {
  /** The names of the columns that were used. A category or a tag is named as "Region: North". */
  columns: string[];
  numberFormats: string[];
  /** The share of the variation that lies between clusters; null if there is none at all. */
  explained: number | null;
  silhouette: number | null;
  /** Null when the silhouette is exact. */
  silhouetteSampleSize: number | null;
  /** As they were resolved for this run. */
  settings: ResolvedSearch & { scale: Scale; seed: number; maxIterations: number };
  model: Model;
}

/** All that a result sheet shows. */
export interface Findings {
  analysis: Analysis;
  scatter: Scatter;
  /** As they were asked for. */
  settings: Settings;
}

interface FittedTable extends PreparedTable {
  settings: Settings;
  fitted: ScaledFit;
  assignments: Assignments;
}

/** Finds the table in a sheet's cells, and clusters its rows. */
export async function analyze(
  cells: Cells,
  options: AnalyzeOptions = {},
  staffed: Staffed = {},
): Promise<Analysis> {
  return (await findClusters(cells, options, staffed)).analysis;
}

export function findClusters(
  cells: Cells,
  options: AnalyzeOptions,
  staffed: Staffed = {},
): Promise<Findings> {
  return runSteps(findingSteps(cells, options, staffed), options);
}

/** The clusters of `analyze`, without the time that scoring them takes. */
export async function assignClusters(
  cells: Cells,
  options: AnalyzeOptions,
  staffed: Staffed = {},
): Promise<Assignments> {
  return (await runSteps(fitTable(cells, options, staffed), options)).assignments;
}

function* fitTable(cells: Cells, options: AnalyzeOptions, staffed: Staffed): Steps<FittedTable> {
  const { hints, signal: _signal, onProgress: _onProgress, ...chosen } = options;
  const settings = withDefaults(readOptions(Object.entries(chosen)));
  yield { phase: "preparing", fraction: 0 };

  const preparedTable = prepareTable(findLayout(checkedGrid(cells, hints), settings), settings);
  const { layout, table, prepared } = preparedTable;
  const given = readStartingCentres(
    settings.centroids ?? [],
    table.features.map(({ name }) => name),
    layout.columns.filter(isNumeric).map(({ name }) => name),
  );
  const fitted = yield* fit(prepared, given, settings, staffed);
  const { labels, costs } = fitted.clustering;
  const assignments = assignmentsOf(layout, table, {
    labels: perRow(fitted, labels),
    costs: perRow(fitted, costs),
  });
  return { ...preparedTable, settings, fitted, assignments };
}

function* findingSteps(cells: Cells, options: AnalyzeOptions, staffed: Staffed): Steps<Findings> {
  const fittedTable = yield* fitTable(cells, options, staffed);
  const { settings, table, fitted, assignments } = fittedTable;
  const { scale, seed, maxIterations } = settings;
  const { points, unitWeight, clustering, summary } = fitted;
  const labelled = { ...sampleOf(points, unitWeight), labels: clustering.labels, k: summary.k };
  const score = yield* silhouette(labelled, geometryFor(points), seed);

  const analysis: Analysis = {
    ...summary,
    columns: table.features.map(({ name }) => name),
    numberFormats: table.numberFormats,
    explained: explainedShare(fitted),
    silhouette: score.mean,
    silhouetteSampleSize: score.sampleSize,
    settings: { scale, ...fitted.search, seed, maxIterations },
    ...assignments,
    notes: [...warnings(fittedTable, fitted), ...readingNotes(fittedTable)],
    model: modelOf(fittedTable),
  };
  return { analysis, scatter: scatterOf(fitted), settings };
}

/** A few new rows may hold no evidence of their own for the decimal commas of the fitted ones. */
function decimalOf({ grid, inputs }: Layout): "auto" | "comma" {
  const readings = inputs.flatMap(({ column }) => grid.parsed[column.index].decimal ?? []);
  const isComma =
    readings.length > 0 &&
    readings.every(({ sign, basis }) => sign === "comma" && basis !== "mixed");
  return isComma ? "comma" : "auto";
}

function modelOf({ layout, fitted, assignments, settings }: FittedTable): Model {
  const { missing, missingCodes = [], transpose } = settings;
  const decimal = settings.decimal === "auto" ? decimalOf(layout) : settings.decimal;
  return {
    format: MODEL_FORMAT,
    version: MODEL_VERSION,
    method: "kmeans",
    metric: "euclidean",
    label: assignments.label,
    hasHeadings: assignments.headerRow !== null,
    reading: { missing, missingCodes: missingCodes.map(String), decimal, transpose },
    ...fitted.scaling,
    centres: toRows(fitted.clustering.centres),
    centroids: fitted.summary.centroids,
  };
}
