// The jobs that the pane and the command share. Each reads and analyses first, and writes only when
// it is told to, so a refusal leaves no trace. The sheets' plans are loaded then too, which spares the
// pane's start.
import type { Analysis, RunResult } from "../analysis/analyze";
import type { Model } from "../analysis/model/model";
import { settingsForRun, type Previous } from "../analysis/model/previous";
import type { ChosenOptions, Settings } from "../analysis/options/options";
import { settingsForModel, type AssignedRows } from "../analysis/predict";
import type { Vocabulary } from "../common/message";
import { reworded, type Note } from "../common/notes";
import { nextTask, type Control } from "../common/progress";
import { nextResultName, nextScoringName } from "../report/sheets/sheet-names";
import { feedOf, type Feed } from "../table/cell-store";
import { Fingerprinter } from "../table/fingerprints";
import { sourceAddress, type Source } from "../workbook/source";
import type { AddedSheet, Workbook } from "../workbook/workbook";
import type { Analyst } from "../workers/questions";
import { settleCommas } from "./decimal-commas";
import { withOutlines } from "./outlines";
import type { NamedModel } from "./saved-models";

export interface Job {
  workbook: Workbook;
  analyst: Analyst;
  source: Source;
  control: Control;
  /** For the notes on the sheets. Unset: as in code. */
  vocabulary?: Vocabulary;
}

export interface ClusteredSheet {
  source: Source;
  result: RunResult;
  sheet: AddedSheet;
  /** Those that repeat it, where it is a plain run. */
  options?: ChosenOptions;
}

/** With `previous`, it refreshes that result. Otherwise pins go by the one that is `onShow`. */
export async function runClustering(
  job: Job,
  options: ChosenOptions,
  previous?: Previous,
  onShow?: Previous,
): Promise<RunResult> {
  const settings = settingsForRun(options, previous);
  const { feed, notes, reader } = await readSource(job, settings);
  const result = await job.analyst("findClusters", feed, {
    ...job.control,
    previous,
    onShow,
    settings,
  });
  result.analysis.notes.unshift(...notes);
  if (reader) Object.assign(result.asRead, reader.marks);
  return result;
}

/** The same, without what only the sheets show. */
export async function runAnalysis(
  job: Job,
  options: ChosenOptions,
  previous?: Previous,
): Promise<Analysis> {
  const settings = settingsForRun(options, previous);
  const { feed, notes } = await readSource(job, settings);
  const analysis = await job.analyst("findAnalysis", feed, { ...job.control, previous, settings });
  return { ...analysis, notes: [...notes, ...analysis.notes] };
}

/** Always on a new sheet, since the user may have worked on an earlier one. */
export async function writeResult(
  { workbook, source, control, vocabulary }: Omit<Job, "analyst">,
  found: RunResult,
): Promise<ClusteredSheet> {
  control.onProgress?.({ phase: "writing", fraction: 0 });
  const result = await withOutlines({ ...found, analysis: reworded(found.analysis, vocabulary) });
  const { assignmentTable, planResultSheet } = await import("../report/sheets/result-sheet");
  // In two tasks, since for a full sheet one would stall the pane.
  const assignments = assignmentTable(result);
  await nextTask();
  const plan = planResultSheet(result, sourceAddress(source), assignments);
  const saving = { ...control, model: result.analysis.model, asRead: result.asRead };
  return { source, result, sheet: await workbook.addSheet(nextResultName, plan, saving) };
}

export async function runAssigning(
  job: Job,
  model: Model,
  options: ChosenOptions,
): Promise<AssignedRows> {
  const settings = settingsForModel(model, options);
  const { feed, notes, reader } = await readSource(job, settings);
  const prediction = await job.analyst("assignRows", feed, { ...job.control, model, settings });
  prediction.notes.unshift(...notes);
  if (reader) Object.assign(prediction.asRead, reader.marks);
  return prediction;
}

export async function writePrediction(
  job: Job,
  prediction: AssignedRows,
  { name, model }: NamedModel,
): Promise<AddedSheet> {
  job.control.onProgress?.({ phase: "writing", fraction: 0 });
  const { planPredictionSheet } = await import("../report/sheets/prediction-sheet");
  const shown = reworded(prediction, job.vocabulary);
  const plan = planPredictionSheet(shown, model, sourceAddress(job.source), name);
  return job.workbook.addSheet(nextResultName, plan, { ...job.control, asRead: prediction.asRead });
}

export async function writeScoringSheet(
  workbook: Workbook,
  { name, model }: NamedModel,
): Promise<AddedSheet> {
  const { planScoringSheet } = await import("../report/scoring/sheet/scoring-sheet");
  return workbook.addSheet(nextScoringName, planScoringSheet(model, name));
}

export async function readSource(
  { workbook, source, control }: Job,
  { decimal, transpose }: Settings,
): Promise<{ feed: Feed; notes: Note[]; reader?: Fingerprinter }> {
  const { stream } = workbook;
  if (stream) {
    const reader = new Fingerprinter(transpose);
    const feed: Feed = (take) => stream(source, (rows) => (reader.add(rows), take(rows)), control);
    return { feed, notes: [], reader };
  }
  const { notes, ...contents } = settleCommas(await workbook.read(source, control), decimal);
  return { feed: feedOf(contents), notes };
}
