import type { ShapeMetric } from "../../engine/geometry/shapes";
import type { Expression } from "../../common/dialect";
import type { Measure } from "./measure";
import type { RowArithmetic } from "./row-arithmetic";
import type { Terms } from "./terms";

/** Nearer to 1 than this is 1, so that rounding decides no tie and ACOS stays within its range. */
const PARALLEL = "0.99999999999999";

interface Direction {
  deviations: Expression[];
  /** Their weighted sum of squares; 0 for a flat row, which has no direction. */
  size: Expression;
}

/** Cosines and correlations. A centre is measured on the columns that the row has. */
export function measureShapes(
  { shape, measure }: ShapeMetric,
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
  const costOf = (rough: Expression): Expression => {
    const cosine = when(`ABS(${rough})>${PARALLEL}`, `SIGN(${rough})`, rough);
    if (measure === "angle") return `ACOS(${cosine})`;
    return measure === "absolute" ? `1-ABS(${cosine})` : `1-${cosine}`;
  };
  return {
    costs(name, centres) {
      const rows = centres.map((centre, label) => centreOf(`${name}_${label + 1}`, centre));
      return define(`${name}_cosine`, directionsOf(name, rows).map(cosineTo)).map(costOf);
    },
    distance: (cost) => cost,
  };
}
