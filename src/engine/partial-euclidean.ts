import {
  copyOut,
  hasGaps,
  rowOf,
  type Matrix,
  type PickedRows,
  type WeightedRows,
} from "../common/matrix";
import { euclidean } from "./euclidean";
import type { Geometry } from "./geometry";
import { means } from "./means";

const { isNaN } = Number;

/** Euclidean distance, on the values that each row has if some are missing. */
export function geometryFor(picked: PickedRows): Geometry {
  if (!hasGaps(picked.source)) return euclidean;
  const rows = copyOut(picked);
  return hasGaps(rows.data) ? partialEuclidean(rows) : euclidean;
}

/**
 * A row pays for the columns that it has, so the means of the values present minimise the cost
 * (k-POD; Chi, Chi and Baraniuk, 2016). A centre has no gaps: where its rows have no value at all
 * it takes the column's mean, so that it is not nearer to other rows for want of a coordinate.
 */
function partialEuclidean(rows: WeightedRows): Geometry {
  const overall = means(rows, new Int32Array(rows.data.rows), 1).values;
  const filled = (values: Float64Array): Float64Array =>
    values.map((value, at) => (isNaN(value) ? overall[at % overall.length] || 0 : value));
  return {
    cost: partialCost,
    distance: Math.sqrt,
    between,
    centres(members, labels, k) {
      const centres = means(members, labels, k);
      return { ...centres, values: filled(centres.values) };
    },
    centreOn: (data, row) => filled(rowOf(data, row)),
  };
}

function partialCost(data: Matrix, row: number, centres: Matrix, label: number): number {
  const { columns } = data;
  let sum = 0;
  for (let j = 0; j < columns; j++) {
    const gap = data.values[row * columns + j] - centres.values[label * columns + j];
    if (!isNaN(gap)) sum += gap * gap;
  }
  return sum;
}

/** Scaled up to all columns, as in scikit-learn and R, or rows with gaps would be near everything. */
function between({ values, columns }: Matrix, a: number, b: number): number {
  let sum = 0;
  let shared = 0;
  for (let j = 0; j < columns; j++) {
    const gap = values[a * columns + j] - values[b * columns + j];
    if (isNaN(gap)) continue;
    sum += gap * gap;
    shared++;
  }
  return Math.sqrt((sum * columns) / shared);
}
