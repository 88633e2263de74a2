// The distances that see only a row's shape, and not its size: cosines and correlations.
import { rowOf } from "../../common/matrix";
import { writeDirection, type Shape } from "./directions";
import { asItIs, type Geometry } from "./geometry";
import { kendall } from "../distances/kendall";
import { comparing, type Likeness } from "./likeness";
import { shapeCentres } from "./shape-centres";

export interface ShapeMetric {
  shape: Shape;
  /** 1 - cosine; 1 - |cosine|; the angle in radians; or 1 - Kendall's tau. */
  measure: "cosine" | "absolute" | "angle" | "tau";
}

/** Rows of one shape and different sizes differ by less, through rounding. */
const SAME_SHAPE = 1e-24;

export function shapeGeometry(
  { shape, measure }: ShapeMetric,
  weights: Float64Array,
  hasGaps: boolean,
): Geometry {
  const { length: columns } = weights;
  const likeness = measure === "tau" ? kendall(columns) : byDirection({ shape, measure });
  const ignoresSign = measure === "absolute";
  const obeysTriangles = !hasGaps && measure !== "tau";
  return {
    ...comparing(likeness, weights, hasGaps),
    ...shapeCentres(shape, weights, ignoresSign),
    distance: asItIs,
    centreOn: rowOf,
    hasExactCentres: !hasGaps && shape !== "ranks" && measure !== "angle",
    isEuclidean: false,
    slowness: (measure === "tau" ? 3 * Math.log2(columns + 1) : 1) * (hasGaps ? 4 : 1),
    reach: obeysTriangles ? (measure === "angle" ? asItIs : Math.sqrt) : undefined,
    blur: 2 * Math.sqrt(SAME_SHAPE),
    isQuadratic: !hasGaps && measure === "cosine",
    ignoresSign,
  };
}

function byDirection({ shape, measure }: ShapeMetric): Likeness {
  return {
    widthFor: (columns) => columns + 1,
    writeForm: (values, weights, form) => writeDirection(shape, values, weights, form),
    distance: measure === "absolute" ? absolute : measure === "angle" ? angle : cosine,
    fewestColumns: shape === "proportions" ? 1 : 2,
    unrelated: measure === "angle" ? Math.PI / 2 : 1,
  };
}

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
