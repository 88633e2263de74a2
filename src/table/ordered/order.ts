import { nameKey } from "../names";

/** A scale of answers in words. Its steps count from 1. */
export interface Order {
  /** From low to high, each with all of its spellings. */
  steps: string[][];
  /** Answers that stand beside the scale, and count as missing. */
  gaps: string[];
}

/** The number of each answer, by its `nameKey`; NaN for a gap. */
export function numbersOf({ steps, gaps }: Order): Map<string, number> {
  return new Map([
    ...gaps.map((gap) => [nameKey(gap), NaN] as const),
    ...steps.flatMap((step, at) => step.map((word) => [nameKey(word), at + 1] as const)),
  ]);
}

/** As a reader is told it: "1 = Never; 2 = Rarely or Seldom; 3 = Often". */
export function stepsInWords({ steps }: Order): string {
  return steps.map((step, at) => `${at + 1} = ${step.join(" or ")}`).join("; ");
}
