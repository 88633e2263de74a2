import type { Matrix } from "../common/matrix";
import { Refusal } from "../common/refusal";
import type { Assignment } from "./assignment";
import type { Space } from "./geometry";
import type { Random } from "./random";

/** Work that yields once for each pass over the rows. */
export type Passes<Result> = Generator<void, Result, void>;

/** Completes the given centres, of which there may be none, to k. */
export type Start = (space: Space, given: Matrix, k: number, random: Random) => Passes<Matrix>;

/** Improves centres, which it leaves untouched, until it converges or runs out of iterations. */
export type Refiner = (space: Space, start: Matrix, maxIterations: number) => Passes<Fit>;

/** Every row is with its nearest centre, and no cluster is empty. */
export interface Fit extends Assignment {
  centres: Matrix;
  iterations: number;
  converged: boolean;
}

/** Below this a cost has lost digits to underflow, and cannot be trusted to tell rows apart. */
export const SMALLEST_COST = 1e-290;

export function rowsTooClose(): Refusal {
  return new Refusal(
    "The rows differ by too little to be told apart (under 1E-145, or only in their gaps). " +
      "Lower k, multiply the values by a large number, or set scale to zscore.",
  );
}
