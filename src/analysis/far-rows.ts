import type { Note } from "../common/note";
import { capitalised } from "../common/wording";
import { indexes } from "../common/matrix";
import { membersOf } from "../engine/assignment";
import { nameRows, type Grid } from "../table/grid";
import { quartilesOf } from "../table/scaling/spread";
import type { ScaledFit } from "./fit";

/** Tukey's mark for "far out" is three interquartile ranges above the upper quartile. */
const FENCE = { ranges: 3, leastTimesUpper: 1.5 };
const MOST_MEASURED = 5_000;

/** For each cluster. A small one says little of its own spread, and gets at least that of all rows. */
export function farLimits({ points, unitWeight, clustering, geometry }: ScaledFit): number[] {
  const { labels, costs, centres } = clustering;
  const fenceOf = (all: ArrayLike<number>): number => {
    const length = Math.min(all.length, MOST_MEASURED);
    const some = indexes(length).map((at) => all[Math.floor((at * all.length) / length)]);
    const values = Float64Array.from(some, (point) => geometry.distance(costs[point]));
    const weights = Float64Array.from(some, (point) => points.weights[point]);
    const [lower, , upper] = quartilesOf(
      { data: { values, rows: length, columns: 1 }, weights, unitWeight },
      0,
    );
    return Math.max(upper + FENCE.ranges * (upper - lower), FENCE.leastTimesUpper * upper);
  };
  const overall = fenceOf(indexes(labels.length));
  return membersOf(labels, centres.rows).map((members) => Math.max(fenceOf(members), overall));
}

export function farRowNotes(grid: Grid, rows: readonly number[]): Note[] {
  if (rows.length === 0) return [];
  const [lie, them] = rows.length === 1 ? ["lies", "it"] : ["lie", "them"];
  const message =
    `${capitalised(nameRows(grid, rows))} ${lie} far from every cluster, so none describes ${them} well. ` +
    `Check ${them} for mistakes or other units. If there are many, the clusters may need a refresh.`;
  return [{ code: "far-rows", message }];
}
