import { indexes, rowOf } from "../../common/matrix";
import { keptLabels } from "../../table/read-table";
import { spreadsOf } from "../../table/scaling/spread";
import type { ClusteredTable } from "../fit/clustered-table";
import { opposedPoints, seesShapes, viewedPoints } from "./view";

/** The rows in the tree's order, or else by cluster, by sign where signs are ignored, and from the most typical. */
export interface HeatMap {
  /** The first of the columns that were used. */
  columns: string[];
  rows: HeatRow[];
  /** How many were clustered. Where those are too many, `rows` holds even steps through them. */
  allRows: number;
  /** Whether a value is measured against its row, and not against its column. */
  isByRow: boolean;
}

export interface HeatRow {
  label: string;
  /** From 1. */
  cluster: number;
  /** In standard deviations; null where one is missing. */
  values: (number | null)[];
}

const MOST = { cells: 500_000, rows: 25_000, columns: 500 };

export function heatMapOf(clustered: ClusteredTable): HeatMap {
  const { table, prepared, fit, labels } = clustered;
  const [{ pointOf }, { costs }] = [prepared.points, clustered.partition];
  const names = keptLabels(table);
  const sample = viewedPoints(prepared);
  const opposed = opposedPoints(clustered, sample);
  const order =
    fit.summary.tree?.order ??
    indexes(pointOf.length).sort(
      (a, b) =>
        labels[a] - labels[b] ||
        opposed[pointOf[a]] - opposed[pointOf[b]] ||
        costs[pointOf[a]] - costs[pointOf[b]] ||
        (names[a] < names[b] ? -1 : 1),
    );

  const isByRow = seesShapes(prepared.scaling.scale, prepared.metric.kind);
  const spreads = spreadsOf(sample).slice(0, MOST.columns);
  const length = Math.min(order.length, MOST.rows, Math.floor(MOST.cells / spreads.length));
  const rows = Array.from({ length }, (_, at): HeatRow => {
    const row = order[Math.floor((at * order.length) / length)];
    const own = rowOf(sample.data, pointOf[row]);
    const values = spreads.map(({ mean, deviation }, j) => {
      if (Number.isNaN(own[j])) return null;
      return isByRow ? own[j] : deviation && (own[j] - mean) / deviation;
    });
    return { label: names[row], cluster: labels[row] + 1, values };
  });
  const columns = spreads.map((_, j) => table.features[j].name);
  return { columns, rows, allRows: order.length, isByRow };
}
