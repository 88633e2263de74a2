import { sum } from "../../common/numbers";
import { means } from "../../engine/data/means";
import { spreadsOf, type Sample } from "../../table/scaling/spread";

/** How the clusters differ in one column. An entry is null for a cluster with no value in it. */
export interface Contrast {
  overall: number;
  means: (number | null)[];
  /** From the overall mean, in standard deviations. */
  departures: (number | null)[];
  /** The share of the column's variation that lies between clusters (eta squared). */
  separation: number;
  /** Each cluster's share of the column's sum; null if it has values below 0, or none above. */
  totalShares: number[] | null;
}

/** One for each column. */
export function contrastsOf(sample: Sample, labels: Int32Array, k: number): Contrast[] {
  const { columns } = sample.data;
  const centres = means(sample, labels, k).values;
  const present = weightPresent(sample, labels, k);

  return spreadsOf(sample).map(({ mean, deviation, variation, lowest }, j) => {
    const weights = Array.from({ length: k }, (_, label) => present[label * columns + j]);
    const own = weights.map((weight, label) => (weight > 0 ? centres[label * columns + j] : null));
    const weighted = (term: (value: number) => number): number[] =>
      own.map((value, label) => (value === null ? 0 : weights[label] * term(value)));
    const totals = weighted((value) => value);
    const whole = sum(totals);
    return {
      overall: mean,
      means: own,
      departures: own.map((value) =>
        value === null ? null : deviation && (value - mean) / deviation,
      ),
      separation:
        variation && Math.min(sum(weighted((value) => (value - mean) ** 2)) / variation, 1),
      totalShares: lowest >= 0 && whole > 0 ? totals.map((total) => total / whole) : null,
    };
  });
}

/** k by columns: the weight of the rows that have a value. */
function weightPresent({ data, weights }: Sample, labels: Int32Array, k: number): Float64Array {
  const { values, rows, columns } = data;
  const present = new Float64Array(k * columns);
  for (let row = 0; row < rows; row++) {
    for (let j = 0; j < columns; j++) {
      if (!Number.isNaN(values[row * columns + j]))
        present[labels[row] * columns + j] += weights[row];
    }
  }
  return present;
}
