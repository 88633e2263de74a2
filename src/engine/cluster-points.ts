import { pickRows, reweighted, type Matrix } from "../common/matrix";
import type { Steps } from "../common/progress";
import { Refusal } from "../common/refusal";
import { count } from "../common/wording";
import { clusterTotals, emptyAssignment, findNearest, type Assignment } from "./assignment";
import { createSpace } from "./state/create-space";
import { costsAt, type Geometry } from "./geometry/geometry";
import { geometryFor } from "./geometry/metric";
import { largestFirst, renumber, type Numbering } from "./numbering";
import type { Fit } from "./parts";
import { reporting } from "./passes";
import type { Points } from "./data/points";
import type { Goal, Search } from "./search/search";
import type { Space, SpaceSettings } from "./state/space";
import { descendSplits } from "./new-rows";
import { candidatesFor } from "./starts/kmeans-plus-plus";
import { tally, type Tally } from "./tally";
import { Team, type Staffing } from "./parallel/scheduler";

/** With any `given` centres, the clusters keep their order. */
export interface Recipe extends Goal, Omit<SpaceSettings, "mostCentres"> {
  search: Search;
  /** The cells of a map may outnumber the rows. */
  mayExceedRows?: boolean;
  numbering?: Numbering;
  staffing?: Staffing;
}

/** Its labels and costs are those of the points, weightless ones included. */
export type Clustering = Fit & Assignment & Tally;

/** What any method does around its search. Points of weight 0 take no part, and join as new rows. */
export function* clusterPoints(points: Points, recipe: Recipe): Steps<Clustering> {
  const { k, rules, metric, mayHaveGaps, takesShortcuts } = recipe;
  const pulling = points.weights.includes(0) ? reweighted(points, points.weights) : points;
  if (!recipe.mayExceedRows) requireDistinctRows(points.distinct, k, pulling !== points);

  // The best-fit search adds up to k centres for a while.
  const mostCentres = Math.max(2 * k, candidatesFor(k));
  const space = createSpace(pulling, { metric, mostCentres, mayHaveGaps, takesShortcuts });
  const team = new Team(recipe.staffing);
  try {
    const assignAll = (fit: Fit): Assignment =>
      pulling === points ? space : withWeightless(points, space, fit);
    let fit = yield* recipe.search(space, team, recipe);
    if (recipe.numbering || recipe.given.rows === 0) {
      const orderOf = (now: Fit): number[] => {
        const { labels } = assignAll(now);
        const bySize = largestFirst(
          now.centres,
          clusterTotals(labels, points.counts, now.centres.rows),
        );
        return recipe.numbering?.(labels, bySize) ?? bySize;
      };
      fit = yield* reporting(renumber(space, fit, orderOf, rules), () => 1);
    }
    const { labels, costs } = assignAll(fit);
    const assignment = { labels: labels.slice(), costs: costs.slice() };
    const figures = tally(assignment, fit.centres.rows, points.weights, points.counts);
    return { ...fit, ...assignment, ...figures };
  } finally {
    team.dismiss();
    space.release();
  }
}

/** Rows that took no part go down the splits, if there are any, and else to the nearest centre. */
export function assignNewRows(
  data: Matrix,
  { centres, splits }: Pick<Fit, "centres" | "splits">,
  geometry: Geometry,
): Assignment {
  if (!splits) return findNearest(data, centres, geometry);
  const labels = descendSplits(data, splits, geometry);
  const costAt = costsAt(geometry, data, centres);
  return { labels, costs: Float64Array.from(labels, (label, row) => costAt(row, label)) };
}

function withWeightless(points: Points, space: Space, fit: Fit): Assignment {
  const source = pickRows(
    points.source,
    points.picks.filter((_, point) => points.weights[point] === 0),
  );
  const joined = assignNewRows(source, fit, geometryFor({ source }, space.settings.metric));
  const all = emptyAssignment(points.picks.length);
  for (let point = 0, pulled = 0; point < points.picks.length; point++) {
    const [from, at] = points.weights[point] > 0 ? [space, pulled++] : [joined, point - pulled];
    all.labels[point] = from.labels[at];
    all.costs[point] = from.costs[at];
  }
  return all;
}

function requireDistinctRows(distinct: number, k: number, someAreWeightless: boolean): void {
  if (k <= distinct) return;
  const remedy = distinct === 1 ? "Choose rows that differ" : `Choose a k from 1 to ${distinct}`;
  throw new Refusal(
    `k is ${k}, but there ${distinct === 1 ? "is" : "are"} only ${count(distinct, "distinct row")} ` +
      `${someAreWeightless ? "with a weight above 0" : "to cluster"}. ${remedy}.`,
  );
}
