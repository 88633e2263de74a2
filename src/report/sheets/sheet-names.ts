const RESULT = "Cluster Analysis";
const DETAILS = "Cluster Details";
const DRIVERS = "Cluster Drivers";
const SCORING = "Cluster Scoring";

export const isResultSheet = (name: string): boolean => numberIn(RESULT, name) !== undefined;
/** One that is written along with a result sheet. */
export const isCompanionSheet = (name: string): boolean =>
  [DETAILS, DRIVERS].some((stem) => numberIn(stem, name) !== undefined);
/** Any that the add-in writes, and which therefore holds no data of the user's. */
export const isOwnSheet = (name: string): boolean =>
  [RESULT, DETAILS, DRIVERS, SCORING].some((stem) => numberIn(stem, name) !== undefined);
export const detailsName = (resultName: string): string => resultName.replace(RESULT, DETAILS);
export const listsName = (resultName: string): string => resultName.replace(RESULT, DRIVERS);
export const nextResultName = (taken: readonly string[]): string =>
  nextName([RESULT, DETAILS, DRIVERS], taken);
export const nextScoringName = (taken: readonly string[]): string => nextName([SCORING], taken);

function numberIn(stem: string, name: string): string | undefined {
  return new RegExp(`^${stem} \\((\\d{1,9})\\)$`, "i").exec(name)?.[1];
}

/** One above the highest, so that a gap left by a deleted sheet is never filled. */
function nextName(stems: readonly string[], taken: readonly string[]): string {
  const numbers = stems.flatMap((stem) => taken.map((name) => Number(numberIn(stem, name) ?? 0)));
  return `${stems[0]} (${Math.max(0, ...numbers) + 1})`;
}
