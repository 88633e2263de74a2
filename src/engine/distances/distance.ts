import type { Expression, RowArithmetic } from "../../common/dialect";
import type { MessageParts } from "../../common/message";
import type { Shape } from "../geometry/directions";
import type { Geometry } from "../geometry/geometry";

/** All that is particular to one distance. Which options it goes with follows from its traits. */
export interface Distance {
  /** What the pane calls it, and says about it. */
  label: string;
  help: string;
  /** Few have a use for it, so the pane lists it apart. */
  isExpert?: boolean;
  words: {
    /** Follows "with". */
    name: string;
    /** The heading of the objective. */
    objective: string;
    /** Follows "A centre is its rows'". */
    centre: string;
    /** Follows "in". Unset where it has the units of the scaled columns. */
    units?: string;
    afterUnits?: string;
  };
  /** It must weigh the columns as `formula` does: 2 is the column twice, and 0 not at all. */
  geometry: (weights: Float64Array, hasGaps: boolean, latitudeAt: number) => Geometry;
  /** For scoring sheets and SQL; or else why there is none, to follow "its metric is". */
  formula: Formula | { reason: (name: string) => MessageParts; remedy: MessageParts };

  /** Its centres are means, and it weighs columns by scaling them. */
  isEuclidean?: boolean;
  /** Between two rows, it is the square of what a row is shown to lie from its centre. */
  isSquared?: boolean;
  /** A row's cost is the square of its distance, and not that distance itself. */
  sumsSquares?: boolean;
  obeysTriangleInequality?: boolean;
  hasMedianCentres?: boolean;
  /** All that it sees of a row, where it does not see the values themselves. */
  shape?: Shape;
  ignoresSign?: boolean;
  /** Rows are places: a latitude and a longitude in degrees, and their distance is in km. */
  isGeographic?: boolean;
}

export const SUM_OF_DISTANCES = "Sum of distances";

export type Formula = (terms: Terms, row: RowArithmetic, latitudeAt: number) => Measure;

/** The columns of one scaled row that count towards a distance: those whose weight is not 0. */
export interface Terms {
  values: Expression[];
  centreOf: (name: string, centre: number[]) => Expression[];
  /** The weighted sum of a term for each value that is there. */
  total: (term: (at: number) => Expression) => Expression;
}

export interface Measure {
  /** The row's cost at each of the centres. `name` tells their workings from those of others. */
  costs: (name: string, centres: number[][]) => Expression[];
  /** Unset where that is the cost itself. */
  distance?: (cost: Expression) => Expression;
}

/** Costs that add up a term of each value and the centre's. */
export function summed(
  { values, centreOf, total }: Terms,
  term: (value: Expression, centre: Expression) => Expression,
): Measure["costs"] {
  return (name, centres) =>
    centres.map((centre, label) => {
      const own = centreOf(`${name}_${label + 1}`, centre);
      return total((at) => term(values[at], own[at]));
    });
}
