import { Refusal, say } from "../../common/message";
import { count, quote } from "../../common/wording";

/** Beyond these, a weighted sum of squares could overflow or vanish. */
const WEIGHT_RANGE = { least: 1e-15, most: 1e15 };

export function isWeight(value: unknown): value is number {
  const { least, most } = WEIGHT_RANGE;
  return typeof value === "number" && (value === 0 || (value >= least && value <= most));
}

/** The options that give each row a number, and what one of those is called. */
const NOUNS = { weights: "weight", load: "load" };
export type AmountOption = keyof typeof NOUNS;

/** `describe` names the place of one, as in "B4" or "weights[2]". */
export function checkedAmounts(
  option: AmountOption,
  amounts: Float64Array,
  describe: (at: number) => string,
): Float64Array {
  const noun = NOUNS[option];
  const wrong = amounts.findIndex((amount) => !isWeight(amount));
  if (wrong >= 0) {
    throw new Refusal(
      `${describe(wrong)} is ${quote(amounts[wrong])}, but a row's ${noun} must be 0, or from ` +
        `1E-15 to 1E+15. Correct it, or use other ${noun}s.`,
    );
  }
  if (amounts.some((amount) => amount > 0)) return amounts;
  throw new Refusal(`All of the ${noun}s are 0. Give some rows a ${noun} above 0.`);
}

/** The option as a program gives it. */
export function listedAmounts(
  option: AmountOption,
  given: ArrayLike<number>,
  rows: number,
): Float64Array {
  if (given.length === rows)
    return checkedAmounts(option, Float64Array.from(given), (at) => `${option}[${at}]`);
  throw new Refusal(
    say`{${option}} has ${count(given.length, "value")}, but the data has ${count(rows, "row")}.
    Give one for each row.`,
  );
}
