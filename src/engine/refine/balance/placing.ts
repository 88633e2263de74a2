import type { Matrix } from "../../../common/matrix";
import type { Passes } from "../../../common/progress";
import type { Charge } from "./repair";

/** Where the flows put the rows. Whole rows may still be a little outside the limits. */
export interface Placement {
  labels: Int32Array;
  /** By which each row is where it is. */
  charge: Charge;
}

/** One way to keep to limits. It is called for each step of a run, and remembers its prices. */
export interface Placing {
  /** For each row, what its cost at a centre is multiplied by in the table that `place` takes. */
  factors: Float64Array;
  /** The table is infinite where a row may not go. */
  place: (table: Matrix) => Passes<Placement>;
  /** How many of its nearest a cluster trades with in a repair, and in the next if that fails. */
  reaches: number[];
}
