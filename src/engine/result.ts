import type { Matrix } from "../common/matrix";
import { sumInAnyOrder } from "../common/numbers";
import type { Assignment } from "./assignment";
import { NOISE, type Labelling } from "./labelling";
import type { NewRowRule } from "./new-rows/rules";

/** What a method without centres finds, in a numbering of its own. */
export interface Finding extends Labelling {
  /** For rows that took no part. Unset for the nearest centre. */
  rule?: NewRowRule;
}

/** For each row of the table, with the clusters in their final order. */
export interface Clustering extends Finding {
  /** The method's own centres, or else the middles of the clusters' members. */
  centroids: Matrix;
  tally: Tally;
  /** Only of a method that finds centres. */
  centreFit?: CentreFit;
}

export interface NumberedFinding extends Clustering {
  /** For each cluster, the label that the method gave it. */
  ids: number[];
}

/** Centres, and how they were come by. */
export interface CentreFit {
  centres: Matrix;
  objective: number;
  iterations: number;
  converged: boolean;
  /** Each centre is the middle of its rows. */
  isSettled: boolean;
  /** The method put the rows in their clusters, whichever centre may be nearest. */
  keepsLabels?: boolean;
  /** Unset for the nearest centre. */
  rule?: NewRowRule;
  /** What the search knows each cluster by, such as its cell. These follow the clusters' numbering. */
  ids?: number[];
  /** Only of a classic run: the centres that it set out from, before any numbering. */
  start?: Matrix;
  /** Only where there were restarts: all of them, in the order of their random streams. */
  runs?: RestartSummary[];
  /** Only under limits: 0 if it keeps to them, and more the further it is from them. */
  breach?: number;
  /** What its objective is multiplied by, when it is compared with another run's. */
  handicap?: number;
}

export interface RestartSummary {
  objective: number;
  iterations: number;
  converged: boolean;
  /** It ended in the same partition as the run that was kept. */
  isBest: boolean;
}

export interface Tally {
  /** In rows, whatever their weights. */
  sizes: number[];
  weightTotals: number[];
  objective: number;
  objectivePerCluster: number[];
}

/** `counts` says how many rows each entry stands for. Without it or `weights`, each has 1. */
export function tally(
  { labels, costs }: Assignment,
  k: number,
  weights?: Float64Array,
  counts?: Int32Array,
): Tally {
  const sizes = new Int32Array(k);
  const [totals, objectives] = [new ExactSums(k), new ExactSums(k)];
  for (let row = 0; row < labels.length; row++) {
    const label = labels[row];
    if (label === NOISE) continue;
    sizes[label] += counts ? counts[row] : 1;
    objectives.add(label, weights ? weights[row] * costs[row] : costs[row]);
    if (weights) totals.add(label, weights[row]);
  }
  const objectivePerCluster = objectives.values();
  return {
    sizes: [...sizes],
    weightTotals: weights ? totals.values() : [...sizes],
    // Not even the clusters' numbers may decide how it is rounded.
    objective: sumInAnyOrder(objectivePerCluster),
    objectivePerCluster,
  };
}

/** Keeps what each addition rounds away, so that the order of the terms leaves no trace. */
class ExactSums {
  private readonly highs: Float64Array;
  private readonly lows: Float64Array;

  constructor(length: number) {
    this.highs = new Float64Array(length);
    this.lows = new Float64Array(length);
  }

  add(index: number, term: number): void {
    const before = this.highs[index];
    const sum = before + term;
    const taken = sum - before;
    this.highs[index] = sum;
    this.lows[index] += before - (sum - taken) + (term - taken);
  }

  values(): number[] {
    return Array.from(this.highs, (high, index) => high + this.lows[index]);
  }
}
