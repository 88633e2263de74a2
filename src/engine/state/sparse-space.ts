import { addRow, productWith, sparseRowsOf } from "../geometry/sparse";
import { PlainSpace } from "./plain-space";

/** A gain below this share of the row's cost may be rounding, and could be made for ever. */
const LEAST_GAIN = 1e-9;
/** A row that is nearly all of its cluster's weight leaves too few digits to judge a move by. */
const LEAST_REST = 1e-5;
/** The work of trying a row in a cluster: so much, and so much more for each of its entries. */
const COST = { each: 6, perEntry: 1.5 };

/** A space for a `sparseGeometry`. */
export class SparseSpace extends PlainSpace {
  /** Hartigan's moves, on the clusters' sums: a move changes only a few of those, but all of a mean. */
  override transfer(): number {
    if (!this.geometry.isEuclidean) return super.transfer();
    const { weights, sizes, totals } = this;
    const [rows, labels] = [sparseRowsOf(this.data), this.labels.slice()];
    const { rows: k, columns } = this.centres;
    const [sums, squares] = [new Float64Array(k * columns), new Float64Array(k)];
    const add = (row: number, label: number, weight: number): void => {
      const products = productWith(rows, row, sums, label * columns);
      squares[label] += weight * (2 * products + weight * rows.squares[row]);
      addRow(rows, row, weight, sums, label * columns);
    };
    /** What the row adds to the sum of squares of a cluster, which would weigh `after` once it had moved. */
    const priceOf = (row: number, label: number, after: number): number => {
      const total = totals[label];
      if (total === 0) return 0;
      const products = productWith(rows, row, sums, label * columns);
      const cost = rows.squares[row] - (2 * products - squares[label] / total) / total;
      return (cost * total) / after;
    };
    labels.forEach((label, row) => add(row, label, weights[row]));

    let gain = 0;
    for (let row = 0; row < labels.length; row++) {
      const [own, weight] = [labels[row], weights[row]];
      if (sizes[own] === 1 || totals[own] - weight < LEAST_REST * weight) continue;
      const saving = priceOf(row, own, totals[own] - weight);
      let [target, cheapest] = [own, saving - LEAST_GAIN * (saving + rows.squares[row])];
      for (let label = 0; label < k; label++) {
        const price = label === own ? Infinity : priceOf(row, label, totals[label] + weight);
        if (price < cheapest) [target, cheapest] = [label, price];
      }
      if (target === own) continue;
      add(row, own, -weight);
      add(row, target, weight);
      totals[own] -= weight;
      totals[target] += weight;
      sizes[own]--;
      sizes[target]++;
      labels[row] = target;
      gain += weight * (saving - cheapest);
    }
    this.work += Math.ceil(k * (COST.each * labels.length + COST.perEntry * rows.entries.length));
    if (this.adopt(labels) > 0) this.recentre();
    return gain;
  }
}
