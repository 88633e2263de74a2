import { toRows, type Matrix } from "../common/matrix";
import { runSteps, type Control, type Steps } from "../common/progress";
import { Refusal } from "../common/refusal";
import { quote } from "../common/wording";
import { unsortedRun } from "../engine/unsorted-run";
import { listedAmounts, type AmountOption } from "../table/scaling/weights";
import { isSet, resolveSearch } from "./applicability";
import { matrixOf, type ClusterData } from "./prepare/cluster-data";
import { requireNoConflict } from "./conflicts";
import { perRow, restartsOf, type FitSummary, type Staffed } from "./fit";
import { fitChoosingK, type KChoice } from "./fit/k-choice";
import { METHOD_OPTIONS } from "./method-options";
import { readOptions, withDefaults, type OptionName, type Options, type Settings } from "./options";
import { prepare } from "./prepare";
import { centresOnRows, readStartingCentres } from "./prepare/starting-centres";
import { treatmentsOf, type ColumnFinder } from "./prepare/column-transforms";

const FIT_OPTIONS = [
  "k",
  "kRange",
  "chooseBy",
  "scale",
  "log",
  "missing",
  "weights",
  "columnWeights",
  "workers",
  "seed",
  ...(Object.keys(METHOD_OPTIONS) as (keyof typeof METHOD_OPTIONS)[]),
] as const;

const PLAIN_OPTIONS: OptionName[] = [
  "k",
  "search",
  "algorithm",
  "centroids",
  "startRows",
  "restarts",
  "seed",
  "workers",
  "maxIterations",
];
const LARGE_TABLE = 1_000;

export type { ClusterData };
export type ClusterOptions = Pick<Options, (typeof FIT_OPTIONS)[number]> & Control;

export interface ClusterResult extends FitSummary {
  /** Each row's cluster, from 0. */
  assignments: Int32Array;
  /** Only where k was chosen automatically. */
  kChoice?: KChoice;
}

/** Clusters rows of plain numbers. */
export async function cluster(
  data: ClusterData,
  { signal, onProgress, ...options }: ClusterOptions = {},
  staffed: Staffed = {},
): Promise<ClusterResult> {
  const settings = requireNoConflict(
    withDefaults(readOptions(Object.entries(options), FIT_OPTIONS)),
  );
  return runSteps(clusterSteps(data, settings, staffed), { signal, onProgress });
}

function* clusterSteps(
  data: ClusterData,
  settings: Settings,
  staffed: Staffed,
): Steps<ClusterResult> {
  const matrix = matrixOf(data, allowsGaps(settings.missing));
  const names = Array.from({ length: matrix.columns }, (_, column) => `#${column + 1}`);
  const given = settings.startRows
    ? centresOnRows(settings.startRows, matrix)
    : readStartingCentres(settings.centroids ?? [], names);
  const direct =
    isPlainLloyd(matrix, given, settings) && (yield* plainLloyd(matrix, given, settings));
  if (direct) return direct;

  const treatments = treatmentsOf(
    names.map((name) => ({ name })),
    settings,
    placeFinder(names),
  );
  const table = {
    matrix,
    treatments,
    weights: amountsOf("weights", settings, matrix.rows),
    loads: amountsOf("load", settings, matrix.rows),
  };
  const prepared = prepare(table, settings, (row, column) => `data[${row}][${column}]`);
  const { fitted, kChoice } = yield* fitChoosingK(prepared, given, settings, staffed);
  const assignments = perRow(prepared, fitted.clustering.labels);
  return { ...fitted.summary, assignments, ...(kChoice && { kChoice }) };
}

function* plainLloyd(
  matrix: Matrix,
  given: Matrix,
  { maxIterations, algorithm }: Settings,
): Steps<ClusterResult | null> {
  const run = yield* unsortedRun(matrix, given, {
    maxIterations,
    takesShortcuts: algorithm !== "lloyd",
  });
  if (!run) return null;
  const { labels, centres, weightTotals: _unweighted, isSettled: _unreported, ...figures } = run;
  const { objective, iterations, converged } = run;
  const restarts = restartsOf([{ objective, iterations, converged, isBest: true }], objective);
  return {
    k: given.rows,
    centroids: toRows(centres),
    ...figures,
    ...restarts,
    assignments: labels,
  };
}

/** Whether a large table is to be clustered as it stands, from centres that are all given. */
function isPlainLloyd({ rows }: Matrix, given: Matrix, settings: Settings): boolean {
  const { k, algorithm = "auto" } = settings;
  return (
    FIT_OPTIONS.every((name) => PLAIN_OPTIONS.includes(name) || !isSet(name, settings)) &&
    (algorithm === "auto" || algorithm === "lloyd") &&
    given.rows > 0 &&
    (k === "auto" || k === given.rows) &&
    rows >= Math.max(LARGE_TABLE, given.rows) &&
    resolveSearch(settings) === "classic"
  );
}

function placeFinder(names: readonly string[]): ColumnFinder {
  return (reference, option) => {
    if (names.includes(reference)) return reference;
    throw new Refusal(
      `${option} names ${quote(reference)}. Use a place from #1 to #${names.length}.`,
    );
  };
}

function allowsGaps(missing: Settings["missing"]): boolean {
  return missing === "partial" || missing === "mean";
}

function amountsOf(
  option: AmountOption,
  settings: Settings,
  rows: number,
): Float64Array | undefined {
  const given = settings[option];
  if (typeof given !== "string") return given && listedAmounts(option, given, rows);
  throw new Refusal(`${option} is ${quote(given)}, but cluster() takes a number for each row.`);
}
