import { toRows } from "../common/matrix";
import { sum } from "../common/numbers";
import { runSteps, type Steps } from "../common/progress";
import type { Cell } from "../engine/parts";
import type { Cells } from "../table/cells";
import { keptPlaces } from "../table/read-table";
import type { Scale } from "../table/scaling/scaling";
import type { Assignments } from "./fit/assignments";
import { describeClusters, withOwnNames } from "./describe/cluster-names";
import type { FitSummary, Staffed } from "./fit";
import { fitTable } from "./fit-table";
import { heatMapOf, type HeatMap } from "./describe/heat-map";
import type { KChoice } from "./fit/k-choice";
import type { Model } from "./model/model";
import { modelOf } from "./model-of";
import type { Settings } from "./options";
import type { AnalyzeOptions } from "./prepare/prepare-table";
import { profileOf, usedContrasts, type ProfileColumn } from "./describe/profile";
import type { Quality } from "./quality/quality";
import type { ResolvedSearch } from "./recipe";
import { withEarlierNames, type Refresh } from "./model/refresh";
import { scatterOf, type Scatter } from "./describe/scatter";
import { soundnessOf } from "./soundness";
import type { Stability } from "./quality/stability";
import { withLeaves } from "./tree";
import { typicalMembers, type Member } from "./describe/typical-members";
import { viewed } from "./describe/view";
import { walkthroughOf, type Walkthrough } from "./describe/walkthrough";

export type { AnalyzeOptions };

export interface Analysis extends FitSummary, Quality, Assignments {
  /** The names of the columns that were used. A category or a tag is named as "Region: North". */
  columns: string[];
  numberFormats: string[];
  /** These three have one entry per cluster. */
  names: string[];
  /** Of the rows, or where they have weights, of their weight. */
  shares: number[];
  typicalMembers: (Member | null)[];
  profile: ProfileColumn[];
  /** Null unless k was automatic, or `compareK` is set. */
  kChoice: KChoice | null;
  /** Null unless it was asked for; and so for `steps`. */
  stability: Stability | null;
  steps: Walkthrough | null;
  /** Only where an earlier result was given as `previous`. */
  refresh?: Refresh;
  /** Only of a map: each data row's place on it. */
  rowCells?: (Cell | null)[];
  /** As they were resolved for this run. */
  settings: ResolvedSearch &
    Pick<Model, "method" | "metric"> & { scale: Scale; seed: number; maxIterations: number };
  model: Model;
}

/** All that a result sheet shows. */
export interface Findings {
  analysis: Analysis;
  scatter: Scatter;
  /** Null unless it was asked for. */
  heatMap: HeatMap | null;
  /** k by columns: the centres as the metric sees them, such as their shapes. */
  viewedCentres: number[][];
  labelsRepeat: boolean;
  /** The heading of the column that was balanced. */
  loadName: string | null;
  /** For each column that was used, the clusters' departures from its mean as it was clustered. */
  departures: (number | null)[][];
  /** The names that were made for the clusters, whatever the user calls them. */
  descriptions: string[];
  /** As they were asked for. */
  settings: Settings;
}

/** Finds the table in a sheet's cells, and clusters its rows. */
export async function analyze(
  cells: Cells,
  options: AnalyzeOptions = {},
  staffed: Staffed = {},
): Promise<Analysis> {
  return (await findClusters(cells, options, staffed)).analysis;
}

export function findClusters(
  cells: Cells,
  options: AnalyzeOptions,
  staffed: Staffed = {},
): Promise<Findings> {
  return runSteps(findingSteps(cells, options, staffed), options);
}

function* findingSteps(cells: Cells, options: AnalyzeOptions, staffed: Staffed): Steps<Findings> {
  const fittedTable = yield* fitTable(cells, options, staffed);
  const { settings, table, fitted, kChoice, assignments, refresh } = fittedTable;
  const { scale, seed, maxIterations } = settings;
  const { tree, map } = fitted.summary;
  const { weightTotals, centres } = fitted.clustering;

  yield { phase: "scoring", fraction: 0 };
  const contrasts = usedContrasts(fitted);
  yield { phase: "scoring", fraction: 0.1 };
  const descriptions = describeClusters(fitted, contrasts);
  const names = withOwnNames(withEarlierNames(descriptions, refresh), settings.clusterNames);
  const model = modelOf(fittedTable, names);
  const steps = settings.showSteps ? walkthroughOf(fitted, table) : null;
  const profile = profileOf(fittedTable, fitted, contrasts);
  const { quality, stability, notes, components } = yield* soundnessOf(fittedTable, 0.2);

  const analysis: Analysis = {
    ...fitted.summary,
    ...(tree && { tree: withLeaves(tree, keptPlaces(table), table.rowLabels.length) }),
    ...(map && {
      rowCells: assignments.clusters.map((cluster) => (cluster ? map.cells[cluster - 1] : null)),
    }),
    columns: table.features.map(({ name }) => name),
    numberFormats: table.numberFormats,
    names,
    shares: weightTotals.map((weight) => weight / sum(weightTotals)),
    typicalMembers: typicalMembers(fittedTable),
    ...quality,
    profile,
    kChoice,
    stability,
    steps,
    ...(refresh && { refresh }),
    settings: {
      method: model.method,
      metric: model.metric,
      scale,
      ...fitted.search,
      seed,
      maxIterations,
    },
    ...assignments,
    notes,
    model,
  };
  const departures = contrasts.asClustered.map((contrast) => contrast.departures);
  return {
    analysis,
    scatter: scatterOf(fitted, table, components, contrasts),
    heatMap: settings.heatMap ? heatMapOf(fitted, table) : null,
    viewedCentres: toRows(viewed(fitted, centres)),
    labelsRepeat: new Set(table.rowLabels).size < table.rowLabels.length,
    loadName: fittedTable.layout.load?.name ?? null,
    departures,
    descriptions,
    settings,
  };
}
