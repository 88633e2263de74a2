// Tables with a row for each cluster.
import type { Analysis } from "../../analysis/analyze";
import type { Settings } from "../../analysis/options/options";
import { extent } from "../../common/numbers";
import { capitalised } from "../../common/wording";
import { distanceOf } from "../../engine/geometry/metric";
import type { ReportColumn } from "../plan/blocks";
import { evenFormat, formatFor, PERCENT, WHOLE } from "../style/number-formats";
import { whatSetsApart } from "../text/findings";
import { outcomeTitle } from "../text/outcome-title";
import { rowNoun } from "../text/row-noun";
import { centred, clusterColumn, figures, measures, texts, WRAPS } from "./columns";

const WHOLE_KM_FROM = 100;

export function shareColumns(
  result: Pick<Analysis, "names" | "sizes" | "shares" | "weightTotals" | "customers">,
  noun = rowNoun(result),
  shareHeading = "Share",
): ReportColumn[] {
  const { names, sizes, shares, weightTotals } = result;
  return [
    clusterColumn("No.", sizes.length),
    texts("Name", names, "spans"),
    figures(capitalised(`${noun}s`), sizes, WHOLE),
    figures(weightTotals ? "Share of weight" : shareHeading, shares, PERCENT, WRAPS),
  ];
}

export function overviewColumns(analysis: Analysis, noun = rowNoun(analysis)): ReportColumn[] {
  const { stability, balance, model } = analysis;
  const loads = balance && balancesLoad(analysis) ? [measures("Load", balance.totals)] : [];
  // Beside a load, a bare share would be taken for one of that.
  const share = loads.length > 0 ? `Share of ${noun}s` : undefined;
  const columns = [...shareColumns(analysis, noun, share), ...loads, ...capacityColumns(analysis)];
  if (distanceOf(model.metric).isGeographic)
    columns.push({ ...kilometreColumns(analysis)[0], align: "center" });
  if (stability) columns.push(centred("Stability", stability.verdicts));
  return columns;
}

/** The most load that each may take, or without a load the most rows. */
function capacityColumns({ balance, sizes, model }: Analysis): ReportColumn[] {
  const { capacities, maxLoad } = model.options as Pick<Settings, "capacities" | "maxLoad">;
  if (!balance || (capacities ?? maxLoad) === undefined) return [];
  const limits = sizes.map((_, label) =>
    Math.min(capacities?.[label] ?? Infinity, maxLoad ?? Infinity),
  );
  return [measures("Capacity", limits)];
}

/** The overview, with what each cluster is worth. Centred, since text may follow. */
export function portraitColumns(analysis: Analysis, noun?: string): ReportColumn[] {
  return [...overviewColumns(analysis, noun), ...worthColumns(analysis)].map((column) =>
    column.align === "right" ? { ...column, align: "center" } : column,
  );
}

/** The portrait of clusters on the globe, with all their km. `noun` is what a row is called. */
export function placeColumns(analysis: Analysis, noun: string): ReportColumn[] {
  const all = kilometreColumns(analysis).map((km): ReportColumn => ({ ...km, align: "center" }));
  return portraitColumns(analysis, noun).flatMap((column) =>
    column.heading === all[0].heading ? all : column,
  );
}

/** Nothing sets one cluster apart, and of places the map says more. */
export function hasTraits({ k, model }: Analysis): boolean {
  return k > 1 && !distanceOf(model.metric).isGeographic;
}

/** Of about so many characters. */
export function apartColumns(analysis: Analysis, width: number): ReportColumn[] {
  if (!hasTraits(analysis)) return [];
  return [
    texts(
      "What sets it apart (its average vs that of all rows)",
      whatSetsApart(analysis, width),
      "spans",
    ),
  ];
}

export function worthColumns({ value, valueShares, outcome }: Analysis): ReportColumn[] {
  const columns: ReportColumn[] = [];
  if (value && valueShares)
    columns.push(figures(`Share of ${value.column}`, valueShares, PERCENT, WRAPS));
  else if (value) {
    const { column, totals, numberFormat } = value;
    columns.push(figures(`Total ${column}`, totals, evenFormat(totals, 1, numberFormat), WRAPS));
  }
  if (outcome) {
    const { means, counted, numberFormat } = outcome;
    const format = counted === undefined ? evenFormat(means, 1, numberFormat) : PERCENT;
    columns.push(figures(outcomeTitle(outcome), means, format, WRAPS));
  }
  return columns;
}

/** Whether the totals that were balanced say more than the sizes do. */
export function balancesLoad({ balance, sizes }: Analysis): boolean {
  return balance?.totals.some((total, label) => total !== sizes[label]) ?? false;
}

export function kilometreTable(analysis: Analysis): ReportColumn[] {
  const { k, sizes } = analysis;
  return [clusterColumn("No.", k), figures("Rows", sizes, WHOLE), ...kilometreColumns(analysis)];
}

export function soundnessColumns(analysis: Analysis): ReportColumn[] {
  const { sizes, silhouettePerCluster, clusters, alsoNear, stability, typicalMembers } = analysis;
  const spreads = analysis.spreads.map((spread, label) => (sizes[label] > 0 ? spread : null));
  const typicalRows = typicalMembers.map((member) => member?.rowNumber ?? null);
  const typicalLabels = typicalMembers.map((member) => member?.label ?? null);
  const between = sizes.map(() => 0);
  clusters.forEach((cluster, row) => {
    if (cluster !== null && alsoNear[row] !== null) between[cluster - 1]++;
  });
  return [
    clusterColumn("No.", sizes.length),
    figures("Silhouette", silhouettePerCluster, "0.00"),
    measures("Spread", spreads),
    figures("In between", between, WHOLE),
    ...(stability ? [figures("Overlap", stability.overlaps, "0.00")] : []),
    centred("Typical row", typicalRows, "0"),
    texts("Its label", typicalLabels, "spans"),
  ];
}

export function distanceColumns(distances: readonly number[][]): ReportColumn[] {
  const numberFormat = formatFor(distances.flat());
  const toEach = distances.map((row, label) => {
    const fromOthers = row.map((distance, other) => (other === label ? null : distance));
    return figures(`To ${label + 1}`, fromOthers, numberFormat);
  });
  return [clusterColumn("No.", distances.length), ...toEach];
}

/** From each cluster's centre to its rows, whatever their weights. The mean comes first. */
function kilometreColumns({ sizes, clusters, rowDistances }: Analysis): ReportColumn[] {
  const [totals, farthest] = [sizes.map(() => 0), sizes.map(() => 0)];
  clusters.forEach((cluster, row) => {
    if (cluster === null) return;
    const km = rowDistances[row] ?? 0;
    totals[cluster - 1] += km;
    farthest[cluster - 1] = Math.max(farthest[cluster - 1], km);
  });
  const means = totals.map((km, label) => km / sizes[label]);
  return Object.entries({ Mean: means, Farthest: farthest, Total: totals }).map(([name, all]) => {
    const values = all.map((km, label) => (sizes[label] > 0 ? km : null));
    const numberFormat = extent(values).highest >= WHOLE_KM_FROM ? WHOLE : formatFor(values);
    return figures(`${name} straight-line km`, values, numberFormat, WRAPS);
  });
}
