import type { Findings } from "../analysis/analyze";
import { renamed } from "../analysis/describe/cluster-names";
import type { Model } from "../analysis/model/model";
import type { Options } from "../analysis/options";
import type { PredictOptions, Prediction } from "../analysis/predict";
import type { Previous } from "../analysis/model/previous";
import type { Suggestion, SuggestOptions } from "../analysis/suggest";
import type { Note } from "../common/note";
import { nextTask, type Control } from "../common/progress";
import { planPredictionSheet } from "../report/sheets/prediction-sheet";
import { assignmentTable, nextResultName, planResultSheet } from "../report/sheets/result-sheet";
import type { Analyst, Feed } from "../workers/analyst";
import { settleCommas } from "../jobs/decimal-commas";
import { sourceAddress, type Source } from "./source";
import type { AddedSheet, Workbook } from "./workbook";

export interface ClusteredSheet {
  source: Source;
  findings: Findings;
  sheet: AddedSheet;
}

/** The main job. Nothing is written until the clusters are known, so a refusal leaves no trace. */
export async function clusterToSheet(
  workbook: Workbook,
  analyst: Analyst,
  source: Source,
  { signal, onProgress, ...options }: Options & Control & { previous?: Previous },
): Promise<ClusteredSheet> {
  const control = { signal, onProgress };
  const { feed, notes } = await feedOf(workbook, source, options.decimal, control);
  const findings = await analyst.findClusters(feed, { ...options, ...control });
  findings.analysis.notes.unshift(...notes);
  return write(workbook, source, findings, control);
}

/** On a new sheet, since the user may have worked on the first. */
export async function renameToSheet(
  workbook: Workbook,
  { source, findings }: ClusteredSheet,
  names: readonly string[],
  control: Control = {},
): Promise<ClusteredSheet> {
  return write(workbook, source, renamed(findings, names), control);
}

export async function assignToSheet(
  workbook: Workbook,
  analyst: Analyst,
  source: Source,
  { name, model }: { name: string; model: Model },
  { signal, onProgress, ...options }: PredictOptions,
): Promise<{ prediction: Prediction; sheet: AddedSheet }> {
  const control = { signal, onProgress };
  const decimal = options.decimal ?? model.reading.decimal;
  const { feed, notes } = await feedOf(workbook, source, decimal, control);
  const prediction = await analyst.predict(model, feed, { ...options, ...control });
  prediction.notes.unshift(...notes);
  const plan = planPredictionSheet(prediction, model, sourceAddress(source), name);
  return { prediction, sheet: await workbook.addSheet(nextResultName, plan, control) };
}

export async function suggestK(
  workbook: Workbook,
  analyst: Analyst,
  source: Source,
  options: SuggestOptions,
): Promise<Suggestion> {
  const { signal, onProgress, decimal } = options;
  const { feed } = await feedOf(workbook, source, decimal, { signal, onProgress });
  return analyst.suggestK(feed, options);
}

async function feedOf(
  workbook: Workbook,
  source: Source,
  decimal: Options["decimal"],
  control: Control,
): Promise<{ feed: Feed; notes: Note[] }> {
  const { stream } = workbook;
  if (stream) return { feed: (take) => stream(source, take, control), notes: [] };
  const { cells, hints, notes } = settleCommas(await workbook.read(source, control), decimal);
  const feed: Feed = async (take) => {
    await take(cells);
    return hints;
  };
  return { feed, notes };
}

async function write(
  workbook: Workbook,
  source: Source,
  findings: Findings,
  control: Control,
): Promise<ClusteredSheet> {
  // In two tasks, since for a full sheet one would stall the pane.
  const assignments = assignmentTable(findings);
  await nextTask();
  const plan = planResultSheet(findings, sourceAddress(source), assignments);
  const { model } = findings.analysis;
  return {
    source,
    findings,
    sheet: await workbook.addSheet(nextResultName, plan, { ...control, model }),
  };
}
