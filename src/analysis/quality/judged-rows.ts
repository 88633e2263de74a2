// The rows on which the test for groups is run.
import { pickRows, presentIn, type Matrix } from "../../common/matrix";
import { total } from "../../engine/assignment";
import { drawEvenly, seededRandom, type Random } from "../../engine/data/random";
import { toScaledUnits, type ColumnScale } from "../../table/scaling/scaling";
import { viewed } from "../describe/view";
import type { Prepared } from "../prepare/prepared";

/** Each counts once. */
export interface JudgedRows {
  /** As the metric sees them. */
  data: Matrix;
  labels: Int32Array;
  /** Every column has so few values that equal rows are to be expected. */
  isCoarse: boolean;
}

const MOST_ROWS = 1_500;
/** Apart from the streams that the noise is drawn from. */
const STREAM = -1;
/** With fewer values, the distance between them may as well be a gap as a step. */
const FEWEST_ON_A_SCALE = 4;
/** A coarse column spans up to so many steps, or so many for each value that it has. */
const COARSE = { steps: 30, perValue: 3 };

interface Rounding {
  step: number;
  isCoarse: boolean;
}

/**
 * A sample by weight, with each value spread at random over the step that it was rounded to.
 * Otherwise the gaps between the ratings 1, 2 and 3 would count as gaps between groups.
 */
export function judgedRows(prepared: Prepared, rowLabels: Int32Array, seed: number): JudgedRows {
  const { unscaled, points, scaling, unitWeight } = prepared;
  const random = seededRandom(seed, STREAM);
  const [weights, labels] = [unscaled.weights.slice(), new Int32Array(unscaled.picks.length)];
  const [{ pointOf }, { pointOf: scaledPointOf, weights: inFit }] = [unscaled, points];
  for (let row = 0; row < pointOf.length; row++) {
    labels[pointOf[row]] = rowLabels[row];
    if (inFit[scaledPointOf[row]] === 0) weights[pointOf[row]] = 0;
  }
  const valuesOf = (drawn: number[]): Matrix =>
    pickRows(
      unscaled.source,
      drawn.map((point) => unscaled.picks[point]),
    );

  const copies = draw(weights, Math.round(total(weights) / unitWeight), random);
  const first = valuesOf(copies);
  const roundings = scaling.columns.map((column, j) => roundingOf(presentIn(first, j), column));
  const isCoarse = roundings.every((rounding) => rounding.isCoarse);
  // Among fine values, the copies of a row would pass for a tight group.
  const drawn = isCoarse ? copies : [...new Set(copies)];

  const data = valuesOf(drawn);
  data.values.forEach((value, at, all) => {
    all[at] = value + roundings[at % data.columns].step * (random() - 0.5);
  });
  return {
    data: viewed(prepared, toScaledUnits(data, scaling)),
    labels: Int32Array.from(drawn, (point) => labels[point]),
    isCoarse,
  };
}

/** A point comes once for each row that it stands for. */
function draw(weights: Float64Array, rows: number, random: Random): number[] {
  const drawn: number[] = [];
  const copies = drawEvenly(weights, Math.min(rows, MOST_ROWS), random);
  for (let point = 0; point < copies.length; point++) {
    for (let copy = 0; copy < copies[point]; copy++) drawn.push(point);
  }
  return drawn;
}

function roundingOf(column: Float64Array, { source, log }: ColumnScale): Rounding {
  if (source) return { step: 0, isCoarse: true };
  const values = [...column.sort()].filter((value, at) => value !== column[at - 1]);
  if (values.length < FEWEST_ON_A_SCALE)
    return { step: Number(values.length > 1 && values.every(Number.isInteger)), isCoarse: true };

  const step = values.reduce(
    (least, value, at) => Math.min(least, value - values[at - 1] || least),
    Infinity,
  );
  const steps = (values[values.length - 1] - values[0]) / step;
  return {
    // A logarithm needs values above -1.
    step: log === true ? Math.min(step, values[0] + 1) : step,
    isCoarse: steps <= Math.max(COARSE.steps, COARSE.perValue * values.length),
  };
}
