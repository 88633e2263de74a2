// EM climbs to the nearest peak, so it sets out from several clusterings by k-means.
import { emptyMatrix, rowOf, type Matrix, type WeightedRows } from "../../common/matrix";
import { isRefusal } from "../../common/message";
import { sum } from "../../common/numbers";
import type { Passes } from "../../common/progress";
import { total } from "../assignment";
import { principalComponents, project } from "../data/principal-components";
import type { Random } from "../data/random";
import { EUCLIDEAN } from "../geometry/metric";
import { lloyd, plainRules } from "../refine/lloyd";
import { candidatesFor, greedyKMeansPlusPlus } from "../starts/kmeans-plus-plus";
import { createSpace } from "../state/create-space";
import { levelCount, levelOf } from "./mixture";
import type { MeasuredVariables } from "./variables";

const MOST_WHITENED_COLUMNS = 20;
/** A direction with less variance, among z-scores, is only the rounding of a column that others add up to. */
const LEAST_WHITENED_VARIANCE = 1e-6;
const LLOYD_PASSES = 30;

/**
 * The rows as k-means is to see them, with no gaps: as z-scores and levels; and, given two columns
 * of numbers, whitened, which shows groups that lie side by side along a strong correlation.
 */
export function startingViews(rows: WeightedRows, variables: MeasuredVariables): WeightedRows[] {
  const { weights } = rows;
  const all = { data: standardised(rows, variables), weights };
  if (variables.numbers.length < 2) return [all];
  const numbers = { data: standardised(rows, { ...variables, categories: [] }), weights };
  return [all, { data: whitened(numbers), weights }];
}

/** The best of so many runs of k-means. Null if fewer than k rows of the view differ. */
export function* startingLabels(
  { data, weights }: WeightedRows,
  k: number,
  runs: number,
  random: Random,
): Passes<Int32Array | null> {
  if (k === 1) return new Int32Array(data.rows);
  const mostCentres = Math.max(k, candidatesFor(k));
  const space = createSpace(
    { source: data, weights },
    { metric: EUCLIDEAN, mostCentres, mayHaveGaps: false, takesShortcuts: true },
  );
  try {
    let [labels, lowest]: [Int32Array | null, number] = [null, Infinity];
    for (let run = 0; run < runs; run++) {
      const start = yield* greedyKMeansPlusPlus(space, emptyMatrix(0, data.columns), k, random);
      const { objective } = yield* lloyd(space, start, plainRules(LLOYD_PASSES));
      if (objective < lowest) [labels, lowest] = [space.labels.slice(), objective];
    }
    return labels;
  } catch (error) {
    if (isRefusal(error)) return null;
    throw error;
  } finally {
    space.release();
  }
}

/** A gap lies at the mean of its numbers, or evenly between its levels. */
function standardised({ data }: WeightedRows, variables: MeasuredVariables): Matrix {
  const { numbers, categories, means, variances } = variables;
  const view = emptyMatrix(data.rows, numbers.length + sum(categories.map(levelCount)));
  const deviations = variances.map(Math.sqrt);
  for (let row = 0, at = 0; row < data.rows; row++) {
    const values = rowOf(data, row);
    for (let j = 0; j < numbers.length; j++) {
      view.values[at++] = (values[numbers[j]] - means[j]) / deviations[j] || 0;
    }
    for (const category of categories) {
      const [level, levels] = [levelOf(category, values), levelCount(category)];
      if (level < 0) view.values.fill(Math.SQRT2 / levels, at, at + levels);
      // Two even levels then vary as much as a z-score does.
      else view.values[at + level] = Math.SQRT2;
      at += levels;
    }
  }
  return view;
}

function whitened(rows: WeightedRows): Matrix {
  const { data, weights } = rows;
  const scores = project(data, principalComponents(rows, 0), MOST_WHITENED_COLUMNS);
  const { values, columns } = scores;
  const [variances, weight] = [new Float64Array(columns), total(weights)];
  values.forEach((value, at) => {
    variances[at % columns] += (weights[Math.floor(at / columns)] * value * value) / weight;
  });
  const factors = variances.map((one) => (one > LEAST_WHITENED_VARIANCE ? 1 / Math.sqrt(one) : 0));
  return { ...scores, values: values.map((value, at) => value * factors[at % columns]) };
}
