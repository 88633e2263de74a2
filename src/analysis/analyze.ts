import { rowOf, toRows } from "../common/matrix";
import { published } from "../common/notes";
import { sum } from "../common/numbers";
import type { Point } from "../common/plane";
import { partOf, reporting, runSteps, type Control, type Steps } from "../common/progress";
import type { Components } from "../engine/data/principal-components";
import type { MapCell } from "../engine/methods/map";
import type { Threads } from "../engine/parallel/scheduler";
import { asRead, type AsRead } from "../table/as-read";
import type { Cells, Hints } from "../table/cells";
import { hasRepeats } from "../table/names";
import { keptPlaces, perDataRow } from "../table/read-table";
import type { Scale } from "../table/scaling/scaling";
import type { Decision } from "./auto/decision";
import {
  depotNames,
  describeClusters,
  namedColumns,
  withOwnNames,
} from "./describe/names/cluster-names";
import { heatMapOf, type HeatMap } from "./describe/heat-map";
import { placesOf, type Places } from "./describe/places";
import { profileOf, usedContrasts, type Contrasts, type ProfileColumn } from "./describe/profile";
import { ruleColumnOf, type RuleColumn, type Tested } from "./describe/rules/rule-columns";
import { rulesOf, type Rules } from "./describe/rules/rules";
import { scatterOf, type Scatter } from "./describe/scatter";
import { typicalMembers, type Member } from "./describe/typical-members";
import { unusualRowsOf, type Unusual } from "./describe/unusual-rows";
import { viewed } from "./describe/view";
import { walkthroughOf, type Walkthrough } from "./describe/walkthrough";
import { worthOf, type Worth } from "./describe/worth";
import { assignmentsOf, type Assignments } from "./fit/assignments";
import type { FitSummary } from "./fit/fit";
import { clusteredTable, type ClusteredTable } from "./fit/clustered-table";
import type { KChoice } from "./fit/k-choice";
import type { ResolvedSearch } from "./fit/run-method";
import { fitRun, type FittedRun, type Run } from "./fit-run";
import { amongDataRows } from "./methods/balanced";
import { withLeaves } from "./methods/hierarchical";
import { readModel, type Model } from "./model/model";
import { modelOf } from "./model/model-of";
import { settingsForRun, type Previous } from "./model/previous";
import type { Refresh } from "./model/refresh";
import { pinsOffer } from "./notes/pins-offer";
import type { Options, Settings } from "./options/options";
import { readOptions } from "./options/read";
import { checkedCells } from "./prepare/prepare-table";
import type { Structure } from "./quality/clarity";
import type { Quality } from "./quality/quality";
import { soundnessOf } from "./quality/soundness";
import type { Stability } from "./quality/stability";

export type AnalyzeOptions = Options & Control & { hints?: Hints; previous?: Previous };

export interface Analysis extends FitSummary, Quality, Structure, Unusual, Assignments, Worth {
  /** The names of the columns that were used. A category or a tag is named as "Region: North". */
  columns: string[];
  numberFormats: string[];
  /** These three have one entry per cluster. */
  names: string[];
  /** Of the rows, or where they have weights, of their weight. */
  shares: number[];
  typicalMembers: (Member | null)[];
  profile: ProfileColumn[];
  /** Null where there are too many clusters for any rules to be simple. */
  rules: Rules | null;
  /** Null unless k was automatic, or `compareK` is set. */
  kChoice: KChoice | null;
  /** Null unless it was asked for; and so for `steps`. */
  stability: Stability | null;
  steps: Walkthrough | null;
  /** Only where an earlier result was given as `previous`. */
  refresh?: Refresh;
  /** Only of a method that gives them: for each data row, how likely it is to belong to each cluster. */
  probabilities?: (number[] | null)[];
  /** Only of a map: each data row's place on it. */
  rowCells?: (MapCell | null)[];
  /** As they were resolved for this run. */
  settings: ResolvedSearch &
    Pick<Model, "method" | "metric"> & { scale: Scale; seed: number; maxIterations: number };
  model: Model;
}

