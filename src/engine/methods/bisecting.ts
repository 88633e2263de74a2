import { indexes, toRows } from "../../common/matrix";
import { partOf, stretch, type Steps } from "../../common/progress";
import { isRefusal, type Refusal } from "../../common/refusal";
import { clusterTotals } from "../assignment";
import { createSpace } from "../state/create-space";
import type { Fit } from "../parts";
import type { Goal, Search } from "../search/search";
import type { Space } from "../state/space";
import type { Split } from "../new-rows";
import type { Team } from "../parallel/scheduler";
import { rowsTooClose, SMALLEST_COST } from "../too-close";
import { impose } from "./impose";

export const SPLIT_RULES = ["spread", "size"] as const;
export type SplitRule = (typeof SPLIT_RULES)[number];

interface Leaf {
  rows: Int32Array;
  /** Its part of the objective. */
  spread: number;
  /** Its weight. */
  size: number;
}

/** Halves the cluster with most spread or most rows, until there are k (Steinbach and others, 2000). */
export function bisectingSearch(halve: Search, splitBy: SplitRule): Search {
  return function* (space, team, goal): Steps<Fit> {
    const leaves: Leaf[] = [{ rows: indexes(space.data.rows), spread: Infinity, size: Infinity }];
    const splits: Split[] = [];
    const refusals = new Map<Leaf, Refusal>();
    const isDivisible = (leaf: Leaf): boolean =>
      leaf.rows.length > 1 && leaf.spread > SMALLEST_COST && !refusals.has(leaf);
    let [iterations, converged] = [0, true];

    while (leaves.length < goal.k) {
      const divisible = leaves.filter(isDivisible);
      if (divisible.length === 0) throw [...refusals.values()].at(0) ?? rowsTooClose(space);
      const leaf = divisible.reduce((most, one) => (one[splitBy] > most[splitBy] ? one : most));
      try {
        const halving = halvesOf(leaf, halve, { space, team, goal });
        const { fit, halves } = yield* partOf(
          "clustering",
          stretch(splits.length, goal.k - 1),
          halving,
        );
        const cluster = leaves.indexOf(leaf);
        splits.push({ cluster, into: leaves.length, centres: toRows(fit.centres) });
        leaves[cluster] = halves[0];
        leaves.push(halves[1]);
        iterations = Math.max(iterations, fit.iterations);
        converged &&= fit.converged;
      } catch (error) {
        // Its rows are too alike for the metric or the start, but another cluster's may not be.
        // A program's own distance is refused for its faults too, which must not be passed over.
        if (!isRefusal(error) || typeof space.settings.metric.kind === "function") throw error;
        refusals.set(leaf, error);
      }
    }

    const labels = new Int32Array(space.data.rows);
    leaves.forEach(({ rows }, label) => rows.forEach((row) => (labels[row] = label)));
    return { ...impose(space, labels, goal.k), iterations: iterations || 1, converged, splits };
  };
}

function* halvesOf(
  { rows }: Leaf,
  halve: Search,
  { space, team, goal }: { space: Space; team: Team; goal: Goal },
): Steps<{ fit: Fit; halves: Leaf[] }> {
  const weights = Float64Array.from(rows, (row) => space.weights[row]);
  const part = createSpace({ source: space.data, picks: rows, weights }, space.settings);
  try {
    const rules = { ...goal.rules, emptyClusters: "refill" } as const;
    const fit = yield* halve(part, team, { ...goal, k: 2, rules });
    const costs = part.costs.map((cost, at) => cost * weights[at]);
    const halves = clusterTotals(part.labels, costs, 2).map((spread, side) => ({
      rows: rows.filter((_, at) => part.labels[at] === side),
      spread,
      size: part.totals[side],
    }));
    return { fit, halves };
  } finally {
    part.release();
  }
}
