// The means of rows with gaps, to the same bits as ../../data/means.ts, which tells the method.
import { allocate, F64s, nowhere } from "./arrays";
import { centres, columns, labels, NO_LABEL, rowAt, rows, weights } from "./state";

/** For each cluster and column, side by side. */
const ANCHOR: i32 = 0;
const OFFSET: i32 = 1;
const TOTAL: i32 = 2;
const FIELDS: i32 = 3;

let cells: F64s = nowhere<f64>();

export function reservePresentMeans(mostCentres: i32): void {
  cells = allocate<f64>(mostCentres * columns * FIELDS);
}

/** Leaves them in `centres`: NaN where a cluster has no value. */
export function takePresentMeans(k: i32): void {
  cells.clear(k * columns * FIELDS);
  for (let row = 0; row < rows; row++) {
    if (weights[row] === 0 || labels[row] === NO_LABEL) continue;
    addPresent(rowAt(row), weights[row], cells.from(labels[row] * columns * FIELDS));
  }
  for (let at = 0; at < k * columns; at++) {
    const cell = cells.from(at * FIELDS);
    centres[at] = cell[ANCHOR] + cell[OFFSET] / cell[TOTAL];
  }
}

function addPresent(values: F64s, weight: f64, cell: F64s): void {
  for (let j = 0, length = columns; j < length; j++, cell = cell.from(FIELDS)) {
    const value = values[j];
    if (isNaN(value)) continue;
    if (weight > cell[TOTAL]) {
      cell[OFFSET] += cell[TOTAL] * (cell[ANCHOR] - value);
      cell[ANCHOR] = value;
    }
    cell[OFFSET] += weight * (value - cell[ANCHOR]);
    cell[TOTAL] += weight;
  }
}
