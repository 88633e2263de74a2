// Tables with a row for each cluster.
import type { Analysis } from "../../analysis/analyze";
import { extent } from "../../common/numbers";
import { distanceOf } from "../../engine/geometry/metric";
import type { ReportColumn } from "../plan/blocks";
import { formatFor, PERCENT, WHOLE } from "../style/number-formats";
import { centred, clusterColumn, figures, measures, texts, WRAPS } from "./columns";

const WHOLE_KM_FROM = 100;

export function shareColumns(
  result: Pick<Analysis, "names" | "sizes" | "shares" | "weightTotals">,
): ReportColumn[] {
  const { names, sizes, shares, weightTotals } = result;
  return [
    clusterColumn("No.", sizes.length),
    texts("Name", names, "spans"),
    figures("Rows", sizes, WHOLE),
    figures(weightTotals ? "Share of weight" : "Share", shares, PERCENT, WRAPS),
  ];
}

export function overviewColumns(analysis: Analysis): ReportColumn[] {
  const { stability, balance, model } = analysis;
  const columns = shareColumns(analysis);
  if (balance && balancesLoad(analysis)) columns.push(measures("Load", balance.totals));
  if (distanceOf(model.metric).isGeographic)
    columns.push({ ...kilometreColumns(analysis)[0], align: "center" });
  if (stability) columns.push(centred("Stability", stability.verdicts));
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
