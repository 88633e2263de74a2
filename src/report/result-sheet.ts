import type { Findings } from "../analysis/analyze";
import type { Model } from "../analysis/model";
import type { Prediction } from "../analysis/predict";
import type { Note } from "../common/note";
import { explainFigures, explainMethod } from "./explanations";
import { Page } from "./page";
import { scatterChart } from "./scatter-chart";
import type { SheetPlan, TableColumn } from "./sheet-plan";
import {
  assignmentColumns,
  centroidColumns,
  fitColumns,
  predictionTables,
  turnedCentroidColumns,
} from "./tables";

const RESULT_NAME = /^Cluster Analysis \((\d{1,9})\)$/i;
/** Beyond this, a sheet has no room at the right for the rest of the result. */
const MOST_CENTROID_COLUMNS = 16_000;
const CHART = { rows: 20, width: 84 };

export function isResultSheet(name: string): boolean {
  return RESULT_NAME.test(name);
}

/** One above the highest, so that a gap left by a deleted sheet is never filled. */
export function nextResultName(taken: readonly string[]): string {
  const numbers = taken.map((name) => Number(RESULT_NAME.exec(name)?.[1] ?? 0));
  return `Cluster Analysis (${Math.max(0, ...numbers) + 1})`;
}

export function planResultSheet(findings: Findings, source: string): SheetPlan {
  const { analysis } = findings;
  const figures = fitColumns(analysis);
  const isTooWide = analysis.columns.length > MOST_CENTROID_COLUMNS;
  const centroids = centroidColumns(isTooWide ? { ...analysis, columns: [] } : analysis);
  const turned = isTooWide ? turnedCentroidColumns(analysis) : [];
  const assignments = assignmentColumns(analysis, analysis.k);
  const page = new Page([figures, centroids, turned, assignments]);

  addHead(page, `Source: ${source}`, figures);
  for (const line of explainFigures(analysis)) page.text(line, "muted");
  addCentroids(page, centroids);
  addScatter(page, findings);
  addNotes(page, analysis.notes);
  page.section("Method");
  for (const line of explainMethod(findings)) page.text(line, "body");
  if (isTooWide) {
    page.section("Centroids, column by column");
    page.table(turned, "CentroidsByColumn");
  }
  page.lastTable("Assignments", assignments, "Assignments");
  return page.finish();
}

export function planPredictionSheet(
  prediction: Prediction,
  model: Model,
  source: string,
): SheetPlan {
  const [figures, centroids] = predictionTables(prediction, model);
  const assignments = assignmentColumns(prediction, model.centres.length);
  const page = new Page([figures, centroids, assignments]);

  addHead(page, `Source: ${source}, assigned to the clusters of a saved model`, figures);
  addCentroids(page, centroids);
  addNotes(page, prediction.notes);
  page.lastTable("Assignments", assignments, "Assignments");
  return page.finish();
}

function addHead(page: Page, source: string, figures: TableColumn[]): void {
  page.text("Cluster Analysis", "title");
  page.text(source, "muted");
  page.gap();
  page.table(figures);
}

function addCentroids(page: Page, centroids: TableColumn[]): void {
  page.section("Centroids (the centre of each cluster)");
  page.table(centroids, "Centroids");
}

function addScatter(page: Page, findings: Findings): void {
  page.gap();
  const area = page.reserve(CHART.rows, CHART.width);
  const { chart, data } = scatterChart(findings, area, {
    row: area.row,
    column: page.freeColumn(),
  });
  page.chart(chart);
  page.aside(data, "The chart's data");
}

function addNotes(page: Page, notes: readonly Note[]): void {
  if (notes.length > 0) page.section("Notes");
  for (const { message } of notes) page.text(`• ${message}`, "body");
}
