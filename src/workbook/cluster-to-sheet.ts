import type { Analysis } from "../analysis/analyze";
import type { Options } from "../analysis/options";
import type { Control } from "../common/progress";
import { nextResultName, planResultSheet } from "../report/result-sheet";
import type { SheetPlan } from "../report/sheet-plan";
import type { Analyst } from "../workers/analyst";
import { settleCommas } from "./decimal-commas";
import { sourceAddress, type Source } from "./source";
import type { AddedSheet, Workbook } from "./workbook";

export interface ClusteredSheet {
  source: Source;
  analysis: Analysis;
  plan: SheetPlan;
  sheet: AddedSheet;
}

/** The main job. Nothing is written until the clusters are known, so a refusal leaves no trace. */
export async function clusterToSheet(
  workbook: Workbook,
  analyst: Analyst,
  source: Source,
  { signal, onProgress, ...options }: Options & Control,
): Promise<ClusteredSheet> {
  const control = { signal, onProgress };
  const contents = await workbook.read(source, control);
  const { cells, hints, notes } = settleCommas(contents, options.decimal);
  const findings = await analyst.findClusters(cells, { ...options, ...control, hints });
  findings.analysis.notes.unshift(...notes);
  const plan = planResultSheet(findings, sourceAddress(source));
  const sheet = await workbook.addSheet(nextResultName, plan, control);
  return { source, analysis: findings.analysis, plan, sheet };
}
