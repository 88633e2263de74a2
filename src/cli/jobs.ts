import { basename } from "node:path";
import type { Analysis } from "../analysis/analyze";
import type { Model } from "../analysis/model/model";
import { readOptions } from "../analysis/options/read";
import { PREDICT_OPTIONS } from "../analysis/predict";
import { Refusal } from "../common/message";
import type { Note } from "../common/notes";
import type { ClusteredRows } from "../jobs/add-columns";
import {
  runAnalysis,
  runAssigning,
  runClustering,
  writePrediction,
  writeResult,
  type Job,
} from "../jobs/run";
import { geoJsonOf } from "../report/geography/geojson";
import type { TableColumn } from "../report/plan/sheet-plan";
import { flowColumns } from "../report/sections/moves";
import { predictionTables } from "../report/sheets/prediction-sheet";
import { overviewColumns, worthColumns } from "../report/tables/clusters";
import { scoreColumns } from "../report/tables/k-scores";
import { centroidColumns, fitColumns } from "../report/tables/main";
import { objectiveName } from "../report/text/metric-words";
import { unusualLine } from "../report/text/unusual-rows";
import { openWorkbook } from "./disk";
import type { Flags } from "./flags";
import { openEarlier, readCentroids } from "./input";

export interface Answer {
  /** What --json prints. */
  json: { notes: Note[] };
  model: Model;
  /** Only with --geojson. */
  geoJson?: string;
  /** Unset where the JSON is all that was asked for. */
  report?: Report;
}

interface Report {
  tables: TableColumn[][];
  /** A line to follow the tables. */
  remark?: string;
  rows: ClusteredRows;
  /** Adds the result's sheet, and gives the name that its model goes by. */
  write: () => Promise<string>;
}

/** Checks the flags at once, and gives the job that they ask for. */
export async function chooseJob(flags: Flags): Promise<(job: Job) => Promise<Answer>> {
  if (flags.model !== undefined) return assigning(flags, flags.model);
  const options = readOptions(flags.entries);
  if (flags.centroids !== undefined) {
    options.centroids = await readCentroids(await openWorkbook(flags.centroids));
  }
  const previous = flags.refresh === undefined ? undefined : await openEarlier(flags.refresh);
  return async (job) => {
    if (flags.json && (flags.out ?? flags.geojson) === undefined) {
      const json = await runAnalysis(job, options, previous);
      return { json, model: json.model };
    }
    const result = await runClustering(job, options, previous);
    const { analysis } = result;
    const write = async (): Promise<string> => (await writeResult(job, result)).sheet.name;
    const [tables, remark] = [summaryTables(analysis), unusualLine(result)];
    const rows = { ...analysis, asRead: result.asRead };
    const geoJson = flags.geojson === undefined ? undefined : geoJsonOf(result);
    return {
      json: analysis,
      model: analysis.model,
      geoJson,
      report: { rows, tables, remark, write },
    };
  };
}

async function assigning(flags: Flags, path: string): ReturnType<typeof chooseJob> {
  const files = (["centroids", "refresh"] as const).filter((name) => flags[name] !== undefined);
  const given = [...flags.entries.map(([name]) => name), ...files];
  const settled = given.find((name) => !PREDICT_OPTIONS.some((allowed) => allowed === name));
  if (settled) {
    throw new Refusal(`${settled} cannot be set with --model, which settles it. Leave one out.`);
  }
  if (flags.geojson !== undefined) {
    throw new Refusal(
      "--geojson writes the territories that a run finds, and --model finds none. Use --refresh, or leave one out.",
    );
  }
  const options = readOptions(flags.entries);
  const [{ model }, name] = [await openEarlier(path), basename(path)];
  return async (job) => {
    const { asRead, ...json } = await runAssigning(job, model, options);
    const write = (): Promise<string> =>
      writePrediction(job, { ...json, asRead }, { name, model }).then(() => name);
    const tables = predictionTables(json, model);
    return { json, model, report: { rows: { ...json, asRead }, tables, write } };
  };
}

function summaryTables(analysis: Analysis): TableColumn[][] {
  const { refresh, kChoice, k, model } = analysis;
  return [
    fitColumns(analysis),
    [...overviewColumns(analysis), ...worthColumns(analysis)],
    centroidColumns(analysis),
    ...(refresh?.moves ? [flowColumns(analysis, refresh.moves)] : []),
    ...(kChoice ? [scoreColumns(kChoice, k, objectiveName(model.metric))] : []),
  ];
}
