import { total, type Assignment } from "./assignment";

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
    sizes[label] += counts ? counts[row] : 1;
    objectives.add(label, weights ? weights[row] * costs[row] : costs[row]);
    if (weights) totals.add(label, weights[row]);
  }
  const objectivePerCluster = objectives.values();
  return {
    sizes: [...sizes],
    weightTotals: weights ? totals.values() : [...sizes],
    // Sorted, so that not even the clusters' numbers decide how it is rounded.
    objective: total(Float64Array.from(objectivePerCluster).sort()),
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
