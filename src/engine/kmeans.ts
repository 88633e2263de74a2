import { reweighted, type Matrix, type PickedRows } from "../common/matrix";
import type { Steps } from "../common/progress";
import { Refusal } from "../common/refusal";
import { count } from "../common/wording";
import { clusterTotals, type Assignment } from "./assignment";
import { createSpace } from "./create-space";
import { candidatesFor } from "./kmeans-plus-plus";
import { numberBySize } from "./numbering";
import { reporting, type Fit } from "./parts";
import type { Points } from "./points";
import type { Search } from "./search/search";
import type { SpaceSettings } from "./space";
import { tally, type Tally } from "./tally";
import { Team, type Staffing } from "./team";

export interface Recipe {
  k: number;
  search: Search;
  /** Up to k starting centres. With any, the clusters keep their order. */
  given: Matrix;
  maxIterations: number;
  seed: number;
  mayHaveGaps: boolean;
  takesShortcuts: boolean;
  staffing?: Staffing;
}

/** Its labels and costs are those of the points, weightless ones included. */
export type Clustering = Fit & Assignment & Tally;

/** Points of weight 0 take no part, and join the nearest centre. */
export function* kMeans(points: Points, recipe: Recipe): Steps<Clustering> {
  const { k, maxIterations, mayHaveGaps, takesShortcuts } = recipe;
  const pulling = points.weights.includes(0) ? reweighted(points, points.weights) : points;
  requireDistinctRows(pulling.picks.length, k, pulling !== points);

  // The best-fit search adds up to k centres for a while.
  const settings = { mostCentres: Math.max(2 * k, candidatesFor(k)), mayHaveGaps, takesShortcuts };
  const space = createSpace(pulling, settings);
  const team = new Team(settings, recipe.staffing);
  try {
    const assignAll = (): Assignment =>
      pulling === points ? space : assignmentOf(points, space.centres, settings);
    let fit = yield* recipe.search(space, team, recipe);
    if (recipe.given.rows === 0) {
      const countRows = (): number[] => clusterTotals(assignAll().labels, points.counts, k);
      fit = yield* reporting(numberBySize(space, fit, countRows, maxIterations), () => 1);
    }
    const { labels, costs } = assignAll();
    const assignment = { labels: labels.slice(), costs: costs.slice() };
    return { ...fit, ...assignment, ...tally(assignment, k, points.weights, points.counts) };
  } finally {
    team.dismiss();
    space.release();
  }
}

function assignmentOf(rows: PickedRows, centres: Matrix, settings: SpaceSettings): Assignment {
  const space = createSpace(rows, settings);
  space.place(centres);
  space.assign();
  space.measure();
  const assignment = { labels: space.labels.slice(), costs: space.costs.slice() };
  space.release();
  return assignment;
}

function requireDistinctRows(distinct: number, k: number, someAreWeightless: boolean): void {
  if (k <= distinct) return;
  const remedy = distinct === 1 ? "Choose rows that differ" : `Choose a k from 1 to ${distinct}`;
  throw new Refusal(
    `k is ${k}, but there ${distinct === 1 ? "is" : "are"} only ${count(distinct, "distinct row")} ` +
      `${someAreWeightless ? "with a weight above 0" : "to cluster"}. ${remedy}.`,
  );
}
