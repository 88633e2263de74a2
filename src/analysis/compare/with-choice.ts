import type { RunResult } from "../analyze";
import type { KChoice } from "../fit/k-choice";

/** A result takes the scores that were on show, if it is one of the fits that they are of. */
export function withChoice(result: RunResult, choice: KChoice | undefined): RunResult {
  const { analysis, asked } = result;
  const isAmongThem = choice?.scores.some(
    ({ k, objective }) => k === asked.k && objective === analysis.objective,
  );
  return choice && isAmongThem ? { ...result, analysis: { ...analysis, kChoice: choice } } : result;
}
