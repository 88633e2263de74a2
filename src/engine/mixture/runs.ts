import type { Passes } from "../../common/progress";
import type { CovarianceName } from "./covariances";
import type { MixtureFit, MixtureFitter } from "./em";

const SHORT = { iterations: 25, tolerance: 1e-4 };
const TOLERANCE = 1e-5;
const POLISH = { iterations: 100, tolerance: 1e-10 };
/** So that rounding does not choose between fits that come to the same. */
const SAME_BIC = 1e-3;

/** The stages of a run of EM, which together take no more than `maxIterations`. */
export class Runs {
  constructor(
    readonly fitter: MixtureFitter,
    private readonly maxIterations: number,
  ) {}

  /** Enough to tell a good start from a poor one. */
  short(labels: Int32Array, k: number, covariance: CovarianceName): Passes<MixtureFit> {
    const maxIterations = Math.min(SHORT.iterations, this.maxIterations);
    const start = this.fitter.mixtureOf(labels, k, covariance);
    return this.fitter.fit(start, { maxIterations, tolerance: SHORT.tolerance });
  }

  /** On to convergence, unless it cannot beat its `rival`. */
  *finished(
    { mixture, iterations }: Pick<MixtureFit, "mixture" | "iterations">,
    rival?: MixtureFit,
  ): Passes<MixtureFit> {
    const maxIterations = this.maxIterations - iterations;
    const stopping = { maxIterations, tolerance: TOLERANCE, toBeat: rival?.bic };
    const fit = yield* this.fitter.fit(mixture, stopping);
    return { ...fit, iterations: iterations + fit.iterations };
  }

  /** On few rows, the probabilities' later digits cost little. */
  *polished(fit: MixtureFit): Passes<MixtureFit> {
    const { mixture, iterations, converged } = fit;
    const maxIterations = Math.min(POLISH.iterations, this.maxIterations - iterations);
    const further = yield* this.fitter.fit(mixture, { maxIterations, tolerance: POLISH.tolerance });
    if (!usesAll(further)) return fit;
    return { ...further, iterations: iterations + further.iterations, converged };
  }
}

export function usesAll({ labels, mixture }: MixtureFit): boolean {
  return new Set(labels).size === mixture.shares.length;
}

export function beats(one: MixtureFit, other: MixtureFit): boolean {
  return one.bic < other.bic - SAME_BIC;
}

/** From the best, and of equals the earlier. */
export function ranked(fits: readonly MixtureFit[]): MixtureFit[] {
  return [...fits].sort((a, b) => Number(beats(b, a)) - Number(beats(a, b)));
}
