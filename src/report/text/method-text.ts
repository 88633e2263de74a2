import type { Analysis, RunResult } from "../../analysis/analyze";
import { appliesTo } from "../../analysis/options/applicability";
import { rangeText } from "../../analysis/options/k-range";
import { namesIn } from "../../analysis/options/option";
import {
  isSet,
  methodOf,
  OPTION_NAMES,
  optionOf,
  optionText,
  type OptionName,
} from "../../analysis/options/options";
import { readOptions } from "../../analysis/options/read";
import { unstorableOptions } from "../../analysis/options/stored";
import { protect } from "../../analysis/options/text";
import { CRITERIA } from "../../analysis/quality/criteria";
import { count, grouped, list, series } from "../../common/wording";
import { withoutBlankRows } from "../../table/cells";
import { originNames } from "../../table/features/features";
import type { Scale } from "../../table/scaling/scaling";
import { explainGrouping } from "./explanations";
import { hasPlainMeans, objectiveName, weighsColumns } from "./metric-words";
import { rowNoun, rowsUsed } from "./row-noun";
import { searchSentences } from "./search-text";

const SCALINGS: Record<Scale, string> = {
  none: "The values were not scaled.",
  zscore: "Each column was standardised to z-scores (with n - 1).",
  minmax: "Each column was scaled to run from 0 to 1.",
  robust: "Each column was centred on its median and divided by its interquartile range.",
  rows: "Each row was standardised to z-scores (with n - 1).",
};

const MOST_NAMED_COLUMNS = 12;

/** For a paper or a report. */
export function methodParagraph(result: RunResult): string {
  const { analysis } = result;
  const { stability } = analysis;
  return [
    describeData(analysis),
    ...describePreparation(result),
    ...searchSentences(result),
    describeChoice(result),
    stability &&
      `Stability is the mean Jaccard overlap over ${count(stability.resamples, "bootstrap resample")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The options that find the same clusters again. */
export function settingsLines(result: RunResult): string[] {
  const given = withoutBlankRows(result.settings.centroids ?? []);
  const centres = given.map((row) => `(${row.join(", ")})`).join(" ");
  const kindOf = (name: OptionName): string =>
    typeof result.settings[name] === "function" ? "a function" : "a list of numbers";
  return [
    settingsText(result),
    ...(centres ? [`Starting centres: ${centres}`] : []),
    ...unstorableOptions(result.settings).map(
      (name) => `${name} was ${kindOf(name)}, which must be given again.`,
    ),
  ];
}

function describeData(analysis: Analysis): string {
  const { noiseRows = 0, clusters, model } = analysis;
  const rows = rowsUsed(analysis);
  const used = originNames(model.columns);
  const columns =
    used.length > MOST_NAMED_COLUMNS
      ? `${count(used.length, "column")} (${list(used)})`
      : series(used, "and");
  const noise = noiseRows > 0 ? `, which left ${grouped(noiseRows)} as noise` : "";
  const outOf = rows < clusters.length ? `, out of ${grouped(clusters.length)},` : "";
  const clustered = `${count(rows, rowNoun(analysis))}${outOf} ${rows === 1 ? "was" : "were"} clustered on ${columns}${noise}.`;
  return `${explainGrouping(analysis)} ${clustered}`.trimStart();
}

function describePreparation({
  analysis: { model, weightTotals, notes },
  settings,
}: RunResult): (string | false)[] {
  const [logged, signed] = [true, "signed"].map((kind) =>
    model.columns.filter(({ log }) => log === kind).map(({ name }) => name),
  );
  const named = (names: string[]): string =>
    names.length > 1 && names.length === model.columns.length ? "all columns" : list(names);
  return [
    settings.missing === "mean" && "Missing values were filled with their column's mean.",
    model.reading.missing === "zero" && "Missing values were counted as zero.",
    settings.missing === "partial" &&
      "A row with missing values was compared on those that it has.",
    logged.length > 0 && `Logarithms, ln(1 + x), were taken of ${named(logged)}.`,
    signed.length > 0 &&
      `Signed logarithms, ln(1 + |x|) with the sign of x, were taken of ${named(signed)}.`,
    notes.some(({ code }) => code === "rows-set-aside") &&
      "Extreme rows took no part in the scaling, the centres or the scores, and were then assigned.",
    SCALINGS[model.scale],
    !methodOf(settings).hasLikelihood &&
      model.columns.some(({ source }) => source?.role === "category") &&
      `Each category counted like one column of numbers${hasPlainMeans(model) ? "; its centroids are shares of the cluster" : ""}.`,
    weighsColumns(model) && "The columns were weighted.",
    weightTotals !== undefined && "The rows were weighted, also in the centres and scores.",
  ];
}

function describeChoice({ analysis, settings, decided, asked: { k } }: RunResult): string {
  const { kChoice, model } = analysis;
  const lost = k - analysis.k;
  const dropped =
    lost > 0 ? ` ${count(lost, "empty cluster")} ${lost === 1 ? "was" : "were"} left out.` : "";
  if (methodOf(settings).k !== "given") return dropped.trim();
  if (decided?.cutsSegments) {
    return `The rows showed no clear groups, and k = ${k} was chosen among cuts into a few segments, by their sizes and silhouettes.${dropped}`;
  }
  if (decided?.options.k) {
    return `k = ${k} and the method were chosen from trials of k-means and of mixtures on the rows or a sample of them, by their agreement with those that scored best.${dropped}`;
  }
  if (!kChoice) return `k was set to ${k}.${dropped}`;
  const score = kChoice.isByAuto
    ? "the automatic choice"
    : CRITERIA[kChoice.chooseBy].name(objectiveName(model.metric).toLowerCase());
  const among = `k = ${rangeText(kChoice.scores.map((one) => one.k))}`;
  const advice = `Among ${among}, ${score} pointed to ${kChoice.k}`;
  return `${advice}${kChoice.k === k ? ", which" : `; ${k}`} was used.${dropped}`;
}

/** Option text that repeats a run: what it resolved, and of the rest what was set. */
export function settingsText({ analysis, settings, asked }: RunResult): string {
  const { method: _method, metric: _metric, restarts, ...rest } = analysis.settings;
  const definition = methodOf(settings);
  const isPlain = !isSet("method", settings) && !isSet("metric", settings);
  // Places such as #3 would mean other columns in another range.
  const columns = settings.columns && originNames(analysis.model.columns).map(protect);
  const byHeading = readOptions(Object.entries(analysis.model.options));
  const written = {
    ...settings,
    ...byHeading,
    ...rest,
    restarts,
    k: asked.k,
    gridSize: analysis.map,
    columns,
  };
  const resolved = [
    definition.k === "gridded" ? "gridSize" : "k",
    ...(isPlain ? [] : (["method", "metric"] as const)),
    ...namesIn(definition.defaults?.(settings) ?? {}),
    // The best-fit search reports its starts, but cannot be told them.
    ...namesIn({ ...rest, restarts }),
  ] as const;
  // A model records what its method settled for itself.
  const isTold = (name: OptionName): boolean =>
    isSet(name, settings) || (name in byHeading && name in (definition.options ?? {}));
  const isRepeated = (name: OptionName): boolean =>
    name !== "centroids" && optionOf(name).scope !== "machine" && isTold(name);
  return [...new Set([...resolved, ...OPTION_NAMES.filter(isRepeated)])]
    .flatMap((name) => {
      const text = appliesTo(name, settings) && optionText(name, written[name]);
      return text ? `${name}=${text}` : [];
    })
    .join("; ");
}
