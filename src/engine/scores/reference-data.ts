// Rows with no groups at all, to hold real ones against.
import { columnOf, emptyMatrix, type WeightedRows } from "../../common/matrix";
import { sum } from "../../common/numbers";
import type { Steps } from "../../common/progress";
import { clusterPoints } from "../cluster-points";
import { pointsOf, type Points } from "../data/points";
import type { Random } from "../data/random";
import { EUCLIDEAN } from "../geometry/metric";
import { plainRules } from "../refine/lloyd";
import type { Clustering } from "../result";
import { classicSearch } from "../search/classic";

/** Noise has no arrangement to miss, so a short search comes close to its best. */
const ROUGH = { rules: plainRules(30), metric: EUCLIDEAN };

export interface Estimate {
  mean: number;
  /** How far one more draw typically lies from the mean. */
  error: number;
}

/** As many rows with the same weights, spread evenly through the box that holds these. */
export function noiseAround({ data, weights }: WeightedRows, random: Random): Points {
  const noise = emptyMatrix(data.rows, data.columns);
  for (let j = 0; j < data.columns; j++) {
    const sorted = columnOf(data, j)
      .filter((value) => !Number.isNaN(value))
      .sort();
    const width = sorted[sorted.length - 1] - sorted[0] || 0;
    for (let row = 0; row < data.rows; row++)
      noise.values[row * data.columns + j] = width * random();
  }
  return pointsOf(noise, weights);
}

export function* roughObjective(points: Points, k: number, seed: number): Steps<number> {
  return (yield* roughClusters(points, k, seed)).tally.objective;
}

export function roughClusters(points: Points, k: number, seed: number): Steps<Clustering> {
  const given = emptyMatrix(0, points.source.columns);
  const config = { ...ROUGH, k, given, seed, mayHaveGaps: false, takesShortcuts: true };
  return clusterPoints(points, classicSearch(2), config);
}

export function estimateFrom(draws: readonly number[]): Estimate {
  const { length } = draws;
  const mean = sum(draws) / length;
  const variance = sum(draws.map((draw) => (draw - mean) ** 2)) / (length - 1);
  return { mean, error: Math.sqrt(variance * (1 + 1 / length)) };
}
