import { basename } from "node:path";
import { findClusters } from "../analysis/analyze";
import type { Staffed } from "../analysis/fit";
import type { Model } from "../analysis/model/model";
import { readOptions } from "../analysis/options";
import { predict, PREDICT_OPTIONS } from "../analysis/predict";
import type { Note } from "../common/note";
import type { Control } from "../common/progress";
import { Refusal } from "../common/refusal";
import { objectiveName } from "../report/metric-words";
import { flowColumns } from "../report/sections/moves";
import { planPredictionSheet, predictionTables } from "../report/sheets/prediction-sheet";
import { planResultSheet } from "../report/sheets/result-sheet";
import type { SheetPlan, TableColumn } from "../report/plan/sheet-plan";
import { overviewColumns } from "../report/tables/clusters";
import { scoreColumns } from "../report/tables/k-scores";
import { centroidColumns, fitColumns } from "../report/tables/main";
import { openWorkbook } from "./disk";
import { openEarlier } from "./earlier";
import type { Flags } from "./flags";
import { readCentroids, type Input } from "./input";

export interface Outcome {
  /** What --json prints. */
  result: { notes: Note[] };
  model: Model;
  tables: TableColumn[][];
  plan: () => SheetPlan;
}

/** Checks the flags at once, and gives the work that is left to do on the input. */
export function prepareJob(flags: Flags): Promise<Job> {
  return flags.model === undefined ? clustering(flags) : prediction(flags, flags.model);
}

type Job = (input: Input, control: Control, staffed: Staffed) => Promise<Outcome>;

async function clustering(flags: Flags): Promise<Job> {
  const options = readOptions(flags.entries);
  if (flags.centroids !== undefined) {
    options.centroids = await readCentroids(await openWorkbook(flags.centroids));
  }
  const previous = flags.refresh === undefined ? undefined : await openEarlier(flags.refresh);
  return async ({ cells, hints, address, notes }, control, staffed) => {
    const findings = await findClusters(
      cells,
      { ...options, ...control, hints, previous },
      staffed,
    );
    const { analysis } = findings;
    analysis.notes.unshift(...notes);
    return {
      result: analysis,
      model: analysis.model,
      tables: [
        fitColumns(analysis),
        overviewColumns(analysis),
        centroidColumns(analysis),
        ...(analysis.refresh?.moves ? [flowColumns(analysis, analysis.refresh.moves)] : []),
        ...(analysis.kChoice
          ? [scoreColumns(analysis.kChoice, analysis.k, objectiveName(analysis.model.metric))]
          : []),
      ],
      plan: () => planResultSheet(findings, address),
    };
  };
}

async function prediction(flags: Flags, modelPath: string): Promise<Job> {
  const given = flags.entries.map(([name]) => name);
  if (flags.centroids !== undefined) given.push("centroids");
  if (flags.refresh !== undefined) given.push("refresh");
  const settled = given.find((name) => !PREDICT_OPTIONS.some((allowed) => allowed === name));
  if (settled) {
    throw new Refusal(`${settled} cannot be set with --model, which settles it. Leave one out.`);
  }
  const options = readOptions(flags.entries);
  const { model } = await openEarlier(modelPath);
  return async ({ cells, hints, address, notes }, control) => {
    const result = await predict(model, cells, { ...options, ...control, hints });
    result.notes.unshift(...notes);
    return {
      result,
      model,
      tables: predictionTables(result, model),
      plan: () => planPredictionSheet(result, model, address, basename(modelPath)),
    };
  };
}
