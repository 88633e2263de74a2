import { fromRows, type Matrix } from "../common/matrix";
import { findNearest, measured, type Assignment } from "./assignment";
import type { Geometry } from "./geometry/geometry";

/** A cluster's rows that are nearer to the second of the centres leave it, and go `into` another. */
export interface Split {
  cluster: number;
  into: number;
  centres: number[][];
}

/** How a row that took no part in a fit gets its cluster. */
export type NewRowRule = { kind: "nearest-centre" } | { kind: "splits"; splits: Split[] };

export const NEAREST_CENTRE: NewRowRule = { kind: "nearest-centre" };

export function assignNewRows(
  data: Matrix,
  centres: Matrix,
  rule: NewRowRule,
  geometry: Geometry,
): Assignment {
  switch (rule.kind) {
    case "nearest-centre":
      return findNearest(data, centres, geometry);
    case "splits":
      return measured(data, descendSplits(data, rule.splits, geometry), centres, geometry);
  }
}

/** Every row starts in the cluster of the first split, and meets the splits in their order. */
function descendSplits(
  data: Matrix,
  splits: readonly Split[],
  { formOf, cost }: Geometry,
): Int32Array {
  const labels = new Int32Array(data.rows).fill(splits.at(0)?.cluster ?? 0);
  const forms = formOf(data);
  for (const { cluster, into, centres } of splits) {
    const pair = formOf(fromRows(centres, data.columns));
    for (let row = 0; row < data.rows; row++) {
      if (labels[row] !== cluster) continue;
      if (cost(forms, row, pair, 1) < cost(forms, row, pair, 0)) labels[row] = into;
    }
  }
  return labels;
}