/** All that a result sheet shows. */
export interface RunResult extends Pick<FittedRun, "isRenumbered"> {
  analysis: Analysis;
  scatter: Scatter;
  /** Null unless the rows were clustered on the globe. */
  places: Places | null;
  /** The coasts and borders around them, which are fetched when the result is written. */
  outlines?: Point[][];
  /** Null unless it was asked for. */
  heatMap: HeatMap | null;
  /** k by columns: the centres as the metric sees them, such as their shapes. */
  viewedCentres: number[][];
  labelsRepeat: boolean;
  /** The heading of the column that was balanced. */
  loadName: string | null;
  /** Only where some rows are pinned: how many. */
  pinnedRows?: number;
  /** For each column that was used, the clusters' departures from its mean as it was clustered. */
  departures: (number | null)[][];
  /** The names that were made for the clusters, whatever the user calls them. */
  descriptions: string[];
  /** For each of those, the places among the used columns of the ones that it draws on. */
  namedColumns: number[][];
  /** Those that the simple rules test. */
  ruleColumns: RuleColumn[];
  asRead: AsRead;
  /** As they were asked for, with what `auto` made of them. */
  settings: Settings;
  /** Only where `auto` was on. */
  decided?: Decision;
  /** The k that was fitted, before any empty cluster was dropped, and how many centres were given. */
  asked: { k: number; centres: number };
}

/** Finds the table in a sheet's cells, and clusters its rows. */
export async function analyze(
  cells: Cells,
  options: AnalyzeOptions = {},
  threads?: Threads,
): Promise<Analysis> {
  const { hints, previous, signal, onProgress, ...given } = options;
  const settings = settingsForRun(readOptions(Object.entries(given)), previous);
  const steps = findAnalysis({ cells: checkedCells(cells), hints, settings, previous, threads });
  return published(await runSteps(steps, { signal, onProgress }));
}

/** For a door that shows no sheets. */
export function* findAnalysis(run: Run): Steps<Analysis> {
  return (yield* describe(run, yield* fitRun(run))).analysis;
}

export function* findClusters(run: Run): Steps<RunResult> {
  const fitted = yield* fitRun(run);
  const { input, fit, isRenumbered } = fitted;
  const { clustered, contrasts, components, tested, ...described } = yield* describe(run, fitted);
  const { settings, layout, table, prepared, partition } = clustered;
  yield { phase: "scoring", fraction: 0.91 };
  const scatter = scatterOf(input, fit, components, contrasts);
  yield { phase: "scoring", fraction: 0.93 };
  const labelsRepeat = hasRepeats(table.rowLabels);
  const ruleColumns = tested.map((one) => ruleColumnOf(clustered, one));
  yield { phase: "scoring", fraction: 0.95 };
  return {
    ...described,
    scatter,
    places: placesOf(input),
    heatMap: settings.heatMap ? heatMapOf(clustered) : null,
    viewedCentres: toRows(viewed(prepared, partition.centres)),
    labelsRepeat,
    loadName: layout.load?.name ?? null,
    pinnedRows: table.pins?.codes.filter((code) => code >= 0).length,
    departures: contrasts.asClustered.map(({ departures }) => departures),
    namedColumns: namedColumns(clustered, contrasts, described.descriptions),
    ruleColumns,
    asRead: asRead(layout),
    settings,
    decided: input.decided,
    isRenumbered,
    asked: { k: fit.k, centres: fit.given.rows },
  };
}

/** With what was found on the way, and is dear to find again. */
interface Described extends Pick<RunResult, "analysis" | "descriptions"> {
  tested: Tested[];
  clustered: ClusteredTable;
  contrasts: Contrasts;
  components: Components;
}

