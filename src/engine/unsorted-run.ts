import type { Matrix } from "../common/matrix";
import type { Steps } from "../common/progress";
import type { Clustering } from "./cluster-points";
import { createSpace } from "./state/create-space";
import { EUCLIDEAN } from "./geometry/metric";
import { lloyd, plainRules } from "./refine/lloyd";
import { reporting } from "./passes";
import { tally } from "./tally";

class EmptyCluster extends Error {}

/**
 * Lloyd's algorithm from a full set of centres, on the rows as they come. Sorting them into points
 * would take as long again, and is not needed: nothing is drawn, and sums keep enough digits to
 * come out the same in any order. Only an empty cluster calls for a choice of row; that gives null.
 */
export function* unsortedRun(
  data: Matrix,
  start: Matrix,
  { maxIterations, takesShortcuts }: { maxIterations: number; takesShortcuts: boolean },
): Steps<Omit<Clustering, "costs"> | null> {
  const space = createSpace(
    { source: data },
    { metric: EUCLIDEAN, mostCentres: start.rows, mayHaveGaps: false, takesShortcuts },
  );
  try {
    const fit = yield* reporting(
      lloyd(space, start, { ...plainRules(maxIterations), emptyClusters: giveUp }),
      (share) => share,
    );
    return { ...fit, ...tally(space, start.rows), labels: space.labels.slice() };
  } catch (error) {
    if (error instanceof EmptyCluster) return null;
    throw error;
  } finally {
    space.release();
  }
}

function giveUp(): never {
  throw new EmptyCluster();
}
