import type { Matrix } from "../common/matrix";
import type { Progress } from "../common/progress";
import { Refusal } from "../common/refusal";

/** Work that yields once for each pass over the rows, with the share that is done if it knows. */
export type Passes<Result> = Generator<number | void, Result, void>;

/** Every row is with its nearest centre, and no cluster is empty. */
export interface Fit {
  centres: Matrix;
  objective: number;
  iterations: number;
  converged: boolean;
}

/** Where passes do not know, progress is a guess, which reaches a half after this many. */
const TYPICAL_PASSES = 60;

/** Passes as steps of the clustering phase. `gauge` gives its progress from theirs. */
export function* reporting<Result>(
  work: Passes<Result>,
  gauge: (share: number) => number,
): Generator<Progress, Result, void> {
  for (let count = 1; ; count++) {
    const pass = work.next();
    if (pass.done) return pass.value;
    yield { phase: "clustering", fraction: gauge(pass.value ?? count / (count + TYPICAL_PASSES)) };
  }
}

/** The same passes, as part of a larger work of which this share is done. */
export function* advancing<Result>(work: Passes<Result>, share: number): Passes<Result> {
  for (;;) {
    const pass = work.next();
    if (pass.done) return pass.value;
    yield share;
  }
}

/** Below this a cost has lost digits to underflow, and cannot be trusted to tell rows apart. */
export const SMALLEST_COST = 1e-290;

export function rowsTooClose(): Refusal {
  return new Refusal(
    "The rows differ by too little to be told apart (under 1E-145, or only in their gaps). " +
      "Lower k, multiply the values by a large number, or set scale to zscore.",
  );
}
