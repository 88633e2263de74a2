import { suitsKernels } from "../../engine/distances/euclidean";
import { pairWorkOf } from "../../engine/geometry/geometry";
import { filledShare, isSparse } from "../../engine/geometry/sparse";
import { workOfSums } from "../../engine/scores/silhouette-plan";
import type { Prepared } from "./prepared";

/** All that the time of a run goes by, besides its options. Work is in rough nanoseconds. */
export interface Workload {
  /** Those that differ. */
  rows: number;
  columns: number;
  /** Of comparing two rows outside the kernels, and of that in a silhouette. */
  pair: number;
  silhouettePair: number;
  /** Of trying a row at a centre, in a classic run and in the best-fit search. */
  trial: { classic: number; best: number };
}

export function workloadOf({ points, geometry }: Prepared, rows = points.picks.length): Workload {
  const data = points.source;
  const { columns } = data;
  const [pair, inKernels] = [pairWorkOf(geometry, data), 1 + 0.2 * columns];
  const outside = geometry.terms ? 3 * inKernels : pair;
  const classic = suitsKernels(geometry) ? inKernels : outside;
  // The search may go by a stand-in for the rows, and measure them in full only to finish.
  const standIn = isSparse(geometry, data)
    ? 6 + 1.5 * columns * filledShare(data)
    : geometry.onSphere && !geometry.ignoresSign && inKernels;
  const best = standIn ? standIn + classic / 10 : classic;
  return {
    rows,
    columns,
    pair,
    silhouettePair: workOfSums(data, geometry),
    trial: { classic, best },
  };
}
