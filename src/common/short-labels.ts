import { shortenInMiddle } from "./wording";

const LAST_WORD = /[\p{L}\p{N}]*$/u;
/** Headings that begin with so many of the same characters are a family. */
const FAMILY_LENGTH = 10;

/** Shortens headings that are read side by side, and keeps the part in which they differ. */
export function shortLabels(texts: readonly string[], longest: number): string[] {
  const openings = sharedOpenings(texts);
  const forms = texts.map((text, at) => formsOf(text, openings[at], longest));
  return untilDistinct(forms).map(([label]) => label);
}

/** Each item has forms to choose from, in order. Those that clash drop their first, until none do. */
export function untilDistinct(
  forms: string[][],
  keyOf = (form: string): string => form,
): string[][] {
  for (;;) {
    const uses = tally(forms.map(([first]) => keyOf(first)));
    const clashing = forms.filter((own) => own.length > 1 && uses.get(keyOf(own[0])) !== 1);
    if (clashing.length === 0) return forms;
    for (const own of clashing) own.shift();
  }
}

/** From the most readable to the most distinct. */
function formsOf(text: string, opening: string, longest: number): string[] {
  if ([...text].length <= longest) return [text];
  const sharedWords = opening.replace(LAST_WORD, "");
  const ownWords = shortenInMiddle(text.slice(sharedWords.length), longest - 1);
  const half = Math.floor(longest / 2);
  const ownLetters = shortenInMiddle(text.slice(opening.length), half);
  return [
    ...(sharedWords.length >= FAMILY_LENGTH ? [`…${ownWords}`] : []),
    shortenInMiddle(text, longest),
    `${[...text].slice(0, half - 1).join("")}…${ownLetters}`,
    text,
  ];
}

/** For each, all that its family begins with; empty if it is alone in it. */
function sharedOpenings(texts: readonly string[]): string[] {
  const families = new Map<string, string>();
  for (const text of texts) {
    const key = text.slice(0, FAMILY_LENGTH);
    families.set(key, commonStart(families.get(key) ?? text, text));
  }
  const sizes = tally(texts.map((text) => text.slice(0, FAMILY_LENGTH)));
  return texts.map((text) => {
    const key = text.slice(0, FAMILY_LENGTH);
    return sizes.get(key) === 1 ? "" : (families.get(key) ?? "");
  });
}

export function tally(texts: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

function commonStart(one: string, other: string): string {
  const [ours, theirs] = [[...one], [...other]];
  const end = ours.findIndex((character, at) => character !== theirs[at]);
  return end < 0 ? one : ours.slice(0, end).join("");
}
