import type { Matrix } from "../common/matrix";

/** The label of a row that belongs to no cluster. */
export const NOISE = -1;

/** What every method finds. */
export interface Labelling {
  /** Each row's cluster, or `NOISE`. The clusters count from 0, with no number left out. */
  labels: Int32Array;
  /** Rows by clusters: how likely a row is to belong to each. */
  memberships?: Matrix;
}
