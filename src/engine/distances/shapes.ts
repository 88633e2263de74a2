// The distances that see only a row's shape, and not its size: cosines and correlations.
import type { Expression, RowArithmetic } from "../../common/dialect";
import { rowOf } from "../../common/matrix";
import { orInPane, say } from "../../common/message";
import { writeDirection, type Shape } from "../geometry/directions";
import { asItIs, type Geometry } from "../geometry/geometry";
import { comparing, type Likeness } from "../geometry/likeness";
import { shapeCentres } from "../geometry/shape-centres";
import type { Distance, Measure, Terms } from "./distance";
import { kendall } from "./kendall";

/** Rows of one shape and different sizes differ by less, through rounding. */
const SAME_SHAPE = 1e-24;

/** Half the squared chord is 1 - cosine, and keeps its digits where the cosine is nearly 1. A flat row is at 1. */
const cosine: Likeness["distance"] = (a, fromA, b, fromB, { length: columns }) =>
  Math.abs(a[fromA + columns] - b[fromB + columns]) || halfChord(a, fromA, b, fromB, columns, 1);

const absolute: Likeness["distance"] = (a, fromA, b, fromB, weights) => {
  const direct = cosine(a, fromA, b, fromB, weights);
  if (direct < 1.999) return Math.min(direct, 2 - direct);
  return halfChord(a, fromA, b, fromB, weights.length, -1);
};

const angle: Likeness["distance"] = (a, fromA, b, fromB, weights) => {
  const direct = cosine(a, fromA, b, fromB, weights);
  const opposite = direct > 1 ? halfChord(a, fromA, b, fromB, weights.length, -1) : 2 - direct;
  return 2 * Math.atan2(Math.sqrt(direct), Math.sqrt(opposite));
};

/** How two shapes are compared. */
interface Comparison {
  likeness: (shape: Shape, weights: Float64Array) => Likeness;
  /** The distance, from the cosine of the shapes. Unset where it is no function of that. */
  fromCosine?: (cosine: Expression) => Expression;
  /** For rows with no gaps. */
  reach?: Geometry["reach"];
  isQuadratic?: boolean;
  /** The mean direction costs least. */
  suitsMeans?: boolean;
  ignoresSign?: boolean;
  slowness?: (columns: number) => number;
}

const BY_COSINE: Comparison = {
  likeness: byDirection(cosine, 1),
  fromCosine: (own) => `1-${own}`,
  reach: Math.sqrt,
  isQuadratic: true,
  suitsMeans: true,
};
const BY_ABSOLUTE_COSINE: Comparison = {
  likeness: byDirection(absolute, 1),
  fromCosine: (own) => `1-ABS(${own})`,
  reach: Math.sqrt,
  suitsMeans: true,
  ignoresSign: true,
};
const BY_ANGLE: Comparison = {
  likeness: byDirection(angle, Math.PI / 2),
  fromCosine: (own) => `ACOS(${own})`,
  reach: asItIs,
};
const BY_TAU: Comparison = {
  likeness: (_, weights) => kendall(weights),
  slowness: (columns) => 3 * Math.log2(columns + 1),
};

export const COSINE = ofShapes("proportions", BY_COSINE, {
  label: "Same proportions (cosine)",
  help: "Compares the mix, whatever the total.",
  words: oneMinus("cosine distance", "cosine"),
});
export const ABSOLUTE_COSINE = ofShapes("proportions", BY_ABSOLUTE_COSINE, {
  label: "Same or opposite proportions",
  help: "Absolute cosine: a row and its negative are alike.",
  isExpert: true,
  words: oneMinus("absolute cosine distance", "|cosine|"),
});
export const PEARSON = ofShapes("deviations", BY_COSINE, {
  label: "Same pattern (Pearson)",
  help: "Correlation: rows that rise and fall together, at any level.",
  words: oneMinus("Pearson correlation distance", "r"),
});
export const ABSOLUTE_PEARSON = ofShapes("deviations", BY_ABSOLUTE_COSINE, {
  label: "Same or opposite pattern",
  help: "Absolute Pearson: mirror images are alike too.",
  isExpert: true,
  words: oneMinus("absolute Pearson correlation distance", "|r|"),
});
export const SPEARMAN = ofShapes("ranks", BY_COSINE, {
  label: "Same ranking (Spearman)",
  help: "Correlation that goes by each row's ranks.",
  isExpert: true,
  words: oneMinus("Spearman rank correlation distance", "rho"),
});
export const KENDALL = ofShapes("ranks", BY_TAU, {
  label: "Same order, pair by pair (Kendall)",
  help: "How many pairs of columns are in the same order.",
  isExpert: true,
  words: oneMinus("Kendall rank correlation distance", "tau"),
});
export const ANGLE = ofShapes("proportions", BY_ANGLE, {
  label: "Angle between rows",
  help: "Like cosine, but measured as an angle.",
  isExpert: true,
  words: {
    name: "the angle between rows as distance",
    objective: "Sum of angles",
    units: "radians",
  },
  obeysTriangleInequality: true,
});

type Words = Omit<Distance["words"], "centre">;

