import { LARGEST_VALUE, type Matrix } from "../common/matrix";
import { Refusal } from "../common/refusal";
import { count, quote } from "../common/wording";
import { pointsOf, type Points } from "../engine/points";
import {
  changesNothing,
  fitScaling,
  profileOf,
  toScaledUnits,
  type Scaling,
  type Treatment,
} from "../table/scaling";
import { unitWeightOf, type Sample } from "../table/spread";
import type { Settings } from "./options";

export interface Numbers {
  matrix: Matrix;
  treatments: readonly Treatment[];
  weights: Float64Array | undefined;
}

/** A table's numbers, ready for the engine. */
export interface Prepared {
  /** In scaled units. */
  points: Points;
  /** In the data's own units. */
  unscaled: Points;
  unitWeight: number;
  scaling: Scaling;
}

/** Names a value of the matrix for a message. */
export type CellNamer = (row: number, column: number) => string;

export function prepare(
  { matrix, treatments, weights }: Numbers,
  { scale, missing }: Pick<Settings, "scale" | "missing">,
  nameCell: CellNamer,
): Prepared {
  requireLogarithms(matrix, treatments, nameCell);
  if (scale === "rows") requireProfile(treatments);
  const unscaled = pointsOf(matrix, weights);
  const unitWeight = unitWeightOf(weights);
  const scaling = fitScaling(
    () => sampleOf(unscaled, unitWeight),
    treatments,
    scale,
    missing === "mean",
  );
  const points = changesNothing(scaling)
    ? unscaled
    : unscaled.movedTo(requireInRange(toScaledUnits(unscaled.data, scaling), scaling));
  return { points, unscaled, unitWeight, scaling };
}

export function sampleOf({ data, weights }: Points, unitWeight: number): Sample {
  return { data, weights, unitWeight };
}

export function requireLogarithms(
  { values, rows, columns }: Matrix,
  treatments: readonly Treatment[],
  nameCell: CellNamer,
): void {
  treatments.forEach(({ log, name }, j) => {
    for (let row = 0; log && row < rows; row++) {
      if (!(values[row * columns + j] <= -1)) continue;
      throw new Refusal(
        `${nameCell(row, j)} is ${values[row * columns + j]}, but log needs values above -1. ` +
          `Correct it, or leave ${quote(name)} out of log.`,
      );
    }
  });
}

function requireProfile(treatments: readonly Treatment[]): void {
  const { length } = profileOf(treatments);
  if (length >= 2) return;
  throw new Refusal(
    `scale is rows, which compares the numbers within a row, but the data has ` +
      `${count(length, "column")} of numbers. Use more columns, or another scale.`,
  );
}

/** Dividing by a tiny spread can carry a modest value past what a distance can hold. */
function requireInRange(scaled: Matrix, { columns }: Scaling): Matrix {
  const at = scaled.values.findIndex((value) => Math.abs(value) > LARGEST_VALUE);
  if (at < 0) return scaled;
  throw new Refusal(
    `Once scaled and weighted, ${quote(columns[at % columns.length].name)} holds values that are ` +
      "too large to cluster (over 1E+140). Correct its extreme values, or choose another scale.",
  );
}
