import { columnOf, type Matrix } from "../../common/matrix";
import { dot } from "../../engine/geometry/shape-centres";
import { originOf, type Feature } from "../../table/features/features";
import { standardised } from "../../table/scaling/spread";

/** A correlation under `weak` makes no group, and one over `strong` is believed of few rows too. */
const CORRELATION = { weak: 0.2, strong: 0.6 };
/** In standard errors, beyond the largest that so many unrelated pairs would typically show. */
const MARGIN = 1.25;

/** Whether some value of a category goes with another of the sheet's columns. */
export function hasLinkedCategory(data: Matrix, features: readonly Feature[]): boolean {
  const levels = [...features.keys()].filter((j) => features[j].source?.role === "category");
  const errors = Math.sqrt(2 * Math.log(levels.length * features.length)) + MARGIN;
  const byChance = errors / Math.sqrt(data.rows);
  const least = Math.min(Math.max(byChance, CORRELATION.weak), CORRELATION.strong);

  const scores = standardised(data);
  const columns = features.map((_, j) => columnOf(scores, j).map((score) => score || 0));
  const product = (i: number, j: number): number => dot(columns[i], 0, columns[j], 0, data.rows);
  const lengths = columns.map((_, j) => Math.sqrt(product(j, j)));
  return levels.some((level) =>
    features.some(
      (other, j) =>
        originOf(other) !== originOf(features[level]) &&
        Math.abs(product(level, j)) > least * lengths[level] * lengths[j],
    ),
  );
}
