import { emptyMatrix, type Matrix, type WeightedRows } from "../../common/matrix";

/**
 * Each cluster's weighted mean of the values that are present; NaN where it has none.
 *
 * It sums offsets from the first value, or from one that outweighs all before it. A plain sum of
 * values such as 1,700,000,000,000 + 1 soon passes 2^53 and drops the digits that tell them apart.
 */
export function means({ data, weights }: WeightedRows, labels: Int32Array, k: number): Matrix {
  const { values, rows, columns } = data;
  const centres = emptyMatrix(k, columns);
  const anchors = centres.values.fill(NaN);
  const offsets = new Float64Array(k * columns);
  const totals = new Float64Array(k * columns);

  for (let row = 0; row < rows; row++) {
    const weight = weights[row];
    if (weight === 0) continue;
    for (let j = 0, to = labels[row] * columns; j < columns; j++, to++) {
      const value = values[row * columns + j];
      if (Number.isNaN(value)) continue;
      if (weight > totals[to]) {
        offsets[to] += totals[to] && totals[to] * (anchors[to] - value);
        anchors[to] = value;
      }
      offsets[to] += weight * (value - anchors[to]);
      totals[to] += weight;
    }
  }
  anchors.forEach((anchor, at) => (centres.values[at] = anchor + offsets[at] / totals[at]));
  return centres;
}

/** The same for all the rows as one cluster. */
export function overallMean(rows: WeightedRows): Matrix {
  return means(rows, new Int32Array(rows.data.rows), 1);
}

/** Moves a centre this share of the way to a row, in the columns that the row has. */
export function pull(
  centres: Matrix,
  label: number,
  data: Matrix,
  row: number,
  share: number,
): void {
  const { values, columns } = centres;
  for (let j = 0, at = label * columns; j < columns; j++, at++) {
    values[at] += share * (data.values[row * columns + j] - values[at]) || 0;
  }
}
