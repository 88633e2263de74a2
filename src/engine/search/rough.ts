// Plain k-means in a hurry, for the trials and scores that need many fits.
import { emptyMatrix } from "../../common/matrix";
import type { Steps } from "../../common/progress";
import { clusterPoints } from "../cluster-points";
import type { Points } from "../data/points";
import { EUCLIDEAN } from "../geometry/metric";
import { plainRules } from "../refine/lloyd";
import type { Clustering } from "../result";
import { classicSearch } from "./classic";

const ROUGH = {
  rules: plainRules(30),
  metric: EUCLIDEAN,
  mayHaveGaps: false,
  takesShortcuts: true,
};

/** The usual search is for noise, which has no arrangement to miss. */
export function roughClusters(
  points: Points,
  k: number,
  seed: number,
  search = classicSearch(2),
): Steps<Clustering> {
  const given = emptyMatrix(0, points.source.columns);
  return clusterPoints(points, search, { ...ROUGH, k, given, seed });
}

export function* roughObjective(points: Points, k: number, seed: number): Steps<number> {
  return (yield* roughClusters(points, k, seed)).tally.objective;
}
