/** What one way of reading makes of the answers of a column, or of a battery of them. */
export interface Reading {
  /** The same for columns that may share a scale, such as "agree" or "frequency". */
  family: string;
  /** For each answer. Only their order counts, and equal ranks are one step. */
  ranks: number[];
  /** The words are a scale's, and do not just happen to look like one. */
  isSure: boolean;
  /** Two such steps are a scale too if several questions have them, as with Agree and Disagree. */
  isFamiliar: boolean;
  /** Steps that the scale plainly has, though nobody chose them. */
  unchosen: Rung[];
}

export interface Rung {
  rank: number;
  words: string;
}

/** Is given `plainWords`. Null unless it can place every answer. */
export type Reader = (answers: readonly string[]) => Reading | null;

/** The rank of a bipolar scale's middle. */
export const MIDDLE = 0;

/** Each phrase with its rank, where bars part the phrases of one rank. */
export function ranked(phrases: Record<string, number>): Map<string, number> {
  return new Map(
    Object.entries(phrases).flatMap(([alike, rank]) =>
      alike.split("|").map((phrase) => [phrase, rank] as const),
    ),
  );
}

/** The longest of the phrases that the words start with, and the words after it. */
export function leading(
  phrases: ReadonlyMap<string, number>,
  words: string,
): { rank: number; phrase: string; rest: string } | null {
  const all = words.split(" ");
  for (let length = all.length; length > 0; length--) {
    const phrase = all.slice(0, length).join(" ");
    const rank = phrases.get(phrase);
    if (rank !== undefined) return { rank, phrase, rest: all.slice(length).join(" ") };
  }
  return null;
}

export function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items)];
}
