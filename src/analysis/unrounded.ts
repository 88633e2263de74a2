import { columnOf, pickRows, type WeightedRows } from "../common/matrix";
import { total } from "../engine/assignment";
import { drawEvenly, type Random } from "../engine/data/random";
import { toScaledUnits } from "../table/scaling/scaling";
import type { Prepared } from "./prepare";

/** Over a wider range, rounding to whole numbers leaves gaps too fine to pass for groups. */
const WIDEST_RANGE = 30;
const MOST_ROWS = 1_500;

/**
 * The scaled rows, with ratings and small counts spread at random over the step that each stands
 * for. Otherwise the gaps between 1, 2 and 3 would count as gaps between groups.
 */
export function unrounded(prepared: Prepared, random: Random): WeightedRows {
  const { points, unscaled, scaling } = prepared;
  const stepped = [...scaling.columns.keys()].filter(
    (j) => !scaling.columns[j].source && hasFewSteps(columnOf(unscaled.data, j)),
  );
  if (stepped.length === 0) return points;

  const data = pickRows(unscaled.data, singleRows(prepared, random));
  for (let start = 0; start < data.values.length; start += data.columns) {
    for (const j of stepped) data.values[start + j] += random() - 0.5;
  }
  return { data: toScaledUnits(data, scaling), weights: new Float64Array(data.rows).fill(1) };
}

/** A point comes once for each row that it stands for, since each is moved by itself. */
function singleRows({ unscaled: { weights }, unitWeight }: Prepared, random: Random): Int32Array {
  const rows = Math.min(Math.round(total(weights) / unitWeight), MOST_ROWS);
  const picks: number[] = [];
  drawEvenly(weights, rows, random).forEach((copies, point) => {
    for (let copy = 0; copy < copies; copy++) picks.push(point);
  });
  return Int32Array.from(picks);
}

function hasFewSteps(values: Float64Array): boolean {
  let [lowest, highest] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    [lowest, highest] = [Math.min(lowest, value), Math.max(highest, value)];
    if (!Number.isInteger(value) || highest - lowest > WIDEST_RANGE) return false;
  }
  return highest > lowest;
}
