import type { Matrix } from "../common/matrix";
import type { Split } from "./new-rows";
import type { Merge } from "./trees/tree";

/** Centres, and how they were come by. */
export interface Fit {
  centres: Matrix;
  objective: number;
  iterations: number;
  converged: boolean;
  /** Each centre is the middle of its rows. */
  isSettled: boolean;
  /** The method put the rows in their clusters, whichever centre may be nearest. */
  isImposed?: boolean;
  /** Only of a classic run: the centres that it set out from, before any numbering. */
  start?: Matrix;
  /** Only where there were restarts: all of them, in the order of their random streams. */
  runs?: Run[];
  /** Only of a balanced fit: 0 if it keeps to its limits, and more the further it is from them. */
  breach?: number;
  /** Only of a bisecting fit. */
  splits?: Split[];
  /** Only of a hierarchical fit, whose leaves are the rows that have weight. */
  merges?: Merge[];
  /** Only of a map: each cluster's place on it. */
  cells?: Cell[];
}

export interface Run {
  objective: number;
  iterations: number;
  converged: boolean;
  /** It ended in the same partition as the run that was kept. */
  isBest: boolean;
}

/** From 0, at the top left. */
export interface Cell {
  row: number;
  column: number;
}
