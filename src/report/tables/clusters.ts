// Tables with a row for each cluster.
import type { Analysis } from "../../analysis/analyze";
import type { Column } from "../plan/blocks";
import { formatFor, PERCENT, WHOLE } from "../style/number-formats";
import { clusterColumn } from "./cluster-column";
import { kilometreColumns } from "./kilometres";

export function shareColumns(
  result: Pick<Analysis, "names" | "sizes" | "shares" | "weightTotals">,
): Column[] {
  const { names, sizes, shares, weightTotals } = result;
  return [
    numberColumn(result),
    { heading: "Name", values: names, align: "left", fit: "spans" },
    { heading: "Rows", values: sizes, align: "right", numberFormat: WHOLE },
    {
      heading: weightTotals ? "Share of weight" : "Share",
      values: shares,
      align: "right",
      numberFormat: PERCENT,
      fit: "wraps",
    },
  ];
}

export function overviewColumns(analysis: Analysis): Column[] {
  const { stability, balance, model } = analysis;
  const columns = shareColumns(analysis);
  if (balance && balancesLoad(analysis)) {
    const values = balance.totals;
    columns.push({ heading: "Load", values, align: "right", numberFormat: formatFor(values) });
  }
  if (model.metric === "haversine")
    columns.push({ ...kilometreColumns(analysis).mean, align: "center" });
  if (stability)
    columns.push({ heading: "Stability", values: stability.verdicts, align: "center" });
  return columns;
}

/** Whether the totals that were balanced say more than the sizes do. */
export function balancesLoad({ balance, sizes }: Analysis): boolean {
  return balance?.totals.some((total, label) => total !== sizes[label]) ?? false;
}

export function kilometreTable(analysis: Analysis): Column[] {
  const { mean, farthest, total } = kilometreColumns(analysis);
  const rows: Column = {
    heading: "Rows",
    values: analysis.sizes,
    align: "right",
    numberFormat: WHOLE,
  };
  return [numberColumn(analysis), rows, mean, farthest, total];
}

export function soundnessColumns(analysis: Analysis): Column[] {
  const { sizes, silhouettePerCluster, clusters, alsoNear, stability, typicalMembers } = analysis;
  const spreads = analysis.spreads.map((spread, label) => (sizes[label] > 0 ? spread : null));
  const between = sizes.map(() => 0);
  clusters.forEach((cluster, row) => {
    if (cluster !== null && alsoNear[row] !== null) between[cluster - 1]++;
  });
  const overlaps: Column[] = stability
    ? [{ heading: "Overlap", values: stability.overlaps, align: "right", numberFormat: "0.00" }]
    : [];
  return [
    numberColumn(analysis),
    { heading: "Silhouette", values: silhouettePerCluster, align: "right", numberFormat: "0.00" },
    { heading: "Spread", values: spreads, align: "right", numberFormat: formatFor(spreads) },
    { heading: "In between", values: between, align: "right", numberFormat: WHOLE },
    ...overlaps,
    {
      heading: "Typical row",
      values: typicalMembers.map((member) => member?.rowNumber ?? null),
      align: "center",
      numberFormat: "0",
    },
    {
      heading: "Its label",
      values: typicalMembers.map((member) => member?.label ?? null),
      align: "left",
      fit: "spans",
    },
  ];
}

export function distanceColumns(analysis: Analysis, distances: readonly number[][]): Column[] {
  const numberFormat = formatFor(distances.flat());
  return [
    numberColumn(analysis),
    ...distances.map((row, label): Column => ({
      heading: `To ${label + 1}`,
      values: row.map((distance, other) => (other === label ? null : distance)),
      align: "right",
      numberFormat,
    })),
  ];
}

function numberColumn({ sizes }: Pick<Analysis, "sizes">): Column {
  return {
    ...clusterColumn(
      sizes.map((_, label) => label + 1),
      sizes.length,
    ),
    heading: "No.",
  };
}
