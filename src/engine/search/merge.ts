import { pickRows, type Matrix } from "../../common/matrix";
import { costsAt } from "../geometry/geometry";
import { giveBack } from "../kernels/kernels";
import { loadClusters } from "../kernels/load-rows";
import type { Space } from "../state/space";

/** The k centres that are left by Ward's mergers of clusters with these centres and weights. */
export function mergeDownTo(k: number, clusters: Matrix, totals: Float64Array): Matrix {
  const { rows, columns } = clusters;
  const { kernels, centres } = loadClusters(clusters, totals);
  kernels.mergeDown(rows, k);
  const merged = { values: centres.slice(0, k * columns), rows: k, columns };
  giveBack(kernels);
  return merged;
}

/** The same for any geometry: of the two clusters that are most alike, the lighter gives way. */
export function thinDownTo(k: number, { centres, totals, geometry }: Space): Matrix {
  const costAt = costsAt(geometry, centres, centres);
  const labels = [...totals.keys()].sort((a, b) => totals[a] - totals[b]);
  const pairs = labels.flatMap((light, at) =>
    labels
      .slice(at + 1)
      .map((heavy) => ({ light, heavy, price: totals[light] * costAt(light, heavy) })),
  );
  const left = new Set(totals.keys());
  for (const { light, heavy } of pairs.sort((a, b) => a.price - b.price)) {
    if (left.size > k && left.has(heavy)) left.delete(light);
  }
  return pickRows(centres, [...left]);
}

/** In the units of `Space.work`. */
export function mergingWork({ rows, columns }: Matrix): number {
  return Math.ceil(rows ** 2 * (3 + 0.4 * columns));
}
