import type { Analysis } from "../../analysis/analyze";
import { extent } from "../../common/numbers";
import type { Column } from "../plan/blocks";
import { formatFor, WHOLE } from "../style/number-formats";

const WHOLE_FROM = 100;

/** From each cluster's centre to its rows, whatever their weights. */
export function kilometreColumns(
  analysis: Analysis,
): Record<"mean" | "farthest" | "total", Column> {
  const { sizes, clusters, rowDistances } = analysis;
  const [totals, farthest] = [sizes.map(() => 0), sizes.map(() => 0)];
  clusters.forEach((cluster, row) => {
    if (cluster === null) return;
    const km = rowDistances[row] ?? 0;
    totals[cluster - 1] += km;
    farthest[cluster - 1] = Math.max(farthest[cluster - 1], km);
  });
  const column = (name: string, all: number[]): Column => {
    const values = all.map((km, label) => (sizes[label] > 0 ? km : null));
    const numberFormat = extent(values).highest >= WHOLE_FROM ? WHOLE : formatFor(values);
    const heading = `${name} straight-line km`;
    return { heading, values, align: "right", numberFormat, fit: "wraps" };
  };
  return {
    mean: column(
      "Mean",
      totals.map((km, label) => km / sizes[label]),
    ),
    farthest: column("Farthest", farthest),
    total: column("Total", totals),
  };
}
