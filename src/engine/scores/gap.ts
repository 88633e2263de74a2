import type { WeightedRows } from "../../common/matrix";
import { partOf, stretch, type Steps } from "../../common/progress";
import { total } from "../assignment";
import { principalComponents, project } from "../data/principal-components";
import { evenSample, seededRandom } from "../data/random";
import { roughObjective } from "../search/rough";
import { estimateFrom, noiseAround, type Estimate } from "./reference-data";

const REFERENCES = 20;
const SAMPLE = { rows: 2_000, cells: 100_000, perCluster: 10 };

/** Gives the gap of a fit to the rows; null where either it or the noise leaves nothing over. */
export type GapMeter = (k: number, objective: number) => Steps<Estimate | null>;

/**
 * The gap statistic (Tibshirani, Walther and Hastie, 2001): how much tighter clusters are than those
 * of even noise, in a box along the principal components or, for a wide table, along the columns.
 */
export function gapMeter(rows: WeightedRows, highestK: number, seed: number): GapMeter {
  const { columns } = rows.data;
  const size = Math.max(
    Math.min(SAMPLE.rows, SAMPLE.cells / columns),
    SAMPLE.perCluster * highestK,
  );
  const { data, weights } = evenSample(rows, size, seededRandom(seed));
  const components = principalComponents(rows, seed);
  const isComplete = components.axes.rows === columns;
  const box = { data: isComplete ? project(data, components, columns) : data, weights };
  const toAllRows = total(rows.weights) / total(weights);

  return function* (k, objective) {
    if (objective === 0 || k >= data.rows) return null;
    const gaps: number[] = [];
    for (let draw = 0; draw < REFERENCES; draw++) {
      const search = roughObjective(noiseAround(box, seededRandom(seed, draw + 1)), k, seed);
      const expected = yield* partOf("scoring", stretch(draw, REFERENCES), search);
      gaps.push(Math.log(expected * toAllRows) - Math.log(objective));
    }
    return estimateFrom(gaps);
  };
}
