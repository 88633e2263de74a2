import { hasGaps, toRows } from "../common/matrix";
import { Refusal, say } from "../common/message";
import { atOnce, runSteps, type Control, type Steps } from "../common/progress";
import { quote } from "../common/wording";
import type { Threads } from "../engine/parallel/scheduler";
import { listedPins } from "../table/pins";
import { listedAmounts, type AmountOption } from "../table/scaling/weights";
import { applying, isOpen, resolvedOptions, type Decided } from "./auto/decision";
import { keepingGaps } from "./auto/gaps";
import { decideMethod } from "./auto/method";
import { scaleAutomatically } from "./auto/scaling";
import type { FitSummary } from "./fit/fit";
import { fitChoosingK, type KChoice } from "./fit/k-choice";
import { fitWithPins } from "./fit/pinned-fit";
import { optionsWith, type ChosenOptions, type Options, type Settings } from "./options/options";
import { readOptions, resolveOptions } from "./options/read";
import { matrixOf, type ClusterData } from "./prepare/cluster-data";
import { transformsOf, type ColumnFinder } from "./prepare/column-transforms";
import { withExtremesAside } from "./prepare/extreme-rows";
import { prepare, type Numbers } from "./prepare/prepare";
import { withoutPins } from "./prepare/prepared";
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
  /** Only under `auto`: the options that it set. */
  decided?: ChosenOptions;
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
  asked: Settings,
  threads?: Threads,
): Steps<ClusterResult> {
  const matrix = matrixOf(data, isOpen(asked, "missing") ? "partial" : asked.missing);
  const names = Array.from({ length: matrix.columns }, (_, column) => `#${column + 1}`);
  const given = asked.startRows
    ? centresOnRows(asked.startRows, matrix)
    : readStartingCentres(asked.centroids ?? [], names);

  const [weights, loads] = [
    amountsOf("weights", asked, matrix.rows),
    amountsOf("load", asked, matrix.rows),
  ];
  if (typeof asked.pinned === "string") {
    throw new Refusal(
      say`{pinned} is ${quote(asked.pinned)}, but cluster() takes a cluster's number, or null, for each row.`,
    );
  }
  const pins = asked.pinned && listedPins(asked.pinned, matrix.rows);
  const features = names.map((name) => ({ name }));
  const numbersUnder = (settings: Settings): Numbers => {
    return {
      matrix,
      weights,
      loads,
      pins,
      transforms: transformsOf(features, settings, placeFinder(names)),
    };
  };
  const gaps = isOpen(asked, "missing") && hasGaps(matrix) ? keepingGaps("rows", asked) : undefined;
  const scaled = atOnce(
    scaleAutomatically(applying<Decided>({ settings: asked }, gaps), numbersUnder, (j) => names[j]),
  );
  const numbers = numbersUnder(scaled.settings);
  const pulling = { ...numbers, weights: withExtremesAside(numbers, scaled.settings).weights };
  const prepared = prepare(pulling, scaled.settings, (row, column) => `data[${row}][${column}]`);
  const { settings, decided } = applying(scaled, yield* decideMethod({ ...scaled, prepared }));
  const task = { prepared, settings, threads, makesNoModel: true };
  const { fit: free, kChoice } = yield* fitChoosingK(
    { ...task, prepared: withoutPins(prepared) },
    given,
  );
  const fit = yield* fitWithPins(task, free, []);
  const { labels, memberships } = fit.clustering;
  return {
    ...fit.summary,
    assignments: labels,
    ...(memberships && { probabilities: toRows(memberships) }),
    ...(kChoice && { kChoice }),
    ...(decided && { decided: resolvedOptions({}, decided) }),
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
