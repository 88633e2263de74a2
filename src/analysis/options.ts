import { Refusal } from "../common/refusal";
import { nearest, quote } from "../common/wording";
import { isEuclidean } from "../engine/geometry/metric";
import { SHEET_ROWS } from "../table/address";
import { isBlank, type Cell } from "../table/cells";
import { MISSING_RULES } from "../table/gaps";
import { SCALES } from "../table/scaling/scaling";
import { CRITERIA } from "./quality/criteria";
import { MOST_CLUSTERS } from "./options/k-range";
import { METHOD_OPTIONS, METHODS, type Method } from "./method-options";
import type { OptionEntry } from "./options/text";
import {
  autoOr,
  codeList,
  column,
  columnList,
  columnWeights,
  kRange,
  nameList,
  oneOf,
  option,
  optionalColumns,
  perRowAmounts,
  rowList,
  wholeNumber,
} from "./options/option";

/** Every option, once. The pane, the formula, the command's help and the manual all read this. */
export const OPTIONS = {
  k: option({
    title: "Number of clusters (k)",
    help: "How many clusters to make. Auto takes the best of kRange, or one for each starting centre.",
    type: autoOr(wholeNumber(1, MOST_CLUSTERS)),
    default: "auto",
  }),
  kRange: option({
    title: "Numbers to compare",
    help: "The numbers of clusters that are tried, to choose k.",
    type: kRange,
    default: "2-10",
  }),
  chooseBy: option({
    title: "Choose k by",
    help: "The score that decides which number of clusters is best.",
    type: oneOf(CRITERIA),
    default: "silhouette",
  }),
  compareK: option({
    title: "Compare other numbers too",
    help: "Reports the scores over kRange even when k is given.",
    type: oneOf([false, true]),
    default: false,
  }),
  scale: option({
    title: "Scaling",
    help: "Standardising (zscore) makes every column count equally. Use it when their units differ.",
    type: oneOf(SCALES),
    default: "none",
  }),
  log: option({
    title: "Take logarithms",
    help: "The columns to take as ln(1+x), or all. Use it where a few rows are far above the rest.",
    type: optionalColumns,
    default: undefined,
  }),
  missing: option({
    title: "Missing values",
    help: "Skip the row, use the values that it has (partial), fill in the mean, or stop (error).",
    type: oneOf(MISSING_RULES),
    default: "skip",
  }),
  missingCodes: option({
    title: "Codes for missing",
    help: "Further values that mean missing, in any column.",
    type: codeList,
    default: undefined,
  }),
  ...METHOD_OPTIONS,
  seed: option({
    title: "Random seed",
    help: "The same seed gives the same clusters.",
    type: wholeNumber(0, 2 ** 32 - 1),
    default: 1,
  }),
  workers: option({
    title: "Workers",
    help: "How many threads may work at once. It changes the time only. Unset: what the machine offers.",
    type: wholeNumber(1, 1024),
    default: undefined,
  }),
  showSteps: option({
    title: "Show each iteration",
    help: "Writes out every iteration of a classic run on a small table, to check a hand calculation.",
    type: oneOf([false, true]),
    default: false,
  }),
  heatMap: option({
    title: "Heat map",
    help: "Adds the rows as coloured cells, ordered by cluster or by the tree.",
    type: oneOf([false, true]),
    default: false,
  }),
  stability: option({
    title: "Check stability",
    help: "Clusters resamples of the rows, to see which clusters come back. It takes a run for each.",
    type: oneOf([false, true]),
    default: false,
  }),
  resamples: option({
    title: "Resamples",
    help: "How many resamples the check of stability clusters.",
    type: wholeNumber(2, 1_000),
    default: 50,
  }),
  clusterNames: option({
    title: "Cluster names",
    help: "Your own names, from cluster 1 on. Unset: each is named for what sets it apart.",
    type: nameList,
    default: undefined,
  }),
  header: option({
    title: "Has a header row",
    help: "Whether the data has a row of headings.",
    type: oneOf(["auto", true, false]),
    default: "auto",
  }),
  headerRow: option({
    title: "Header row",
    help: "The number of the row of headings on the sheet. Unset: it is found.",
    type: wholeNumber(1, SHEET_ROWS),
    default: undefined,
  }),
  label: option({
    title: "Label column",
    help: "The column that names each row.",
    type: column("auto, none, a heading, or a place such as #3"),
    default: "auto",
  }),
  columns: option({
    title: "Columns to use",
    help: "The columns to cluster on. Unset: every column of numbers.",
    type: columnList,
    default: undefined,
  }),
  categories: option({
    title: "Category columns",
    help: "Columns of groups, such as a region. Each counts like one column of numbers.",
    type: optionalColumns,
    default: undefined,
  }),
  tokens: option({
    title: "Columns of tags",
    help: 'Columns of lists such as "apple, orange" or "apple:2". Each tag becomes a column.',
    type: optionalColumns,
    default: undefined,
  }),
  weights: option({
    title: "Row weights",
    help: "The column that says how much each row counts: 2 is the row twice, and 0 not at all.",
    type: perRowAmounts,
    default: undefined,
  }),
  columnWeights: option({
    title: "Column weights",
    help: "How much a column counts, after scaling: 2 is the column twice.",
    type: columnWeights,
    default: undefined,
  }),
  decimal: option({
    title: "Decimal sign",
    help: "The decimal sign of numbers that are stored as text.",
    type: oneOf(["auto", "point", "comma"]),
    default: "auto",
  }),
  transpose: option({
    title: "Cluster the columns instead",
    help: "Turns the table, so that its columns are clustered.",
    type: oneOf([false, true]),
    default: false,
  }),
  keepRows: option({
    title: "Rows to keep",
    help: "Rows that are data, though they look like totals, titles or remarks.",
    type: rowList,
    default: undefined,
  }),
  skipRows: option({
    title: "Rows to leave out",
    help: "Rows that are not to be clustered.",
    type: rowList,
    default: undefined,
  }),
  hiddenRows: option({
    title: "Include hidden rows",
    help: "What to do with hidden and filtered rows. A formula always includes them.",
    type: oneOf(["skip", "include"]),
    default: "skip",
  }),
};

