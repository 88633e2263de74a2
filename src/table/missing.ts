import type { Matrix } from "../common/matrix";
import type { Pivot } from "./pivot";

export const MISSING_RULES = ["skip", "partial", "mean", "zero", "error"] as const;
export type MissingRule = (typeof MISSING_RULES)[number];

/** Whether a row with a gap is clustered. */
export function keepsGaps(rule: MissingRule): boolean {
  return rule !== "skip" && rule !== "error";
}

/** Where a PivotTable's totals show that a blank is none, there is no gap to skip a row for. */
export function ruleInForce(chosen: MissingRule, { blanksAreZero }: Pivot): MissingRule {
  return chosen === "skip" && blanksAreZero ? "zero" : chosen;
}

/** The mean is filled in later, since a model keeps it. */
export function withGapsFilled(matrix: Matrix, rule: MissingRule): Matrix {
  if (rule !== "zero") return matrix;
  return { ...matrix, values: matrix.values.map((value) => (Number.isNaN(value) ? 0 : value)) };
}
