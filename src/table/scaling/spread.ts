import { evenlyWeighted, type Matrix, type WeightedRows } from "../../common/matrix";

/** Rows as statistics count them: a row of twice the unit weight is two rows. */
export interface Sample extends WeightedRows {
  unitWeight: number;
}

/** Of the values that are present, in rows with a weight above 0. All are 0 if there is none. */
export interface Spread {
  lowest: number;
  highest: number;
  mean: number;
  /** With n - 1, as STDEV.S; 0 for a constant column. */
  deviation: number;
  /** The weighted sum of squares about the mean. */
  variation: number;
}

/** Whole weights count as repeated rows. Others are first scaled to average 1. */
export function unitWeightOf(weights: Float64Array | undefined): number {
  if (!weights || weights.every(Number.isInteger)) return 1;
  const positive = weights.filter((weight) => weight > 0).sort();
  return positive.reduce((sum, weight) => sum + weight) / positive.length;
}

/** Names, profiles, scores and pictures all ask, and a matrix is not changed once it has been measured. */
const measured = new WeakMap<Matrix, Omit<Sample, "data"> & { spreads: readonly Spread[] }>();

export function spreadsOf(sample: Sample): readonly Spread[] {
  const { data, weights, unitWeight } = sample;
  const known = measured.get(data);
  if (known?.weights === weights && known.unitWeight === unitWeight) return known.spreads;
  const spreads = measureSpreads(sample);
  measured.set(data, { weights, unitWeight, spreads });
  return spreads;
}

function measureSpreads(sample: Sample): Spread[] {
  const { data, weights } = sample;
  const { values, rows, columns } = data;
  const perColumn = (start: number): Float64Array => new Float64Array(columns).fill(start);
  const [lowest, highest] = [perColumn(Infinity), perColumn(-Infinity)];
  const [totals, offsets, squares] = [perColumn(0), perColumn(0), perColumn(0)];
  const forEachRow = (visit: (start: number, weight: number) => void): void => {
    for (let row = 0; row < rows; row++) if (weights[row] > 0) visit(row * columns, weights[row]);
  };

  forEachRow((start, weight) => {
    for (let j = 0; j < columns; j++) {
      const value = values[start + j];
      if (value < lowest[j]) lowest[j] = value;
      if (value > highest[j]) highest[j] = value;
      if (!Number.isNaN(value)) totals[j] += weight;
    }
  });
  // Measuring from the lowest, in units of the range, keeps huge offsets and tiny differences whole.
  const ranges = highest.map((high, j) => high - lowest[j] || 1);
  forEachRow((start, weight) => {
    for (let j = 0; j < columns; j++) {
      const offset = values[start + j] - lowest[j];
      if (!Number.isNaN(offset)) offsets[j] += weight * offset;
    }
  });
  const means = offsets.map((offset, j) => offset / totals[j]);
  forEachRow((start, weight) => {
    for (let j = 0; j < columns; j++) {
      const gap = (values[start + j] - lowest[j] - means[j]) / ranges[j];
      if (!Number.isNaN(gap)) squares[j] += weight * gap * gap;
    }
  });

  return Array.from(totals, (total, j) => {
    if (total === 0) return { lowest: 0, highest: 0, mean: 0, deviation: 0, variation: 0 };
    const freedom = total > sample.unitWeight ? total - sample.unitWeight : total;
    return {
      lowest: lowest[j],
      highest: highest[j],
      mean: lowest[j] + means[j],
      deviation: ranges[j] * Math.sqrt(squares[j] / freedom),
      variation: ranges[j] ** 2 * squares[j],
    };
  });
}

/** As z-scores. A missing value stays missing. */
export function standardised(data: Matrix): Matrix {
  const spreads = spreadsOf({ ...evenlyWeighted(data), unitWeight: 1 });
  const values = data.values.map((value, at) => {
    const { mean, deviation } = spreads[at % data.columns];
    return (value - mean) / (deviation || 1);
  });
  return { ...data, values };
}

/** The first, second and third quartile of a column, as QUARTILE.INC gives them. */
export function quartilesOf({ data, weights, unitWeight }: Sample, column: number): number[] {
  const valueAt = (row: number): number => data.values[row * data.columns + column];
  const rows = Int32Array.from(weights.keys())
    .filter((row) => weights[row] > 0 && !Number.isNaN(valueAt(row)))
    .sort((a, b) => valueAt(a) - valueAt(b) || a - b);
  if (rows.length === 0) return [0, 0, 0];
  const length = rows.reduce((sum, row) => sum + weights[row] / unitWeight, 0);

  // Each row covers as much of a line as it weighs, and a quantile averages a stretch one row long.
  const width = Math.min(length, 1);
  return [0.25, 0.5, 0.75].map((share) => {
    const from = share * (length - width);
    let [reached, offset, first] = [0, 0, NaN];
    for (const row of rows) {
      const start = reached;
      reached += weights[row] / unitWeight;
      if (reached <= from) continue;
      if (Number.isNaN(first)) first = valueAt(row);
      offset += (valueAt(row) - first) * (Math.min(reached, from + width) - Math.max(start, from));
      if (reached >= from + width) break;
    }
    return first + offset / width;
  });
}
