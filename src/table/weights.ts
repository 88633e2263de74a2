import { Refusal } from "../common/refusal";
import { count, quote } from "../common/wording";

/** Beyond these, a weighted sum of squares could overflow or vanish. */
const WEIGHT_RANGE = { least: 1e-15, most: 1e15 };

export function isWeight(value: unknown): value is number {
  const { least, most } = WEIGHT_RANGE;
  return typeof value === "number" && (value === 0 || (value >= least && value <= most));
}

/** `describe` names the place of one weight, as in "B4" or "weights[2]". */
export function checkedWeights(
  weights: Float64Array,
  describe: (at: number) => string,
): Float64Array {
  const wrong = weights.findIndex((weight) => !isWeight(weight));
  if (wrong >= 0) {
    throw new Refusal(
      `${describe(wrong)} is ${quote(weights[wrong])}, but a row's weight must be 0, or from ` +
        "1E-15 to 1E+15. Correct it, or use other weights.",
    );
  }
  if (weights.some((weight) => weight > 0)) return weights;
  throw new Refusal("All of the weights are 0. Give some rows a weight above 0.");
}

/** The `weights` option as a program gives it. */
export function listedWeights(given: ArrayLike<number>, rows: number): Float64Array {
  if (given.length === rows)
    return checkedWeights(Float64Array.from(given), (at) => `weights[${at}]`);
  throw new Refusal(
    `weights has ${count(given.length, "value")}, but the data has ${count(rows, "row")}. ` +
      "Give one for each row.",
  );
}
