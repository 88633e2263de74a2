// A formula beside the table that gives the clusters on show: by fitting them again where that can
// be done, and otherwise from their model.
import { resolvedOptions, type Decision } from "../analysis/auto/decision";
import type { Placements } from "../analysis/fit/assignments";
import type { Model } from "../analysis/model/model";
import {
  OPTION_NAMES,
  optionOf,
  optionText,
  type ChosenOptions,
} from "../analysis/options/options";
import { readOptions, resolveOptions, withDefaults } from "../analysis/options/read";
import { headingReferences, optionsToRepeat } from "../analysis/options/stored";
import { settingsForModel } from "../analysis/predict";
import { isRefusal, Refusal } from "../common/message";
import { count, list, quote, series } from "../common/wording";
import { feedOf } from "../table/cell-store";
import { boundsOf, type Source } from "../workbook/source";
import { formulaText, predictionText, renumberedText } from "./formula-text";
import type { Job } from "./run";

export interface Shown {
  /** The name under which its model is stored. */
  name: string;
  model: Model;
  placements: Placements;
  /** Those of its run. A refresh and an assignment have none that would repeat them. */
  options?: ChosenOptions;
  /** How the table is read, beyond what the model says. */
  reading?: ChosenOptions;
}

export interface Formula {
  text: string;
  /** The range that it reads. */
  source: Source;
  spillsAcross: boolean;
  /** What the user must know to rely on it. */
  remarks: string[];
}

const BY_ROW_NUMBER = ["headerRow", "keepRows", "skipRows", "startRows"] as const;

export async function formulaForResult(job: Job, shown: Shown): Promise<Formula> {
  const { name, options } = shown;
  if (!options) return orElse(predicting(job, shown), () => refitting(job, shown));
  const repeating = formulaForOptions(job, options).then((fit) => ({
    ...fit,
    remarks: [`It repeats the run of ${name}.`, ...fit.remarks],
  }));
  return orElse(repeating, () => predicting(job, shown));
}

/** If both are refused, the first refusal names what the user can change. */
async function orElse(first: Promise<Formula>, second: () => Promise<Formula>): Promise<Formula> {
  try {
    return await first;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return second().catch((other: unknown) => {
      throw isRefusal(other) ? error : other;
    });
  }
}

export async function formulaForOptions(job: Job, asked: ChosenOptions): Promise<Formula> {
  const { workbook, source } = job;
  const chosen = resolvedOptions(asked, asked.auto ? await decisionOn(job, asked) : undefined);
  const { hidesRows } = await workbook.peek(source, 1);
  const options = placesIn(chosen).length > 0 ? await withHeadings(job, chosen) : chosen;
  const text = formulaText(source, options, { hidesRows });
  return { text, source, spillsAcross: options.transpose ?? false, remarks: whatMayShift(options) };
}

async function decisionOn(job: Job, options: ChosenOptions): Promise<Decision | undefined> {
  const feed = feedOf(await job.workbook.read(job.source, job.control));
  return job.analyst("decideAll", feed, { ...job.control, settings: resolveOptions(options) });
}

function whatMayShift(options: ChosenOptions): string[] {
  const numbered = BY_ROW_NUMBER.filter((name) => options[name] !== undefined);
  const places = placesIn(options);
  const remarks = [
    numbered.length > 0 &&
      `It names rows by number in ${series(numbered, "and")}. If you insert, delete or sort rows, ` +
        "those numbers stay behind, so correct them in the formula.",
    places.length > 0 &&
      `It names ${list(places)} by place, for want of a heading. If you insert or delete a ` +
        "column, correct that in the formula.",
  ];
  return remarks.filter((remark) => remark !== false);
}

