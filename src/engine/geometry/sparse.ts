// Rows that are nearly all zeros, as those of many tags are. Only their other values are visited.
import { emptyMatrix, type Matrix, type WeightedRows } from "../../common/matrix";
import { clusterTotals } from "../assignment";
import { means } from "../data/means";
import { remembering, type Geometry } from "./geometry";

/** A smaller table is quick as it is, and must go on giving the clusters that it gave. */
const SPARSE = { fewestColumns: 500, fewestCells: 2.5e6, mostShare: 0.05 };
/** Distances come from a difference of sums of squares, in which larger values would drown a tag. */
const LARGEST_ENTRY = 1_000;
/** Of a row's sum of squares. */
const ROUNDING = 1e-13;

/** The matrix as it is, with a list of the values that are not 0. */
export interface SparseRows extends Matrix {
  /** Where each row's entries begin, and then where the last row's end. */
  starts: Int32Array;
  /** For each entry, its column and its value. */
  places: Int32Array;
  entries: Float64Array;
  /** For each row, the sum of the squares. */
  squares: Float64Array;
}

/** Whether the shorter way is open to these rows under this geometry. */
export function isSparse({ costFromSums, centres }: Geometry, data: Matrix): boolean {
  const { rows, columns } = data;
  const isLarge = columns >= SPARSE.fewestColumns && rows * columns >= SPARSE.fewestCells;
  return !!costFromSums && centres === means && isLarge && filledShare(data) <= SPARSE.mostShare;
}

/** Of two rows, from their product and the sum of all their squares. */
export function sparseCost({ costFromSums }: Geometry, squares: number, product: number): number {
  const apart = squares - 2 * product;
  return costFromSums?.(apart > ROUNDING * squares ? apart : 0, product) ?? NaN;
}

/** For rows that are `isSparse`: the same geometry, but for rounding. */
export function sparseGeometry(geometry: Geometry, data: Matrix): Geometry {
  const { distance, centreOn, hasExactCentres, isEuclidean } = geometry;
  const cost: Geometry["cost"] = (a, rowA, b, rowB) =>
    sparseCost(
      geometry,
      (a as SparseRows).squares[rowA] + (b as SparseRows).squares[rowB],
      productWith(a as SparseRows, rowA, b.values, rowB * b.columns),
    );
  return {
    formOf: sparseRowsOf,
    cost,
    distance,
    between: (forms, a, b) => distance(cost(forms, a, forms, b)),
    centres: sparseMeans,
    centreOn,
    hasExactCentres,
    isEuclidean,
    slowness: filledShare(data),
  };
}

/** Gives any row's products with each of the `others`, in an array that it uses again. */
export function productsWith(
  { columns, starts, places, entries }: SparseRows,
  others: Int32Array,
): (row: number) => Float64Array {
  const holders = Array.from({ length: columns }, () => ({
    others: [] as number[],
    values: [] as number[],
  }));
  others.forEach((row, other) => {
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      holders[places[at]].others.push(other);
      holders[places[at]].values.push(entries[at]);
    }
  });
  const products = new Float64Array(others.length);
  return (row) => {
    products.fill(0);
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const { others, values } = holders[places[at]];
      for (let i = 0; i < others.length; i++) products[others[i]] += entries[at] * values[i];
    }
    return products;
  };
}

/** The share of the values that are not 0. A gap or a large value makes it 1. */
export const filledShare = remembering(({ values }) => {
  let filled = 0;
  for (let at = 0; at < values.length; at++) {
    if (values[at] === 0) continue;
    if (!(Math.abs(values[at]) <= LARGEST_ENTRY)) return 1;
    filled++;
  }
  return filled / values.length;
});

export const sparseRowsOf = remembering((data): SparseRows => {
  const { values, rows, columns } = data;
  const [starts, squares] = [new Int32Array(rows + 1), new Float64Array(rows)];
  let length = 0;
  for (let at = 0; at < values.length; at++) if (values[at] !== 0) length++;
  const [places, entries] = [new Int32Array(length), new Float64Array(length)];
  for (let row = 0, to = 0; row < rows; starts[++row] = to) {
    for (let j = 0; j < columns; j++) {
      const value = values[row * columns + j];
      if (value === 0) continue;
      places[to] = j;
      entries[to++] = value;
      squares[row] += value * value;
    }
  }
  return { values, rows, columns, starts, places, entries, squares };
});

/** The sum of a row's products with the values that begin at `from`. */
export function productWith(
  { starts, places, entries }: SparseRows,
  row: number,
  values: Float64Array,
  from: number,
): number {
  let sum = 0;
  for (let at = starts[row], end = starts[row + 1]; at < end; at++)
    sum += entries[at] * values[from + places[at]];
  return sum;
}

/** Adds a multiple of a row to the values that begin at `from`. */
export function addRow(
  { starts, places, entries }: SparseRows,
  row: number,
  times: number,
  values: Float64Array,
  from: number,
): void {
  for (let at = starts[row], end = starts[row + 1]; at < end; at++)
    values[from + places[at]] += times * entries[at];
}

function sparseMeans({ data, weights }: WeightedRows, labels: Int32Array, k: number): Matrix {
  const [rows, totals] = [sparseRowsOf(data), clusterTotals(labels, weights, k)];
  const centres = emptyMatrix(k, data.columns);
  for (let row = 0; row < data.rows; row++) {
    const share = weights[row] / totals[labels[row]];
    addRow(rows, row, share, centres.values, labels[row] * data.columns);
  }
  return centres;
}
