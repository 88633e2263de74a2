import { columnOf, emptyMatrix, type Matrix } from "../common/matrix";

export const SCALES = ["none", "zscore"] as const;
export type Scale = (typeof SCALES)[number];

/** A column's scaled value is (value - offset) / divisor. */
export interface ColumnScale {
  offset: number;
  divisor: number;
}

export interface Spread {
  mean: number;
  /** With n - 1, as STDEV.S; 0 for a constant column. */
  deviation: number;
}

export function spreadsOf(data: Matrix): Spread[] {
  return Array.from({ length: data.columns }, (_, column) => spreadOf(columnOf(data, column)));
}

export function fitScales(spreads: readonly Spread[], scale: Scale): ColumnScale[] {
  return spreads.map(({ mean, deviation }) =>
    scale === "zscore" ? { offset: mean, divisor: deviation || 1 } : { offset: 0, divisor: 1 },
  );
}

export function toScaledUnits(data: Matrix, scales: readonly ColumnScale[]): Matrix {
  return convert(data, scales, (value, { offset, divisor }) => (value - offset) / divisor);
}

export function toUserUnits(data: Matrix, scales: readonly ColumnScale[]): Matrix {
  return convert(data, scales, (value, { offset, divisor }) => value * divisor + offset);
}

function convert(
  { values, rows, columns }: Matrix,
  scales: readonly ColumnScale[],
  formula: (value: number, scale: ColumnScale) => number,
): Matrix {
  const converted = emptyMatrix(rows, columns);
  for (let at = 0; at < values.length; at++) {
    converted.values[at] = formula(values[at], scales[at % columns]);
  }
  return converted;
}

/**
 * Sorts the values, so that rounding does not depend on the row order. Measuring from the lowest
 * and in units of the range keeps huge offsets and tiny differences from losing their digits.
 */
function spreadOf(values: Float64Array): Spread {
  values.sort();
  const lowest = values[0];
  const range = values[values.length - 1] - lowest;
  if (range === 0) return { mean: lowest, deviation: 0 };

  let offsets = 0;
  for (const value of values) offsets += value - lowest;
  const meanOffset = offsets / values.length;
  let squares = 0;
  for (const value of values) squares += ((value - lowest - meanOffset) / range) ** 2;
  return {
    mean: lowest + meanOffset,
    deviation: range * Math.sqrt(squares / (values.length - 1)),
  };
}
