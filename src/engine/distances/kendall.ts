import { sum } from "../../common/numbers";
import { tiesRising } from "../geometry/directions";
import type { Likeness } from "../geometry/likeness";

/** Weights that are not whole leave this much of a distance of 0. */
const ROUNDING = 1e-13;

/**
 * 1 - tau-b, in time d log d (after Knight, 1966). A form holds the columns from the lowest value,
 * each column's rank from 1, and the weight of the pairs that are not tied.
 */
export function kendall(mostColumns: number): Likeness {
  const seen = new RankWeights(mostColumns);
  return {
    widthFor: (columns) => 2 * columns + 1,
    writeForm,
    distance(a, fromA, b, fromB, weights) {
      const { length: columns } = weights;
      const [ranksA, ranksB] = [fromA + columns, fromB + columns];
      const [untiedA, untiedB] = [a[ranksA + columns], b[ranksB + columns]];
      if (untiedA === 0 || untiedB === 0) return untiedA === untiedB ? 0 : 1;

      seen.clear();
      let agreement = 0;
      for (let at = 0, added = 0; at < columns; at++) {
        const j = a[fromA + at];
        // Columns that are tied in the first row neither agree nor disagree.
        for (; a[ranksA + a[fromA + added]] < a[ranksA + j]; added++) {
          const lower = a[fromA + added];
          seen.add(b[ranksB + lower], weights[lower]);
        }
        agreement += weights[j] * seen.belowLessAbove(b[ranksB + j]);
      }
      const distance = 1 - agreement / Math.sqrt(untiedA * untiedB);
      return distance < ROUNDING ? 0 : distance;
    },
    fewestColumns: 2,
    unrelated: 1,
  };
}

function writeForm(values: Float64Array, weights: Float64Array, form: Float64Array): void {
  const { length: columns } = values;
  let [place, below, untied] = [0, 0, 0];
  tiesRising(values).forEach((tied, rank) => {
    for (const j of tied) {
      form[place++] = j;
      form[columns + j] = rank + 1;
    }
    const weight = sum(tied.map((j) => weights[j]));
    untied += below * weight;
    below += weight;
  });
  form[2 * columns] = untied;
}

/** A Fenwick tree of the weight at each rank. */
class RankWeights {
  private readonly sums: Float64Array;
  private readonly own: Float64Array;
  private all = 0;

  constructor(ranks: number) {
    this.sums = new Float64Array(ranks + 1);
    this.own = new Float64Array(ranks + 1);
  }

  clear(): void {
    this.sums.fill(0);
    this.own.fill(0);
    this.all = 0;
  }

  add(rank: number, weight: number): void {
    for (let at = rank | 0; at < this.sums.length; at += at & -at) this.sums[at] += weight;
    this.own[rank] += weight;
    this.all += weight;
  }

  belowLessAbove(rank: number): number {
    let below = 0;
    for (let at = (rank - 1) | 0; at > 0; at -= at & -at) below += this.sums[at];
    return 2 * below + this.own[rank] - this.all;
  }
}
