import type { Matrix } from "../../common/matrix";
import { giveBack, takeKernels } from "../kernels/kernels";

/** The k centres that are left by Ward's mergers of clusters with these centres and weights. */
export function mergeDownTo(
  k: number,
  { values, rows, columns }: Matrix,
  totals: Float64Array,
): Matrix {
  const kernels = takeKernels(0, columns, rows);
  const centres = new Float64Array(kernels.memory.buffer, kernels.centres.value, values.length);
  centres.set(values);
  new Float64Array(kernels.memory.buffer, kernels.totals.value, rows).set(totals);
  kernels.mergeDown(rows, k);
  const merged = { values: centres.slice(0, k * columns), rows: k, columns };
  giveBack(kernels);
  return merged;
}

/** In the units of `Space.work`. */
export function mergingWork({ rows, columns }: Matrix): number {
  return Math.ceil(rows ** 2 * (3 + 0.4 * columns));
}
