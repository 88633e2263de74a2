// The two columns that a result adds to the user's table, and how a later run knows them.
import { nameKey } from "../names";

export const CLUSTER_HEADING = "Cluster";
export const NAME_HEADING = "Cluster name";
/** In a table without a header, this says what the numbers are. */
export const CLUSTER_FORMAT = '"Cluster "0';

/** The first pair of which neither is taken. */
export function addedHeadings(taken: readonly string[]): string[] {
  const keys = new Set(taken.map(nameKey));
  for (let copy = 1; ; copy++) {
    const pair = [CLUSTER_HEADING, NAME_HEADING].map((one) =>
      copy === 1 ? one : `${one} (${copy})`,
    );
    if (!pair.some((heading) => keys.has(nameKey(heading)))) return pair;
  }
}

/** Whether the column at `index` is the first of such a pair. */
export function startsAddedPair(
  headings: readonly string[],
  numberFormats: readonly string[] | undefined,
  index: number,
): boolean {
  const [, copy] = /^Cluster((?: \(\d+\))?)$/.exec(headings[index] ?? "") ?? [];
  return copy === undefined
    ? numberFormats?.[index] === CLUSTER_FORMAT
    : headings[index + 1] === NAME_HEADING + copy;
}
