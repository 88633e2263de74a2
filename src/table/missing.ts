import type { Matrix } from "../common/matrix";
import type { Pivot } from "./pivot";

export const MISSING_RULES = ["skip", "partial", "mean", "zero", "error"] as const;
export type MissingRule = (typeof MISSING_RULES)[number];

/** Whether a row with a gap is clustered. */
export function keepsGaps(rule: MissingRule): boolean {
  return rule !== "skip" && rule !== "error";
}

export interface GapChoices {
  missing: MissingRule;
  mostGaps?: number;
}

/** How many of so many values a row may lack, and still be clustered. */
export function allowedGaps(values: number, { missing, mostGaps = 1 }: GapChoices): number {
  if (!keepsGaps(missing)) return 0;
  // 0.35 times 20 is not quite 7.
  const bySetting = Math.floor(mostGaps * values + 1e-9);
  return Math.min(bySetting, missing === "partial" ? values - 1 : values);
}

/** Where a PivotTable's totals show that a blank is none, there is no gap to skip a row for. */
export function ruleInForce(chosen: MissingRule, { blanksAreZero }: Pivot): MissingRule {
  return chosen === "skip" && blanksAreZero ? "zero" : chosen;
}

/** Only under "zero". The mean is filled in by the scaling, since a model keeps it. */
export function withZeroedGaps(matrix: Matrix, rule: MissingRule): Matrix {
  if (rule !== "zero") return matrix;
  return { ...matrix, values: matrix.values.map((value) => (Number.isNaN(value) ? 0 : value)) };
}
