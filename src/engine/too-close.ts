import { hasGaps } from "../common/matrix";
import { Refusal } from "../common/refusal";
import type { Space } from "./state/space";

/** Below this a cost has lost digits to underflow, and cannot be trusted to tell rows apart. */
export const SMALLEST_COST = 1e-290;

export function rowsTooClose({ data, geometry, settings }: Space): Refusal {
  if (hasGaps(data)) {
    return new Refusal(
      "Too few rows differ in the values that they have. Lower k, or set missing to mean or skip.",
    );
  }
  return new Refusal(
    geometry.isEuclidean && !settings.isSphere
      ? "The rows differ by too little to be told apart (under 1E-145). " +
          "Lower k, multiply the values by a large number, or set scale to zscore."
      : "Fewer than k rows differ under this metric. Lower k, or choose another metric.",
  );
}