/** The references such as #3 among the options. */
function placesIn(options: ChosenOptions): string[] {
  const references = new Set<string>();
  renamingColumns(options, (reference) => (references.add(reference), reference));
  return [...references].filter((reference) => /^#\d+$/.test(reference));
}

async function withHeadings(job: Job, options: ChosenOptions): Promise<ChosenOptions> {
  const feed = feedOf(await job.workbook.read(job.source, job.control));
  const { columns } = await job.analyst("inspect", feed, { settings: withDefaults(options) });
  return { ...options, ...readOptions(renamingColumns(options, headingReferences(columns))) };
}

function renamingColumns(
  options: ChosenOptions,
  rename: (reference: string) => string,
): [string, unknown][] {
  return OPTION_NAMES.flatMap((name): [string, unknown][] => {
    const [{ store }, value] = [optionOf(name).type, options[name]];
    const isWritten = value !== undefined && optionText(name, value) !== null;
    return store && isWritten ? [[name, store(value, rename)]] : [];
  });
}

/** It is tried first, since under some methods a row is not in its nearest cluster. */
async function predicting(job: Job, shown: Shown): Promise<Formula> {
  const { name, model, placements } = shown;
  // A formula sees hidden rows, and gives no labels.
  const { hiddenRows: _seen, label: _unused, ...reading } = shown.reading ?? {};
  const { workbook, analyst, control } = job;
  if (!(await workbook.storedModels()).some((stored) => stored.name === name)) {
    throw new Refusal(
      `The formula needs the model of ${quote(name)}, which this workbook does not hold. Run again.`,
    );
  }
  const source = { sheet: job.source.sheet, areas: [boundsOf(job.source.areas)] };
  const { cells, hints } = await workbook.read(source, control);
  const feed = feedOf({ cells, hints: { ...hints, hiddenRows: [] } });
  const settings = settingsForModel(model, reading);
  const tried = await analyst("placeRows", feed, { model, settings });

  const given = new Map(tried.rowNumbers.map((row, at) => [row, tried.clusters[at]]));
  const placed = placements.rowNumbers.filter((_, at) => placements.clusters[at] !== null);
  const differing = placements.rowNumbers.filter(
    (row, at) => placements.clusters[at] !== null && given.get(row) !== placements.clusters[at],
  );
  if (differing.length > 0) {
    throw new Refusal(
      `No formula gives the clusters on show: ${count(differing.length, "row")} would differ, ` +
        "since the cells have changed, or the method does not put each row in its nearest cluster. " +
        "Press Reopen and then Run, and insert the formula for that result.",
    );
  }
  const others = tried.clusters.filter((cluster) => cluster !== null).length - placed.length;
  const remarks = [
    `It places each row by the model of ${name}, so edits move rows but not the clusters.`,
    ...(others > 0 ? [`It also places ${count(others, "row")} that the result left out.`] : []),
    ...whatMayShift(reading),
  ];
  return {
    text: predictionText(source, name, reading),
    source,
    spillsAcross: settings.transpose,
    remarks,
  };
}

/** Where the model cannot place a refresh's rows, a fit finds its clusters, under numbers of its own. */
async function refitting(job: Job, { name, model, placements, reading }: Shown): Promise<Formula> {
  const { clusterNames: _unseen, ...repeated } = optionsToRepeat(model);
  const options = { ...repeated, ...reading };
  const fit = await formulaForOptions(job, options);
  const { cells, hints } = await job.workbook.read(job.source, job.control);
  const feed = feedOf({ cells, hints: { ...hints, hiddenRows: [] } });
  const tried = await job.analyst("stageFit", feed, { settings: resolveOptions(options) });
  const numbers = numbersOnShow(tried.placements, placements);
  if (!numbers) throw new Refusal(`A new fit does not give the clusters of ${quote(name)}.`);
  const remark =
    `It clusters the rows again, and numbers the clusters as in ${name}. ` +
    "After edits, check that the numbers still mean the same.";
  return { ...fit, text: renumberedText(fit.text, numbers), remarks: [remark, ...fit.remarks] };
}

/** For each of a fit's clusters, its number on show. Null unless both group the same rows alike. */
function numbersOnShow(fit: Placements, shown: Placements): number[] | null {
  if (fit.rowNumbers.join() !== shown.rowNumbers.join()) return null;
  const pairs = new Map(fit.clusters.map((cluster, at) => [cluster, shown.clusters[at]]));
  const isSame =
    new Set(pairs.values()).size === pairs.size &&
    fit.clusters.every((cluster, at) => {
      const number = shown.clusters[at];
      return pairs.get(cluster) === number && (cluster === null) === (number === null);
    });
  if (!isSame) return null;
  // A cluster that is empty today takes a number that is free.
  const taken = [...pairs.values()];
  const all = Array.from({ length: Math.max(...[...pairs].flat().map(Number)) }, (_, at) => at + 1);
  const free = all.filter((number) => !taken.includes(number));
  return all.map((cluster) => pairs.get(cluster) ?? free.splice(0, 1)[0]);
}
