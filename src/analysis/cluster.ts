import { toRows } from "../common/matrix";
import { Refusal, say } from "../common/message";
import { runSteps, type Control, type Steps } from "../common/progress";
import { quote } from "../common/wording";
import type { Threads } from "../engine/parallel/scheduler";
import { listedAmounts, type AmountOption } from "../table/scaling/weights";
import type { FitSummary } from "./fit/fit";
import { fitChoosingK, type KChoice } from "./fit/k-choice";
import { optionsWith, type Options, type Settings } from "./options/options";
import { readOptions, resolveOptions } from "./options/read";
import { matrixOf, type ClusterData } from "./prepare/cluster-data";
import { transformsOf, type ColumnFinder } from "./prepare/column-transforms";
import { prepare } from "./prepare/prepare";
import { centresOnRows, readStartingCentres } from "./prepare/starting-centres";

const FIT_OPTIONS = optionsWith("group", "preparing", "k", "method", "start", "search");

export type ClusterOptions = Pick<Options, (typeof FIT_OPTIONS)[number]> & Control;

export interface ClusterResult extends FitSummary {
  /** Each row's cluster, from 0; -1 for noise. */
  assignments: Int32Array;
  /** Only of a method that gives them: rows by clusters. */
  probabilities?: number[][];
  /** Only where k was chosen automatically. */
  kChoice?: KChoice;
}

/** Clusters rows of plain numbers. */
export async function cluster(
  data: ClusterData,
  { signal, onProgress, ...options }: ClusterOptions = {},
  threads?: Threads,
): Promise<ClusterResult> {
  const settings = resolveOptions(readOptions(Object.entries(options), FIT_OPTIONS));
  return runSteps(clusterSteps(data, settings, threads), { signal, onProgress });
}

function* clusterSteps(
  data: ClusterData,
  settings: Settings,
  threads?: Threads,
): Steps<ClusterResult> {
  const matrix = matrixOf(data, settings.missing);
  const names = Array.from({ length: matrix.columns }, (_, column) => `#${column + 1}`);
  const given = settings.startRows
    ? centresOnRows(settings.startRows, matrix)
    : readStartingCentres(settings.centroids ?? [], names);

  const transforms = transformsOf(
    names.map((name) => ({ name })),
    settings,
    placeFinder(names),
  );
  const table = {
    matrix,
    transforms,
    weights: amountsOf("weights", settings, matrix.rows),
    loads: amountsOf("load", settings, matrix.rows),
  };
  const prepared = prepare(table, settings, (row, column) => `data[${row}][${column}]`);
  const { fit, kChoice } = yield* fitChoosingK({ prepared, settings, threads }, given);
  const { labels, memberships } = fit.clustering;
  return {
    ...fit.summary,
    assignments: labels,
    ...(memberships && { probabilities: toRows(memberships) }),
    ...(kChoice && { kChoice }),
  };
}

function placeFinder(names: readonly string[]): ColumnFinder {
  return (reference, option) => {
    if (names.includes(reference)) return reference;
    throw new Refusal(
      say`{${option}} names ${quote(reference)}. Use a place from #1 to #${names.length}.`,
    );
  };
}

function amountsOf(
  option: AmountOption,
  settings: Settings,
  rows: number,
): Float64Array | undefined {
  const given = settings[option];
  if (typeof given !== "string") return given && listedAmounts(option, given, rows);
  throw new Refusal(
    say`{${option}} is ${quote(given)}, but cluster() takes a number for each row.`,
  );
}
