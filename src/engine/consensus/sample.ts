// The rows that the trials are made on.
import {
  columnOf,
  copyOf,
  copyOut,
  reweighted,
  rowOf,
  type WeightedRows,
} from "../../common/matrix";
import { total } from "../assignment";
import { overallMean } from "../data/means";
import { evenSample, seededRandom } from "../data/random";
import { measureVariables, type MeasuredVariables } from "../mixture/variables";

/** A weight of 1 is one row. */
export interface Sample extends WeightedRows {
  /** The same rows, with each gap at its column's mean. */
  filled: WeightedRows;
  variables: MeasuredVariables;
  /** For each column, how many different values it has. */
  levels: number[];
  seed: number;
}

/** Only in so few columns do the rows show where space is empty, and a table needs more of them for it. */
export const FEW_COLUMNS = 3;
const SIZE = { inFewColumns: 2_000, most: 1_000, fewest: 700, cells: 18_000 };
/** In up to so many columns, the rows whose gap is filled with the mean line up as a group of their own. */
const GAPS_SHOW = 6;
/** With fewer, the steps between a column's values would pass for empty space. */
const FEWEST_VALUES = 20;
const MOST_RATING_VALUES = 11;

export function sampleOf(
  all: WeightedRows,
  levelColumns: readonly (readonly number[])[],
  seed: number,
): Sample {
  const { columns } = all.data;
  const size =
    columns <= FEW_COLUMNS
      ? SIZE.inFewColumns
      : Math.min(Math.max(Math.round(SIZE.cells / columns), SIZE.fewest), SIZE.most);
  const { data, weights: drawn } = evenSample(
    columns <= GAPS_SHOW ? withoutGaps(all) : all,
    size,
    seededRandom(seed),
  );
  // It counts for no more rows than it could hold, or BIC would ask for ever more clusters.
  const excess = Math.max(total(drawn) / size, 1);
  const rows = { data, weights: drawn.map((weight) => weight / excess) };

  const [filled, middle] = [{ ...rows, data: copyOf(data) }, overallMean(rows).values];
  filled.data.values.forEach((value, at, values) => {
    if (Number.isNaN(value)) values[at] = middle[at % columns] || 0;
  });
  const levels = Array.from(
    middle,
    (_, j) => new Set(columnOf(data, j).filter(Number.isFinite)).size,
  );
  return { ...rows, filled, variables: measureVariables(rows, levelColumns), levels, seed };
}

/** If most rows are whole. */
function withoutGaps(rows: WeightedRows): WeightedRows {
  const { data, weights } = rows;
  const whole = weights.map((weight, row) => (rowOf(data, row).some(Number.isNaN) ? 0 : weight));
  const share = total(whole) / total(weights);
  return share > 0.5 && share < 1 ? copyOut(reweighted({ source: data }, whole)) : rows;
}

/** In a single column, any step between two values looks like empty space. */
export function isFinelyMeasured({ levels }: Sample): boolean {
  return levels.length > 1 && levels.every((values) => values >= FEWEST_VALUES);
}

export function areRatings({ levels }: Sample): boolean {
  const ratings = levels.filter((values) => values > 2);
  return Math.max(...levels) <= MOST_RATING_VALUES && 2 * ratings.length > levels.length;
}