function* describe(
  { threads, onShow }: Run,
  { input, fit, kChoice, refreshed }: FittedRun,
): Steps<Described> {
  yield { phase: "scoring", fraction: 0 };
  const clustered = clusteredTable(input, fit);
  const { settings, layout, table, prepared, labels, partition } = clustered;
  const contrasts = usedContrasts(clustered);
  yield { phase: "scoring", fraction: 0.1 };
  const descriptions = describeClusters(clustered, contrasts);
  const names = withOwnNames(refreshed?.carry(descriptions) ?? descriptions, settings.clusterNames);
  const shownNames = onShow ? readModel(onShow.model).names : [];
  const knownNames = [...names, ...shownNames, ...depotNames(input)];
  const model = modelOf(clustered, names);
  const steps = settings.showSteps ? walkthroughOf(clustered) : null;
  const profile = profileOf(clustered, contrasts);
  const { rules, tested } = yield* partOf("scoring", [0.1, 0.2], rulesOf(clustered, contrasts));
  const { worth, notes: worthNotes } = worthOf(input, fit.clustering.labels, fit.summary.k);
  const { scale, seed, maxIterations } = settings;
  const costs = prepared.points.perRow(partition.costs);
  const assignments = assignmentsOf(layout, table, labels, (row) =>
    partition.geometry.distance(costs[row]),
  );
  const typical = typicalMembers(clustered);
  const unusual = yield* partOf(
    "scoring",
    [0.22, 0.35],
    reporting(unusualRowsOf(input, fit.clustering)),
  );
  const scoring = { threads, refreshNotes: refreshed?.notes, from: 0.35 };
  const { quality, structure, stability, notes, components } = yield* soundnessOf(
    input,
    clustered,
    kChoice,
    scoring,
  );

  const [{ tree, map, balance }, { memberships }] = [fit.summary, fit.clustering];
  const amounts = fit.summary.weightTotals ?? fit.summary.sizes;
  // The released result is flat, and only here are its parts laid side by side.
  const analysis: Analysis = {
    ...fit.summary,
    ...(tree && { tree: withLeaves(tree, keptPlaces(input.table), table.rowLabels.length) }),
    ...(balance?.strays && { balance: amongDataRows(balance, keptPlaces(input.table)) }),
    ...(map && {
      rowCells: assignments.clusters.map((cluster) => (cluster ? map.cells[cluster - 1] : null)),
    }),
    ...(memberships && {
      probabilities: perDataRow(input.table, (row) => [...rowOf(memberships, row)]),
    }),
    columns: table.features.map(({ name }) => name),
    numberFormats: table.numberFormats,
    names,
    shares: amounts.map((amount) => amount / sum(amounts)),
    ...worth,
    typicalMembers: typical,
    ...unusual,
    ...quality,
    ...structure,
    profile,
    rules,
    kChoice,
    stability,
    steps,
    ...(refreshed && { refresh: refreshed.refresh }),
    settings: {
      method: model.method,
      metric: model.metric,
      scale,
      ...fit.search,
      seed,
      maxIterations,
    },
    ...assignments,
    notes: [...notes, ...worthNotes, ...pinsOffer(input, knownNames)],
    model,
  };
  return { analysis, descriptions, tested, clustered, contrasts, components };
}

export function renamed(result: RunResult, own: readonly string[]): RunResult {
  const { analysis, descriptions, settings } = result;
  const names = withOwnNames(descriptions, readOptions([["clusterNames", own]]).clusterNames);
  const changed = names.map((name, label) => (name === descriptions[label] ? "" : name));
  const clusterNames = changed.some(Boolean) ? changed : undefined;
  // Names that the run was given would otherwise come back with the model's options.
  const { clusterNames: given, ...others } = analysis.model.options;
  const options = given && clusterNames ? { ...others, clusterNames } : others;
  return {
    ...result,
    analysis: { ...analysis, names, model: { ...analysis.model, names, options } },
    settings: { ...settings, clusterNames },
  };
}
