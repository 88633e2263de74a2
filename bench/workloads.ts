import { emptyMatrix, pickRows, type Matrix } from "../src/common/matrix";
import { seededRandom } from "../src/engine/data/random";

/** Overlapping Gaussian blobs: the centres have this `spread`, and the rows a deviation of 1. */
export const WORKLOADS = {
  A: { rows: 10_000, columns: 8, k: 5, spread: 0.7 },
  B: { rows: 100_000, columns: 10, k: 8, spread: 1 },
  C: { rows: 1_000_000, columns: 10, k: 10, spread: 0.7 },
  D: { rows: 50_000, columns: 50, k: 50, spread: 0.5 },
  E: { rows: 100_000, columns: 2, k: 100, spread: 10 },
};

export type Workload = (typeof WORKLOADS)["A"];

/** With k random rows to start from. */
export function blobs(
  { rows, columns, k, spread }: Workload,
  seed: number,
): { data: Matrix; start: Matrix } {
  const random = seededRandom(seed, 2024);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const centres = emptyMatrix(k, columns).values.map(() => spread * normal());
  const data = emptyMatrix(rows, columns);
  for (let row = 0; row < rows; row++) {
    const centre = Math.floor(random() * k) * columns;
    for (let j = 0; j < columns; j++)
      data.values[row * columns + j] = centres[centre + j] + normal();
  }
  // The rows are in no order, so the first are as random as any.
  return { data, start: pickRows(data, [...Array(k).keys()]) };
}
