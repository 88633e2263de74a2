import type { Matrix } from "../../common/matrix";
import type { Passes } from "../../common/progress";
import type { Random } from "../data/random";
import type { Space } from "../state/space";

/** All that is particular to one way of choosing the centres that a classic run starts from. */
export interface Start {
  /** What the pane calls it, and says about it. */
  label: string;
  help: string;
  /** Follows "from". */
  name: (options: StartOptions) => string;
  /** Those that it has a use for. */
  options?: readonly (keyof StartOptions)[];
  /** k centres, of which the given ones come first. */
  choose: (task: StartTask) => Matrix | Passes<Matrix>;

  /** It can add centres to given ones. */
  completes?: boolean;
  /** It draws nothing, so that a restart would only repeat it. */
  isFixed?: boolean;
  goesByTableOrder?: boolean;
  /** Another tool, such as R, can be given the same start. */
  isPortable?: boolean;
}

export interface StartOptions {
  candidates?: number;
  initFraction?: number;
  initTolerance?: number;
  sizeAdjustment?: number;
  varianceCut?: "best" | "mean";
}

export interface StartTask extends StartOptions {
  space: Space;
  given: Matrix;
  k: number;
  random: Random;
  /** The rows in the table's order, for the starts that go by it. */
  tableOrder?: Int32Array;
  /** A space of some of the rows. */
  sample: (picks: Int32Array) => Space;
}
