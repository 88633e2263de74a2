import { toRows } from "../common/matrix";
import { runSteps, type Control, type Steps } from "../common/progress";
import { euclidean } from "../engine/euclidean";
import { silhouette } from "../engine/silhouette";
import type { Cells, Hints } from "../table/cells";
import { findLayout, type Layout } from "../table/layout";
import { readTable, type Table } from "../table/read-table";
import type { Scale } from "../table/scaling";
import { assignmentsOf, checkedGrid, type Assignments } from "./assignments";
import { fit, type FitSummary, type ScaledFit } from "./fit";
import { MODEL_FORMAT, MODEL_VERSION, type Model } from "./model";
import { readOptions, withDefaults, type Options, type Settings } from "./options";
import { scatterOf, type Scatter } from "./scatter";
import { explainedShare } from "./variation";
import { warnings } from "./warnings";

export type AnalyzeOptions = Options & Control & { hints?: Hints };

export interface Analysis extends FitSummary, Assignments {
  /** The names of the columns that were used. */
  columns: string[];
  numberFormats: string[];
  /** The share of the variation that lies between clusters; null if there is none at all. */
  explained: number | null;
  silhouette: number | null;
  /** Null when the silhouette is exact. */
  silhouetteSampleSize: number | null;
  /** As they were resolved for this run. */
  settings: { scale: Scale; restarts: number; seed: number; maxIterations: number };
  model: Model;
}

/** All that a result sheet shows. */
export interface Findings {
  analysis: Analysis;
  scatter: Scatter;
  /** As they were asked for. */
  settings: Settings;
}

interface FittedTable {
  settings: Settings;
  layout: Layout;
  table: Table;
  names: string[];
  fitted: ScaledFit;
  assignments: Assignments;
}

/** Finds the table in a sheet's cells, and clusters its rows. */
export async function analyze(cells: Cells, options: AnalyzeOptions = {}): Promise<Analysis> {
  return (await findClusters(cells, options)).analysis;
}

export function findClusters(cells: Cells, options: AnalyzeOptions): Promise<Findings> {
  return runSteps(findingSteps(cells, options), options);
}

/** The clusters of `analyze`, without the time that scoring them takes. */
export async function assignClusters(cells: Cells, options: AnalyzeOptions): Promise<Assignments> {
  return (await runSteps(fitTable(cells, options), options)).assignments;
}

function* fitTable(cells: Cells, options: AnalyzeOptions): Steps<FittedTable> {
  const { hints, signal: _signal, onProgress: _onProgress, ...chosen } = options;
  const settings = withDefaults(readOptions(Object.entries(chosen)));
  yield { phase: "preparing", fraction: 0 };

  const grid = checkedGrid(cells, hints);
  const layout = findLayout(grid, settings);
  const table = readTable(grid, layout);
  const names = layout.used.map(({ name }) => name);
  const fitted = yield* fit(table.matrix, names, settings);
  const assignments = assignmentsOf(grid, layout, table, fitted.clustering);
  return { settings, layout, table, names, fitted, assignments };
}

function* findingSteps(cells: Cells, options: AnalyzeOptions): Steps<Findings> {
  const fittedTable = yield* fitTable(cells, options);
  const { settings, layout, table, names, fitted, assignments } = fittedTable;
  const { scale, seed, maxIterations } = settings;
  const score = yield* silhouette(fitted.scaled, euclidean, fitted.clustering, seed);

  const analysis: Analysis = {
    ...fitted.summary,
    columns: names,
    numberFormats: layout.used.map(({ numberFormat }) => numberFormat),
    explained: explainedShare(fitted),
    silhouette: score.mean,
    silhouetteSampleSize: score.sampleSize,
    settings: { scale, restarts: fitted.restarts, seed, maxIterations },
    ...assignments,
    notes: [...warnings(table, names, fitted), ...assignments.notes],
    model: modelOf(fittedTable),
  };
  return { analysis, scatter: scatterOf(table.matrix, fitted), settings };
}

function modelOf({ names, fitted, assignments }: FittedTable): Model {
  return {
    format: MODEL_FORMAT,
    version: MODEL_VERSION,
    method: "kmeans",
    metric: "euclidean",
    label: assignments.label,
    hasHeadings: assignments.headerRow !== null,
    columns: names.map((name, j) => ({ name, ...fitted.scales[j] })),
    centres: toRows(fitted.clustering.centres),
  };
}
