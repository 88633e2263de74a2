// Rows with no groups at all, to hold real ones against.
import { emptyMatrix, presentIn, type WeightedRows } from "../../common/matrix";
import { sum } from "../../common/numbers";
import { pointsOf, type Points } from "../data/points";
import type { Random } from "../data/random";

export interface Estimate {
  mean: number;
  /** How far one more draw typically lies from the mean. */
  error: number;
}

/** As many rows with the same weights, spread evenly through the box that holds these. */
export function noiseAround({ data, weights }: WeightedRows, random: Random): Points {
  const noise = emptyMatrix(data.rows, data.columns);
  for (let j = 0; j < data.columns; j++) {
    const sorted = presentIn(data, j).sort();
    const width = sorted[sorted.length - 1] - sorted[0] || 0;
    for (let row = 0; row < data.rows; row++)
      noise.values[row * data.columns + j] = width * random();
  }
  return pointsOf(noise, weights);
}

export function estimateFrom(draws: readonly number[]): Estimate {
  const { length } = draws;
  const mean = sum(draws) / length;
  const variance = sum(draws.map((draw) => (draw - mean) ** 2)) / (length - 1);
  return { mean, error: Math.sqrt(variance * (1 + 1 / length)) };
}