function oneMinus(name: string, likeness: string): Words {
  const cost = `1 - ${likeness}`;
  return { name: `${name} (${cost})`, objective: `Sum of ${cost}`, units: `terms of ${cost}` };
}

function ofShapes(
  shape: Shape,
  comparison: Comparison,
  own: Omit<Distance, "words" | "geometry" | "formula"> & { words: Words },
): Distance {
  const { likeness, fromCosine, reach, ignoresSign = false, slowness } = comparison;
  return {
    ...own,
    words: { ...own.words, centre: `mean shape${ignoresSign ? ", with their signs aligned" : ""}` },
    geometry: (weights, hasGaps) => ({
      ...comparing(likeness(shape, weights), weights, hasGaps),
      ...shapeCentres(shape, weights, ignoresSign),
      distance: asItIs,
      centreOn: rowOf,
      hasExactCentres: !hasGaps && shape !== "ranks" && Boolean(comparison.suitsMeans),
      isEuclidean: false,
      slowness: (slowness?.(weights.length) ?? 1) * (hasGaps ? 4 : 1),
      reach: hasGaps ? undefined : reach,
      blur: 2 * Math.sqrt(SAME_SHAPE),
      isQuadratic: !hasGaps && comparison.isQuadratic,
      ignoresSign,
    }),
    formula:
      shape === "ranks" || !fromCosine
        ? {
            reason: (name) => say`{metric:${name}}, which ranks the values within each row`,
            remedy: say`Cluster with ${orInPane(say`the {metric} {metric:pearson}`, say`{metric=pearson}`)}`,
          }
        : (terms, row) => measureShapes(shape, fromCosine, terms, row),
    shape,
    ignoresSign,
  };
}

function byDirection(distance: Likeness["distance"], unrelated: number): Comparison["likeness"] {
  return (shape, { length }) => ({
    widthFor: (columns) => columns + 1,
    writeForm: (values, weights, form) => writeDirection(shape, values, weights, form),
    distance,
    fewestColumns: shape === "proportions" ? 1 : 2,
    unrelated,
    work: { distance: 20 + length, writeForm: 150 + length * (shape === "ranks" ? 80 : 12) },
  });
}

function halfChord(
  a: Float64Array,
  fromA: number,
  b: Float64Array,
  fromB: number,
  columns: number,
  sign: number,
): number {
  let sum = 0;
  for (let j = 0; j < columns; j++) {
    const gap = a[fromA + j] - sign * b[fromB + j];
    sum += gap * gap;
  }
  return sum < SAME_SHAPE ? 0 : sum / 2;
}

/** Nearer to 1 than this is 1, so that rounding decides no tie and ACOS stays within its range. */
const PARALLEL = "0.99999999999999";

interface Direction {
  deviations: Expression[];
  /** Their weighted sum of squares; 0 for a flat row, which has no direction. */
  size: Expression;
}

/** Cosines and correlations. A centre is measured on the columns that the row has. */
function measureShapes(
  shape: Shape,
  fromCosine: (cosine: Expression) => Expression,
  { values, centreOf, total }: Terms,
  row: RowArithmetic,
): Measure {
  const { define, when } = row;
  const isCentred = shape === "deviations";
  const [count] = define("columns_used", [row.sumOver(values, () => "1")]);
  const [weight] = isCentred ? define("weight_used", [total(() => "1")]) : [];

  const directionsOf = (name: string, rows: Expression[][]): Direction[] => {
    const meanOf = (own: Expression[]): Expression =>
      when(`${weight}>0`, `${total((at) => own[at])}/${weight}`, "0");
    const means = isCentred ? define(`${name}_level`, rows.map(meanOf)) : [];
    const deviations = rows.map((own, at) =>
      isCentred ? own.map((value) => `(${value}-${means[at]})`) : own,
    );
    const squares = define(
      `${name}_squares`,
      deviations.map((own) => total((at) => row.squared(own[at]))),
    );
    const sizes = isCentred
      ? define(
          `${name}_size`,
          squares.map((own, at) => row.beyondRounding(own, means[at], weight)),
        )
      : squares;
    return sizes.map((size, at) => ({ deviations: deviations[at], size }));
  };
  const [own] = directionsOf("shape", [values]);

  const cosineTo = ({ deviations, size }: Direction): Expression => {
    const product = total((at) => `${own.deviations[at]}*${deviations[at]}`);
    const areBothFlat = row.all([`${own.size}+${size}=0`, `${count}>=${isCentred ? 2 : 1}`]);
    return when(
      row.all([`${own.size}>0`, `${size}>0`]),
      `${product}/SQRT(${own.size})/SQRT(${size})`,
      when(areBothFlat, "1", "0"),
    );
  };
  const costOf = (rough: Expression): Expression =>
    fromCosine(when(`ABS(${rough})>${PARALLEL}`, `SIGN(${rough})`, rough));
  return {
    costs(name, centres) {
      const rows = centres.map((centre, label) => centreOf(`${name}_${label + 1}`, centre));
      return define(`${name}_cosine`, directionsOf(name, rows).map(cosineTo)).map(costOf);
    },
  };
}
