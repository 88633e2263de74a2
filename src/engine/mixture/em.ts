import { copyOf, type Matrix, type WeightedRows } from "../../common/matrix";
import type { Passes } from "../../common/progress";
import { total } from "../assignment";
import { COVARIANCES, type CovarianceName } from "./covariances";
import { maximise } from "./maximise";
import { parameterCount, type Mixture } from "./mixture";
import { MixtureSpace } from "./mixture-space";
import { likeliest } from "./probabilities";
import { diagonalTriangle } from "./triangles";
import type { MeasuredVariables } from "./variables";

export interface MixtureFit {
  mixture: Mixture;
  /** Each row's likeliest component. */
  labels: Int32Array;
  /** Rows by components. */
  memberships: Matrix;
  logLikelihood: number;
  parameters: number;
  /** Schwarz's criterion, as scikit-learn has it: lower is better. */
  bic: number;
  iterations: number;
  converged: boolean;
}

export interface Stopping {
  maxIterations: number;
  /** It has converged once a step changes the log-likelihood of the average row by no more. */
  tolerance: number;
  /** It gives up once the steps that are left, at the pace of the last, would not reach this BIC. */
  toBeat?: number;
}

/** Expectation and maximisation (Dempster, Laird and Rubin, 1977), on rows that are loaded once. */
export class MixtureFitter {
  private readonly space: MixtureSpace;
  /** How many rows the weights stand for. */
  readonly weight: number;

  /** A weight of 1 is one row, and none is 0. */
  constructor(
    rows: WeightedRows,
    readonly variables: MeasuredVariables,
    mostComponents: number,
  ) {
    this.space = new MixtureSpace(rows, variables, variables.means, mostComponents);
    this.weight = total(rows.weights);
  }

  /** The mixture of these clusters, as a start. Every row has a label from 0 to k - 1. */
  mixtureOf(labels: Int32Array, k: number, covariance: CovarianceName): Mixture {
    const { space, variables } = this;
    const { isCorrelated, isShared } = COVARIANCES[covariance];
    space.adopt(labels, k);
    if (isCorrelated) {
      // What a gap is expected to hold takes a mixture, and one without correlations needs none.
      const plain = maximise(space, variables, "diagonal");
      const variances = isShared ? [pooledVariances(plain)] : plain.covariances;
      space.place({ ...plain, covariance, covariances: variances.map(diagonalTriangle) });
    }
    return maximise(space, variables, covariance);
  }

  /** Each row's likeliest component. */
  labelsUnder(mixture: Mixture): Int32Array {
    this.space.place(mixture);
    this.space.expect();
    return likeliest(this.space.memberships);
  }

  *fit(start: Mixture, { maxIterations, tolerance, toBeat }: Stopping): Passes<MixtureFit> {
    const { space, variables, weight } = this;
    const parameters = parameterCount(start);
    const bicOf = (logLikelihood: number): number =>
      parameters * Math.log(weight) - 2 * logLikelihood;

    space.place(start);
    let [mixture, logLikelihood, iterations, converged] = [start, space.expect(), 0, false];
    while (iterations < maxIterations && !converged) {
      yield;
      mixture = maximise(space, variables, start.covariance);
      space.place(mixture);
      const before = logLikelihood;
      logLikelihood = space.expect();
      iterations++;
      const change = Math.abs(logLikelihood - before);
      converged = change <= tolerance * weight;
      if (bicOf(logLikelihood + change * (maxIterations - iterations)) > (toBeat ?? Infinity))
        break;
    }
    const memberships = copyOf(space.memberships);
    const [labels, bic] = [likeliest(memberships), bicOf(logLikelihood)];
    return { mixture, labels, memberships, logLikelihood, parameters, bic, iterations, converged };
  }

  /** Nothing of it may be used afterwards. Its fits may. */
  release(): void {
    this.space.release();
  }
}

function pooledVariances({ shares, covariances }: Mixture): number[] {
  return covariances[0].map((_, j) =>
    shares.reduce((sum, share, label) => sum + share * covariances[label][j], 0),
  );
}
