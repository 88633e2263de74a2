// What each heading is about, in a few words that can stand in a sentence.
import { shortLabels, tally, untilDistinct } from "../../../common/short-labels";
import { sum } from "../../../common/numbers";
import { nameKey } from "../../../table/names";

export interface Topic {
  /** No two headings have the same. */
  text: string;
  /** What stood at the heading's end, if `text` lacks it. */
  unit?: string;
  /** All of the heading's own, but for the unit. */
  words: string[];
  /** It asks or says something, and is no name of a thing. */
  isSentence: boolean;
}

const LONGEST = 26;
/** So many headings make a family. */
export const FAMILY = 3;
const UNIT = /\s+[([]([^()[\]]{1,8})[)\]]$|_(mm|cm|km|g|kg|mg|ml|usd|eur|gbp)$/;
/** Openings that say only that a number follows. */
const SHORTHAND = /^(mnt|amt|num|nb|nr|cnt)$/;
/** These are left out of a sentence. */
const FILLER = /^(a|an|the|you|your|yours|yourself|my|our|their|its|any|ever|please)$/;
/** These may stand within a topic, but not at its ends. */
const JOINT =
  /^(to|of|in|on|at|by|for|from|with|about|as|and|or|than|i|we|it|me|be|am|is|are|was|were|do|does|did|have|has|had|would|should|could|will|can|how|much|many|often|this|these|following|generally|general|speaking|overall|rate|consider|order|next)$/;
/** A topic does not run across these. */
const BREAK = /^(when|if|that|while|because|whether|which|who|what|where|why|but|[,;:?!.…()])$/;
/** What follows such a word is the occasion of a question, more than its topic. */
const ASIDE = { opening: /^(when|if|while|because)$/, weight: 0.6 };

export function topicsOf(headings: readonly string[]): Topic[] {
  const bare = headings.map((heading) => heading.replace(UNIT, ""));
  const words = bare.map(wordsIn);
  const uses = tally(words.flatMap((own) => [...new Set(own.map(wordKey))]));
  const openings = tally(words.flatMap((own) => own.map((_, at) => openingOf(own, at + 1))));
  const shortened = shortLabels(headings, LONGEST);
  const isSentence = (at: number): boolean =>
    bare[at].endsWith("?") || (words[at].length > 3 && words[at].join(" ").length > LONGEST);

  // From the shortest form to the most distinct.
  const forms = words.map((own, at) => {
    const rest = withoutOpening(own, openings, isSentence(at));
    const short = isSentence(at)
      ? [tellingWords(rest, uses, FAMILY), tellingWords(own, uses, Infinity), endingOf(own)]
      : [rest.join(" "), own.join(" ")];
    return [...short.filter((text) => text && text.length <= 1.5 * LONGEST), shortened[at]];
  });
  return untilDistinct(forms, nameKey).map(([text, ...fuller], at) => ({
    text,
    unit: fuller.length > 0 ? UNIT.exec(headings[at])?.slice(1).join("") : undefined,
    words: words[at],
    isSentence: isSentence(at),
  }));
}

export function isSmallWord(word: string): boolean {
  return [FILLER, JOINT, BREAK].some((kind) => kind.test(word.toLowerCase()));
}

/** Splits NumWebVisits, web_visits and Sepal.Length, but not pH or McDonald's in a sentence. */
function wordsIn(heading: string): string[] {
  const spaced = /\s/.test(heading)
    ? heading
    : heading
        .replace(/(?<=\p{L}\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, " ")
        .replace(/(?<=\p{L}{2})\.(?=\p{L})/gu, " ");
  return spaced.split(/[\s_]+/).filter(Boolean);
}

function openingOf(words: readonly string[], length: number): string {
  return words.slice(0, length).join(" ").toLowerCase();
}

/** What is left must still be a word: "Sales Q1" is no better as "Q1". */
function withoutOpening(
  words: string[],
  openings: Map<string, number>,
  isSentence: boolean,
): string[] {
  for (let length = words.length - 1; length > 0; length--) {
    const opening = openingOf(words, length);
    const isShared = (openings.get(opening) ?? 0) >= (isSentence && length > 2 ? 2 : FAMILY + 1);
    const rest = words.slice(length);
    if ((isShared || SHORTHAND.test(opening)) && rest.some((word) => /\p{L}{3}/u.test(word)))
      return SHORTHAND.test(opening) && isSmallWord(rest[0]) ? rest.slice(1) : rest;
  }
  return words;
}

/** The stretch with most words that few other headings have. It ends in none that `common` do. */
function tellingWords(sentence: string[], uses: Map<string, number>, common: number): string {
  const words = sentence
    .flatMap((word) => word.split(/(^\(|[,;:?!.…)]+$)/).map((part, at) => (at % 2 ? "," : part)))
    .filter((word) => word && !FILLER.test(word.toLowerCase()));
  const usesOf = (word: string): number => uses.get(wordKey(word)) ?? 1;
  const isEnd = (word: string): boolean => !isSmallWord(word) && usesOf(word) <= common;
  const aside = words.findIndex((word, at) => at > 0 && ASIDE.opening.test(word));
  // Unless it is all that tells this question from another.
  const hasAside =
    aside > 0 && words.slice(0, aside).some((word) => !isSmallWord(word) && usesOf(word) === 1);
  let best = { text: "", score: 0 };
  words.forEach((first, start) => {
    for (let end = start; isEnd(first) && end < words.length; end++) {
      const stretch = words.slice(start, end + 1);
      const text = stretch.join(" ");
      if (BREAK.test(words[end].toLowerCase()) || text.length > LONGEST) break;
      const worth = sum(stretch.map((word) => (isSmallWord(word) ? 0 : usesOf(word) ** -0.5)));
      const score = hasAside && start > aside ? ASIDE.weight * worth : worth;
      if (isEnd(words[end]) && score > best.score) best = { text, score };
    }
  });
  return best.text;
}

/** Questions that are otherwise the same tend to differ in their last words. */
function endingOf(sentence: readonly string[]): string {
  const words = sentence.map((word) => word.replace(/[?!.:…]+$/, ""));
  const start = words.findIndex(
    (word, at) => !isSmallWord(word) && words.slice(at).join(" ").length <= LONGEST,
  );
  return start < 0 ? "" : words.slice(start).join(" ");
}

function wordKey(word: string): string {
  return word.toLowerCase().replace(/^\(|[,;:?!.…)]+$/g, "");
}
