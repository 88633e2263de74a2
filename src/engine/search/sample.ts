import { asPicked, emptyMatrix, reweighted, type PickedRows } from "../../common/matrix";
import { total } from "../assignment";
import { createSpace } from "../create-space";
import { greedyKMeansPlusPlus } from "../kmeans-plus-plus";
import type { Passes } from "../parts";
import { drawEvenly, type Random } from "../random";
import type { Space, SpaceSettings } from "../space";

/**
 * About `size` rows, weighted so that any centres cost about the same on them as on all (a coreset;
 * Bachem, Lucic and Krause, 2017). Rows that are far from a rough clustering, or in a light cluster
 * of it, are likelier to be drawn: an even sample would miss the few that deserve their own cluster.
 */
export function* representativeSample(
  space: Space,
  { size, k }: { size: number; k: number },
  settings: SpaceSettings,
  random: Random,
): Passes<PickedRows> {
  const all = asPicked(space);
  const even = createSpace(
    reweighted(all, drawEvenly(new Float64Array(space.data.rows).fill(1), size, random)),
    settings,
  );
  const none = emptyMatrix(0, space.data.columns);
  space.place(yield* greedyKMeansPlusPlus(even, none, k, random));
  even.release();
  space.assign();
  const objective = space.measure();

  const { weights, costs, labels, totals } = space;
  const weight = total(totals);
  const chances = weights.map(
    (own, row) =>
      own * (costs[row] / (objective || 1) + 1 / (k * totals[labels[row]]) + 1 / weight),
  );
  const step = total(chances) / size;
  const draws = drawEvenly(chances, size, random);
  // A row that is sure to be drawn stands for itself alone.
  return reweighted(
    all,
    draws.map((times, row) => times && weights[row] * Math.max(step / chances[row], 1)),
  );
}
