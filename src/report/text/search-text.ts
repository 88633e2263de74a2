// The sentences of the methods paragraph that say how the clusters were found.
import type { RunResult } from "../../analysis/analyze";
import { appliesTo } from "../../analysis/options/applicability";
import { methodOf } from "../../analysis/options/options";
import { readOptions } from "../../analysis/options/read";
import { fixedLabels } from "../../analysis/prepare/starting-centres";
import { count, plainNumber, series } from "../../common/wording";
import { distanceOf } from "../../engine/geometry/metric";
import { algorithmOf } from "../../engine/refine/algorithms";
import { startOf } from "../../engine/starts/starts";

export function searchSentences(result: RunResult): string[] {
  const { analysis, settings, loadName } = result;
  const [{ words, hasLikelihood }, distance] = [methodOf(settings), distanceOf(settings.metric)];
  const recorded = readOptions(Object.entries(analysis.model.options));
  return [
    `The method was ${words.name}${hasLikelihood ? "" : ` with ${distance.words.name}`}.`,
    words.how?.(
      { ...settings, ...recorded },
      { k: analysis.k, loadName, rule: analysis.model.rule },
    ) ?? "",
    ...(appliesTo("maxIterations", settings)
      ? [describeStarts(result), describeStopping(result)]
      : []),
    ...describeCentres(result, words.centre ?? `its rows' ${distance.words.centre}`),
    describePins(result),
  ];
}

function describeCentres({ analysis, settings, asked }: RunResult, middle: string): string[] {
  const fixed = fixedLabels(settings, asked.centres).map((label) => label + 1);
  if (fixed.length === 0) return [`A centre is ${middle}.`];
  if (fixed.length === analysis.k) return ["Every centre was held where it was given."];
  const held =
    fixed.length === 1
      ? `The centre of cluster ${fixed[0]} was held where it was given.`
      : `The centres of clusters ${series(fixed.map(String), "and")} were held where they were given.`;
  return [held, `Any other centre is ${middle}.`];
}

function describePins({ pinnedRows }: RunResult): string {
  if (!pinnedRows) return "";
  const pinned = pinnedRows === 1 ? "was pinned to a cluster" : "were pinned to clusters";
  return `Then ${count(pinnedRows, "row")} ${pinned}, and the fit went on from there.`;
}

function describeStarts(result: RunResult): string {
  const { analysis, settings } = result;
  const { metric, search, effort, restarts, seed } = analysis.settings;
  const { words, isExactInOneColumn } = methodOf(settings);
  const subject = words.eachRun ?? "It";
  if (search === "best") {
    return isExactInOneColumn && distanceOf(metric).isEuclidean && analysis.columns.length === 1
      ? "It was solved exactly, as one column allows."
      : `${subject} kept the best fit that a search of ${effort} effort found (seed ${seed}).`;
  }
  const algorithm = appliesTo("algorithm", settings)
    ? `ran ${algorithmOf(settings.algorithm).name}`
    : "set out";
  const best = restarts > 1 ? `, keeping the best of ${count(restarts, "start")}` : "";
  return `${subject} ${algorithm} from ${words.start ?? startName(result)}${best} (seed ${seed}).`;
}

function startName({ settings, asked }: RunResult): string {
  const { init, initFraction } = settings;
  const share =
    initFraction && appliesTo("initFraction", settings)
      ? ` on ${plainNumber(100 * initFraction)}% of the rows`
      : "";
  const own = `${startOf(init).name(settings)}${share}`;
  if (asked.centres === 0) return own;
  return asked.centres >= asked.k
    ? "the given centres"
    : `${count(asked.centres, "given centre")} and ${own} for the rest`;
}

function describeStopping({ analysis, settings }: RunResult): string {
  const { iterations, converged } = analysis;
  const { maxIterations, tolerance, minReassigned } = settings;
  const { words } = methodOf(settings);
  const early = [
    words.earlyStop?.(settings) ?? false,
    appliesTo("minReassigned", settings) &&
      minReassigned > 0 &&
      `no more than ${plainNumber(100 * minReassigned)}% of the rows changed cluster`,
    appliesTo("tolerance", settings) &&
      tolerance > 0 &&
      `the centres' squared shifts fell to ${tolerance} of a column's mean variance`,
  ].filter((rule) => rule !== false);
  const rules = early.length > 0 ? `A run was to stop early once ${series(early, "or")}. ` : "";

  if (!converged)
    return `${rules}It was stopped before it had settled, with a limit of ${count(maxIterations, "iteration")}.`;
  const isOneRun = analysis.settings.search === "classic" && !words.eachRun;
  const ending = `It ${early.length > 0 ? "ended" : "settled"} after ${count(iterations, "iteration")}.`;
  return isOneRun ? `${rules}${ending}` : rules.trim();
}
