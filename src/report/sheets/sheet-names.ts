const RESULT = "Cluster Analysis";
const DETAILS = "Cluster Details";
const SCORING = "Cluster Scoring";

export const isResultSheet = (name: string): boolean => numberIn(RESULT, name) !== undefined;
export const isDetailsSheet = (name: string): boolean => numberIn(DETAILS, name) !== undefined;
/** Any that the add-in writes, and which therefore holds no data of the user's. */
export const isOwnSheet = (name: string): boolean =>
  [RESULT, DETAILS, SCORING].some((stem) => numberIn(stem, name) !== undefined);
export const detailsName = (resultName: string): string => resultName.replace(RESULT, DETAILS);
export const nextResultName = (taken: readonly string[]): string =>
  nextName([RESULT, DETAILS], taken);
export const nextScoringName = (taken: readonly string[]): string => nextName([SCORING], taken);

function numberIn(stem: string, name: string): string | undefined {
  return new RegExp(`^${stem} \\((\\d{1,9})\\)$`, "i").exec(name)?.[1];
}

/** One above the highest, so that a gap left by a deleted sheet is never filled. */
function nextName(stems: readonly string[], taken: readonly string[]): string {
  const numbers = stems.flatMap((stem) => taken.map((name) => Number(numberIn(stem, name) ?? 0)));
  return `${stems[0]} (${Math.max(0, ...numbers) + 1})`;
}
