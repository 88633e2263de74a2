import { ENOUGH, type Evidence } from "./total-evidence";
import type { Label } from "./total-words";

/** All that bears on a row besides its values. */
export interface Standing {
  label: Label | undefined;
  /** What its label, or the lack of any name, is worth in digits. */
  credit: number;
  lacksLabel: boolean;
  /** It closes the table, and the rows that it may sum up start at the top. */
  isFinal: boolean;
  /** It may hold averages and no sums. */
  maySummarise: boolean;
  /** How many rows and groups had as good a chance to agree. */
  tries: number;
}

/** A row that is only "possible" is a total in a family of them, and else is not worth a word. */
export type Verdict = "certain" | "doubtful" | "possible";

/** In digits: what a row needs besides ENOUGH, and by how much it may fall short for a warning. */
const MARGIN = { amidRows: 1, unusual: 2, unusualForWhole: 1, doubt: 2 };
/** The digits with which a row of an ordinary name may belong to a family of subtotals. */
const HOPEFUL = 1.5;

/** `evidence` is that of the values and the label, less what the number of tries explains. */
export function judge(
  { digits, flawless, isPartial, hasSums, hasExactSums }: Evidence,
  { label, credit, lacksLabel, isFinal, maySummarise, tries }: Standing,
): { verdict: Verdict; evidence: number } | null {
  const promisesSums = (label?.statistic ?? "sum") === "sum";
  const lacksSums = promisesSums && !hasSums;
  if (lacksSums && !maySummarise) return null;
  if (isPartial && !(hasSums && (label || isFinal))) return null;

  const isAsPromised = hasSums || (!promisesSums && label?.form === "bare");
  const shown = digits + credit + (isAsPromised ? flawless : 0);
  const evidence = shown - Math.log10(tries) - (isFinal ? 0 : MARGIN.amidRows);

  const isUnusual = lacksSums || (isPartial && !(label && hasExactSums));
  const margin = label?.form === "whole" ? MARGIN.unusualForWhole : MARGIN.unusual;
  if (evidence >= ENOUGH + (isUnusual ? margin : 0)) return { verdict: "certain", evidence };
  if (evidence >= ENOUGH - MARGIN.doubt) return { verdict: "doubtful", evidence };
  const isPossible = label || lacksLabel ? hasSums || digits > 0 : shown >= HOPEFUL;
  return isPossible && !isPartial ? { verdict: "possible", evidence } : null;
}