export type OptionName = keyof typeof OPTIONS;
export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

type ValueOf<Name extends OptionName> = NonNullable<
  ReturnType<(typeof OPTIONS)[Name]["type"]["read"]>
>;

/** What a caller may set. */
export type Options = { [Name in OptionName]?: ValueOf<Name> };

/** Checked, with the defaults filled in. */
export type Settings = { [Name in OptionName]: ValueOf<Name> | (typeof OPTIONS)[Name]["default"] };

/** Names ignore case, spaces, hyphens and underscores. A blank value leaves the option unset. */
export function readOptions(
  entries: Iterable<OptionEntry>,
  allowed: readonly OptionName[] = OPTION_NAMES,
): Options {
  const options: Record<string, unknown> = {};
  for (const [givenName, given] of entries) {
    const name = optionNamed(givenName, allowed);
    if (isBlank(given as Cell)) continue;
    if (name in options) throw new Refusal(`${name} is set twice. Set it once.`);
    options[name] = readValue(name, given);
  }
  return options;
}

/** Each of these chooses its method, where none is named. */
const OWN_OPTIONS: Partial<Record<Method, OptionName[]>> = {
  balanced: ["minSize", "maxSize", "load", "maxLoad"],
  hierarchical: ["linkage"],
  minibatch: ["batchSize", "initSize", "patience", "reassignmentRatio"],
  bisecting: ["splitBy"],
  som: ["learningRate", "trainingSteps"],
  grid: ["gridBounds"],
};
const OWN_METRICS: Partial<Record<Method, Options["metric"]>> = {
  kmedians: "cityblock",
  grid: "haversine",
};

export function withDefaults(options: Options): Settings {
  const isImplied = (one: Method): boolean =>
    OWN_OPTIONS[one]?.some((name) => options[name] !== undefined) ?? false;
  const method = options.method ?? METHODS.find(isImplied) ?? "kmeans";
  const metric = options.metric ?? OWN_METRICS[method] ?? "euclidean";
  const lacksSquares =
    method === "hierarchical" && (!isEuclidean(metric) || options.missing === "partial");
  const chosen: Options = {
    ...options,
    method,
    metric,
    linkage: options.linkage ?? (lacksSquares ? "average" : "ward"),
  };
  const entries = OPTION_NAMES.map((name) => [name, chosen[name] ?? OPTIONS[name].default]);
  return Object.fromEntries(entries) as Settings;
}

function optionNamed(given: string, allowed: readonly OptionName[]): OptionName {
  const key = given.replace(/[\s_-]/g, "").toLowerCase();
  const name = allowed.find((candidate) => candidate.toLowerCase() === key);
  if (name) return name;
  throw new Refusal(
    `There is no option ${quote(given)} here. The nearest is ${quote(nearest(key, allowed))}.`,
  );
}

function readValue(name: OptionName, given: unknown): unknown {
  const { read, expects, advise } = OPTIONS[name].type;
  const value = read(given);
  if (value !== undefined) return value;
  const refusal = `${name} is ${quote(given)}, but it must be ${expects}.`;
  throw new Refusal(advise ? `${refusal} ${advise(given)}` : refusal);
}
