// How long a run will take, from counted work. It is for telling the user, and decides nothing.
import { either, orInPane, say, type MessageParts } from "../common/message";
import { sum } from "../common/numbers";
import type { Forecast, Steps } from "../common/progress";
import { silhouettePlan } from "../engine/scores/silhouette-plan";
import type { FitTask, Shortcut } from "./methods/method";
import { searchWork } from "./methods/search-work";
import { classicRestarts, resolveSearch } from "./options/applicability";
import { isOpen } from "./auto/decision";
import { methodOf, OPTIONS, type Settings } from "./options/options";
import { workloadOf, type Workload } from "./prepare/workload";

const LONG_FROM_SECONDS = 10;
/** Reading, describing and the test for groups, for each number. */
const WORK_PER_VALUE = 250;
/** Advice must save at least this share of the time. */
const LEAST_SAVING = 0.3;
const MOST_SHORTCUTS = 2;

/** Tells whoever follows the run, once its options are settled. */
export function* forecasting({ prepared, settings }: FitTask<Settings>): Steps<void> {
  // To count the distinct rows is to sort them, which a run from given centres can do without.
  const rows = (settings.centroids ?? settings.startRows) && prepared.rows;
  const forecast = forecastOf(workloadOf(prepared, rows), settings);
  if (forecast) yield { phase: "preparing", fraction: 1, forecast };
}

/** Undefined for a run that is not long. */
export function forecastOf(workload: Workload, settings: Settings): Forecast | undefined {
  const work = workOfRun(workload, settings);
  if (!(work / 1e9 >= LONG_FROM_SECONDS)) return undefined;
  const advice = shortcutsFrom(settings)
    .map(({ change, words }) => ({ words, left: workOfRun(workload, { ...settings, ...change }) }))
    .filter(({ left }) => left <= (1 - LEAST_SAVING) * work)
    .sort((a, b) => a.left - b.left)
    .slice(0, MOST_SHORTCUTS)
    .map(({ words }): MessageParts => words);
  const remedy = either(advice.length > 0 ? advice : [["use fewer rows or columns"]]);
  return { seconds: work / 1e9, remedy: say`To shorten it, ${remedy}.` };
}

function shortcutsFrom(settings: Settings): Shortcut<Settings>[] {
  const isKOpen = settings.k === "auto" && methodOf(settings).k === "given";
  return [
    {
      change: isKOpen ? { k: middleOf(settings.kRange) } : {},
      words: say`give ${orInPane(say`{k}`, "the number of clusters")}`,
    },
    { change: { compareK: false }, words: say`leave {compareK} off` },
    { change: { stability: false }, words: say`leave {stability} off` },
    { change: { effort: "quick" }, words: say`set {effort to quick}` },
    { change: { restarts: 1 }, words: say`lower {restarts}` },
    ...(methodOf(settings).shortcuts ?? []),
  ];
}

function workOfRun(workload: Workload, settings: Settings): number {
  const { rows, columns, pair, silhouettePair } = workload;
  const method = methodOf(settings);
  const { k, compared } = numbersOfClusters(rows, settings);
  const isBestFit = resolveSearch(settings) === "best";
  const restarts = classicRestarts(
    settings,
    (settings.centroids ?? settings.startRows)?.length === k,
  );
  const fit = (k: number): number =>
    (method.work ?? searchWork)(workload, { k, isBestFit, restarts }, settings);
  const { isExact, sample, panel } = silhouettePlan(rows, k, silhouettePair);
  const silhouette = silhouettePair * (isExact ? rows : sample) ** 2;

  // A resample holds about two thirds of the distinct rows.
  const resamples = settings.stability ? (2 / 3) * settings.resamples : 0;
  const refitting = method.fitsOnce ? 0 : sum(compared.map(fit));
  const comparing = refitting + compared.length * (silhouette + 2 * rows * pair);
  const scoring = silhouette + (isExact ? 0 : rows * panel * silhouettePair) + rows * k * pair;
  return rows * columns * WORK_PER_VALUE + (1 + resamples) * fit(k) + comparing + scoring;
}

/** Where k is not known yet, a middling one. */
function numbersOfClusters(rows: number, settings: Settings): { k: number; compared: number[] } {
  const method = methodOf(settings);
  if (method.k !== "given") {
    const grid = method.k === "gridded" ? method.gridOf(settings) : undefined;
    return { k: grid ? grid.across * grid.down : middleOf(settings.kRange), compared: [] };
  }
  const { k, centroids, startRows, kRange, compareK } = settings;
  const given = k === "auto" ? (centroids ?? startRows)?.length : k;
  // `auto` compares on a small sample.
  const isByAuto = isOpen(settings, "k", "chooseBy") && settings.method === OPTIONS.method.default;
  const compares = compareK || (!given && !isByAuto);
  return {
    k: Math.min(given || middleOf(kRange), rows),
    compared: compares ? kRange.filter((one) => one <= rows) : [],
  };
}

function middleOf(ks: readonly number[]): number {
  return ks[ks.length >> 1];
}
