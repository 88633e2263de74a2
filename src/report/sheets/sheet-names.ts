const RESULT = "Cluster Analysis";
const SCORING = "Cluster Scoring";

export const isResultSheet = (name: string): boolean => numberIn(RESULT, name) !== undefined;
export const isScoringSheet = (name: string): boolean => numberIn(SCORING, name) !== undefined;
export const nextResultName = (taken: readonly string[]): string => nextName(RESULT, taken);
export const nextScoringName = (taken: readonly string[]): string => nextName(SCORING, taken);

function numberIn(stem: string, name: string): string | undefined {
  return new RegExp(`^${stem} \\((\\d{1,9})\\)$`, "i").exec(name)?.[1];
}

/** One above the highest, so that a gap left by a deleted sheet is never filled. */
function nextName(stem: string, taken: readonly string[]): string {
  const numbers = taken.map((name) => Number(numberIn(stem, name) ?? 0));
  return `${stem} (${Math.max(0, ...numbers) + 1})`;
}
