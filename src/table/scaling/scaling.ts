import { copyOf, rowOf, type Matrix } from "../../common/matrix";
import { placesByOrigin, type Feature } from "../features/features";
import { quartilesOf, spreadsOf, type Sample, type Spread } from "./spread";

export const SCALES = ["none", "zscore", "minmax", "robust", "rows"] as const;
export type Scale = (typeof SCALES)[number];

/** What the user asks for a feature. */
export interface ColumnTransform extends Feature {
  /** Taken as ln(1 + x); if signed, as ln(1 + |x|) with the sign of x. */
  log?: true | "signed";
  /** How many times its squared differences count; 1 if absent. */
  weight?: number;
}

export interface ColumnScale extends ColumnTransform {
  /** What stands in for a missing value, in the user's units. */
  fill?: number;
  offset: number;
  divisor: number;
}

/** In this order: fill, log, standardise the row, (value - offset) / divisor, and weigh. */
export interface Scaling {
  scale: Scale;
  columns: ColumnScale[];
}

/** The rows are asked for only if they have to be measured. */
export function fitScaling(
  getSample: () => Sample,
  transforms: readonly ColumnTransform[],
  scale: Scale,
  fillsGaps: boolean,
): Scaling {
  const fills = fillsGaps ? spreadsOf(getSample()).map(({ mean }) => ({ fill: mean })) : [];
  const columns = transforms.map((transform, j) => ({
    ...transform,
    ...fills[j],
    offset: 0,
    divisor: 1,
  }));
  const scaling = { scale, columns };
  const hasCategories = columns.some(isCategory);
  if ((scale === "none" || scale === "rows") && !hasCategories) return scaling;

  const sample = getSample();
  const reshaped = { ...sample, data: reshape(sample.data, scaling) };
  const spreads = spreadsOf(reshaped);
  columns.forEach((column, j) => {
    if (!isCategory(column)) Object.assign(column, measure(reshaped, j, spreads[j], scale));
  });
  if (hasCategories) balanceCategories(columns, spreads);
  return scaling;
}

export function changesNothing({ scale, columns }: Scaling): boolean {
  const isPlain = ({ offset, divisor, weight = 1, log, fill }: ColumnScale): boolean =>
    offset === 0 && divisor === 1 && weight === 1 && !log && fill === undefined;
  return scale !== "rows" && columns.every(isPlain);
}

export function toScaledUnits(data: Matrix, scaling: Scaling): Matrix {
  if (changesNothing(scaling)) return data;
  const scaled = reshape(data, scaling);
  const factors = scaling.columns.map(({ weight = 1 }) => Math.sqrt(weight));
  convert(scaled, (value, j) => {
    const { offset, divisor } = scaling.columns[j];
    return ((value - offset) / divisor) * factors[j];
  });
  return scaled;
}

/** Null where the scaling cannot be undone, or a mean would not stay a mean. */
export function toUserUnits(scaled: Matrix, { scale, columns }: Scaling): Matrix | null {
  if (scale === "rows" || columns.some(({ log, weight }) => log || weight === 0)) return null;
  return convert(copyOf(scaled), (value, j) => {
    const { offset, divisor, weight = 1 } = columns[j];
    return (value / Math.sqrt(weight)) * divisor + offset;
  });
}

export function withGapsFilled(data: Matrix, { columns }: Scaling): Matrix {
  if (columns.every(({ fill }) => fill === undefined)) return data;
  return convert(copyOf(data), (value, j) =>
    Number.isNaN(value) ? (columns[j].fill ?? NaN) : value,
  );
}

/** The value itself, in a column that takes none. */
export function logarithm(value: number, { log }: Pick<ColumnTransform, "log">): number {
  if (log === "signed") return Math.sign(value) * Math.log1p(Math.abs(value));
  return log ? Math.log1p(value) : value;
}

/** Of the features that are no categories. These are what `scale=rows` compares within a row. */
export function placesOfNumbers(features: readonly Feature[]): number[] {
  return [...features.keys()].filter((j) => !isCategory(features[j]));
}

function isCategory({ source }: Feature): boolean {
  return source?.role === "category";
}

/** The steps that come before the offset and the divisor, on a copy. */
function reshape(data: Matrix, scaling: Scaling): Matrix {
  const { scale, columns } = scaling;
  const reshaped = copyOf(withGapsFilled(data, scaling));
  if (columns.some(({ log }) => log)) {
    convert(reshaped, (value, j) => logarithm(value, columns[j]));
  }
  const profile = placesOfNumbers(columns);
  for (let row = 0; scale === "rows" && row < data.rows; row++) {
    standardise(rowOf(reshaped, row), profile);
  }
  return reshaped;
}

/** A flat row has no shape, and becomes all 0. */
function standardise(row: Float64Array, profile: readonly number[]): void {
  const present = profile.filter((j) => !Number.isNaN(row[j]));
  const first = row[present[0]];
  const reach = present.reduce((most, j) => Math.max(most, Math.abs(row[j] - first)), 0) || 1;
  for (const j of present) row[j] = (row[j] - first) / reach;
  const mean = present.reduce((sum, j) => sum + row[j], 0) / present.length;
  const squares = present.reduce((sum, j) => sum + (row[j] - mean) ** 2, 0);
  const deviation = Math.sqrt(squares / (present.length - 1)) || 1;
  for (const j of present) row[j] = (row[j] - mean) / deviation;
}

function measure(
  sample: Sample,
  j: number,
  spread: Spread,
  scale: Scale,
): Pick<ColumnScale, "offset" | "divisor"> {
  const { mean, deviation, lowest, highest } = spread;
  switch (scale) {
    case "zscore":
      return { offset: mean, divisor: deviation || 1 };
    case "minmax":
      return { offset: lowest, divisor: highest - lowest || 1 };
    case "robust": {
      // Where most values are equal, the deviation still keeps the column's unit from mattering.
      const [lower, median, upper] = quartilesOf(sample, j);
      return { offset: median, divisor: upper - lower || deviation || 1 };
    }
    case "none":
    case "rows":
      return { offset: 0, divisor: 1 };
  }
}

/** All the values of a category together get the variance of an average column of numbers. */
function balanceCategories(columns: ColumnScale[], spreads: readonly Spread[]): void {
  const groups = placesByOrigin(columns).map((places) => ({
    places,
    isCategory: isCategory(columns[places[0]]),
    variance: places.reduce((sum, j) => sum + (spreads[j].deviation / columns[j].divisor) ** 2, 0),
  }));
  const numbers = groups.filter(({ isCategory, variance }) => !isCategory && variance > 0);
  const target = numbers.reduce((sum, { variance }) => sum + variance, 0) / numbers.length || 1;
  for (const { places, variance } of groups.filter((group) => group.isCategory)) {
    for (const j of places) columns[j].divisor = Math.sqrt(variance) / Math.sqrt(target) || 1;
  }
}

/** In place. */
function convert(data: Matrix, formula: (value: number, column: number) => number): Matrix {
  const { values, columns } = data;
  for (let start = 0; start < values.length; start += columns) {
    for (let j = 0; j < columns; j++) values[start + j] = formula(values[start + j], j);
  }
  return data;
}
