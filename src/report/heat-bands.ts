import type { HeatRow } from "../analysis/describe/heat-map";
import { sum } from "../common/numbers";
import { count } from "../common/wording";

/** About so many bands, each the mean of rows that follow each other within one cluster. */
export function heatBands(rows: readonly HeatRow[], bands: number): HeatRow[] {
  const depth = Math.ceil(rows.length / bands);
  return clusterRuns(rows).flatMap((run) => {
    const length = Math.ceil(run.length / depth);
    const edge = (band: number): number => Math.round((band * run.length) / length);
    return Array.from({ length }, (_, band) => meanOf(run.slice(edge(band), edge(band + 1))));
  });
}

function clusterRuns(rows: readonly HeatRow[]): HeatRow[][] {
  const runs: HeatRow[][] = [];
  rows.forEach((row, at) => {
    if (row.cluster !== rows[at - 1]?.cluster) runs.push([]);
    runs[runs.length - 1].push(row);
  });
  return runs;
}

function meanOf(rows: readonly HeatRow[]): HeatRow {
  const values = rows[0].values.map((_, j) => {
    const present = rows.map((row) => row.values[j]).filter((value) => value !== null);
    return present.length > 0 ? sum(present) / present.length : null;
  });
  return { label: count(rows.length, "row"), cluster: rows[0].cluster, values };
}
