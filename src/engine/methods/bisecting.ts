import { indexes, toRows } from "../../common/matrix";
import { isRefusal, type Refusal } from "../../common/message";
import { partOf, stretch, type Steps } from "../../common/progress";
import { clusterTotals } from "../assignment";
import type { Split } from "../new-rows/splits";
import type { Scheduler } from "../parallel/scheduler";
import { centreOnMembers } from "../refine/lloyd";
import type { CentreFit } from "../result";
import type { Search } from "../search/classic";
import type { Goal } from "../search/restart";
import { createSpace } from "../state/create-space";
import { rowsTooClose, SMALLEST_COST, type Space } from "../state/space";

interface Leaf {
  rows: Int32Array;
  /** Its part of the objective. */
  spread: number;
  /** Its weight. */
  size: number;
}

/** Halves the cluster with most spread or most rows, until there are k (Steinbach and others, 2000). */
export function bisectingSearch(halve: Search, splitBy: "spread" | "size"): Search {
  return function* (space, scheduler, goal): Steps<CentreFit> {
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
        const halving = halvesOf(leaf, halve, { space, scheduler, goal });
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
    const fit = centreOnMembers(space, labels, goal.k);
    return { ...fit, iterations: iterations || 1, converged, rule: { kind: "splits", splits } };
  };
}

function* halvesOf(
  { rows }: Leaf,
  halve: Search,
  { space, scheduler, goal }: { space: Space; scheduler: Scheduler; goal: Goal },
): Steps<{ fit: CentreFit; halves: Leaf[] }> {
  const weights = Float64Array.from(rows, (row) => space.weights[row]);
  const part = createSpace({ source: space.data, picks: rows, weights }, space.settings);
  try {
    const rules = { ...goal.rules, emptyClusters: "refill" } as const;
    const fit = yield* halve(part, scheduler, { ...goal, k: 2, rules });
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
