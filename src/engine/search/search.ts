import type { Matrix } from "../../common/matrix";
import type { Steps } from "../../common/progress";
import type { Rules } from "../refine/lloyd";
import type { Fit } from "../parts";
import type { Space } from "../state/space";
import type { Team } from "../parallel/scheduler";

export interface Goal {
  k: number;
  /** Up to k starting centres. */
  given: Matrix;
  rules: Rules;
  seed: number;
}

/** Finds k centres, and leaves the space holding them, its rows assigned and their costs measured. */
export type Search = (space: Space, team: Team, goal: Goal) => Steps<Fit>;
