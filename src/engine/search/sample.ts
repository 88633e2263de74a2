import { emptyMatrix, type PickedRows } from "../../common/matrix";
import type { Passes } from "../../common/progress";
import { total } from "../assignment";
import { rowAtMark, type Random } from "../data/random";
import { greedyKMeansPlusPlus } from "../starts/kmeans-plus-plus";
import { createSpace } from "../state/create-space";
import type { Space } from "../state/space";

/**
 * Gives a function that draws about `size` rows, weighted so that any centres cost about the same on
 * them as on all (a coreset; Bachem, Lucic and Krause, 2017). Rows that are far from a rough
 * clustering, or in a light cluster of it, are likelier to be drawn: an even sample would miss the
 * few that deserve their own cluster.
 */
export function* sampler(
  space: Space,
  { size, k }: { size: number; k: number },
  random: Random,
): Passes<() => PickedRows> {
  const { data: source, weights, costs, labels } = space;
  const evenly = Int32Array.from({ length: size }, (_, at) => ((at + 0.5) * source.rows) / size);
  const even = createSpace({ source, picks: evenly }, space.settings);
  space.place(yield* greedyKMeansPlusPlus(even, emptyMatrix(0, source.columns), k, random));
  even.release();
  space.assign();

  const perCost = 1 / (space.measure() || 1);
  const perWeight = space.totals.map((own, _, all) => 1 / (k * own) + 1 / total(all));
  // The rows lie end to end, each as long as its chance.
  const ends = new Float64Array(source.rows + 1);
  for (let row = 0; row < source.rows; row++) {
    ends[row + 1] = ends[row] + weights[row] * (costs[row] * perCost + perWeight[labels[row]]);
  }

  const stretch = ends[source.rows] / size;
  return () => {
    // One draw from each stretch, and a row that is drawn twice weighs twice.
    const drawn = new Map<number, number>();
    for (let at = 0; at < size; at++) {
      const row = rowAtMark(ends, (at + random()) * stretch);
      drawn.set(
        row,
        (drawn.get(row) ?? 0) + (weights[row] * stretch) / (ends[row + 1] - ends[row]),
      );
    }
    return {
      source,
      picks: Int32Array.from(drawn.keys()),
      weights: Float64Array.from(drawn.values()),
    };
  };
}
