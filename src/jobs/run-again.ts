// A run on a table that has had a result, whose names the user may have typed, and pins may use.
import { renamed, type Analysis, type RunResult } from "../analysis/analyze";
import type { Model } from "../analysis/model/model";
import { depotNamesAfter, hasColumns, type Previous } from "../analysis/model/previous";
import { withDepotNames } from "../analysis/describe/names/cluster-names";
import type { ChosenOptions } from "../analysis/options/options";
import { runClustering, type ClusteredSheet, type Job } from "./run";
import { listModels, previousResult, type ListedModel } from "./saved-models";

interface LastResult {
  model: Model;
  /** To read them from their sheet takes a while, and is seldom needed. */
  withRows: () => Promise<Previous>;
}

/** `results` names the table's earlier ones, from the newest. Those not in memory are looked up. */
export async function runAgain(
  job: Job,
  options: ChosenOptions,
  results: readonly string[],
  inMemory: readonly ClusteredSheet[] = [],
): Promise<{ found: RunResult; keepsNames: boolean }> {
  const last = await lastResult(job, results, inMemory);
  const onShow = last && (options.pinned ? await last.withRows() : { model: last.model });
  const found = await runClustering(job, options, undefined, onShow);
  // With pins, the run itself has gone by the last result.
  if (!last || found.pinnedRows) return { found, keepsNames: last !== undefined };

  const { analysis, settings } = found;
  const names = withDepotNames(
    (await namesOfSameClusters(analysis, last)) ?? analysis.names,
    depotNamesAfter(last.model, settings, analysis.columns),
  );
  const keepsNames = names.some((name, label) => name !== analysis.names[label]);
  return { found: keepsNames ? renamed(found, names) : found, keepsNames };
}

async function lastResult(
  { workbook, control }: Job,
  names: readonly string[],
  inMemory: readonly ClusteredSheet[],
): Promise<LastResult | undefined> {
  let saved: ListedModel[] | undefined;
  for (const name of names) {
    const kept = inMemory.find(({ sheet }) => sheet.name === name);
    if (kept) {
      const { model, rowLabels, clusters } = kept.result.analysis;
      return { model, withRows: async () => ({ model, rowLabels, clusters }) };
    }
    saved ??= await listModels(workbook);
    const listed = saved.find((one) => one.name === name);
    if (listed && "model" in listed)
      return { model: listed.model, withRows: () => previousResult(workbook, name, control) };
  }
  return undefined;
}

/** Undefined unless each cluster has just the rows of an earlier one, by the same columns. */
async function namesOfSameClusters(
  now: Analysis,
  { model, withRows }: LastResult,
): Promise<string[] | undefined> {
  const { names } = model;
  const mayBeRenamed =
    names.length === now.names.length && names.some((name, label) => name !== now.names[label]);
  if (!mayBeRenamed || !hasColumns(model, now.columns)) return undefined;
  const earlier = membersOf(await withRows(), names.length);
  const matches = membersOf(now, names.length).map((members) => earlier.indexOf(members));
  const isOneToOne = !matches.includes(-1) && new Set(matches).size === names.length;
  return isOneToOne ? matches.map((label) => names[label]) : undefined;
}

/** For each cluster, a text that is the same for the same rows in any order. */
function membersOf({ rowLabels = [], clusters = [] }: Previous, k: number): string[] {
  const members = Array.from({ length: k }, (): string[] => []);
  clusters.forEach((cluster, row) => cluster && members[cluster - 1]?.push(rowLabels[row]));
  return members.map((labels) => labels.sort().join("\n"));
}
