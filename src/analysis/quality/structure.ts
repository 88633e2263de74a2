import { columnOf, emptyMatrix, pickRows, type WeightedRows } from "../../common/matrix";
import type { Steps } from "../../common/progress";
import { total } from "../../engine/assignment";
import { principalComponents, type Components } from "../../engine/data/principal-components";
import { drawEvenly, evenSample, seededRandom, type Random } from "../../engine/data/random";
import { dot } from "../../engine/geometry/shape-centres";
import { lacksGroups, type StructureTest } from "../../engine/scores/structure";
import { originOf, type Feature } from "../../table/features/features";
import { profileOf, toScaledUnits } from "../../table/scaling/scaling";
import { viewedPoints } from "../describe/view";
import type { Prepared } from "../prepare/prepared";

export type Doubt = "like-noise" | "only-categories";

const SAMPLED_ROWS = 1_500;
/** Apart from the streams that the noise is drawn from. */
const STREAM = -1;

/** Any category divides the rows, so it counts as structure only if it goes with something else. */
export function* doubtAboutGroups(
  prepared: Prepared,
  components: Components,
  run: StructureTest,
): Steps<Doubt | null> {
  const { columns } = prepared.scaling;
  const random = seededRandom(run.seed, STREAM);
  const rows = prepared.distance.shape ? viewedPoints(prepared) : unrounded(prepared, random);
  const numbers = profileOf(columns);
  if (numbers.length === columns.length || numbers.length === 0) {
    return (yield* lacksGroups(rows, components, run)) ? "like-noise" : null;
  }

  const sample = evenSample(rows, SAMPLED_ROWS, random);
  if (hasLinkedCategory(sample, columns)) return null;
  const rest = withColumns(sample, numbers);
  const isNoise = yield* lacksGroups(rest, principalComponents(rest, run.seed), run);
  return isNoise ? "only-categories" : null;
}

function withColumns({ data, weights }: WeightedRows, places: readonly number[]): WeightedRows {
  const narrow = emptyMatrix(data.rows, places.length);
  for (let row = 0, to = 0; row < data.rows; row++) {
    for (const j of places) narrow.values[to++] = data.values[row * data.columns + j];
  }
  return { data: narrow, weights };
}

/** A correlation under `weak` makes no group, and one over `strong` is believed of few rows too. */
const CORRELATION = { weak: 0.2, strong: 0.6 };
/** In standard errors, beyond the largest that so many unrelated pairs would typically show. */
const MARGIN = 1.25;

/** Whether some value of a category goes with another of the sheet's columns. */
function hasLinkedCategory(rows: WeightedRows, features: readonly Feature[]): boolean {
  const levels = [...features.keys()].filter((j) => features[j].source?.role === "category");
  const errors = Math.sqrt(2 * Math.log(levels.length * features.length)) + MARGIN;
  const byChance = errors / Math.sqrt(rows.data.rows);
  const least = Math.min(Math.max(byChance, CORRELATION.weak), CORRELATION.strong);

  const columns = features.map((_, j) => unitColumn(rows, j));
  return levels.some((level) =>
    features.some(
      (other, j) =>
        originOf(other) !== originOf(features[level]) &&
        Math.abs(dot(columns[level], 0, columns[j], 0, rows.data.rows)) > least,
    ),
  );
}

/** Centred and of length 1, so that the dot product of two is their correlation. */
function unitColumn({ data, weights }: WeightedRows, j: number): Float64Array {
  const values = columnOf(data, j);
  const present = weights.map((weight, row) => (Number.isNaN(values[row]) ? 0 : weight));
  const mean = total(values.map((value, row) => value * present[row] || 0)) / total(present);
  const centred = values.map((value, row) => (value - mean || 0) * Math.sqrt(weights[row]));
  const length = Math.sqrt(dot(centred, 0, centred, 0, data.rows)) || 1;
  return centred.map((value) => value / length);
}

/** Over a wider range, rounding to whole numbers leaves gaps too fine to pass for groups. */
const WIDEST_RANGE = 30;

/**
 * The scaled rows, with ratings and small counts spread at random over the step that each stands
 * for. Otherwise the gaps between 1, 2 and 3 would count as gaps between groups.
 */
function unrounded(prepared: Prepared, random: Random): WeightedRows {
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
  const rows = Math.min(Math.round(total(weights) / unitWeight), SAMPLED_ROWS);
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
