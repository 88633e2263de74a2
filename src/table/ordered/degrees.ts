// Answers made of a degree, a polarity and a stem: "somewhat dis|agree", "not at all rude".
import { distinct, leading, MIDDLE, ranked, type Reading, type Rung } from "./reading";
import { spellingKey } from "./wording";

/** A stem by itself, as in "Agree", is stronger than "mostly" and weaker than "very". */
const BARE = 6;
const DEGREES = ranked({
  "barely|hardly|very little|very slightly": 1,
  "slightly|only slightly|a little|only a little|a little bit|a bit|mildly|possibly": 2,
  "somewhat|partly|partially|tend to|rather|to some extent|sort of|kind of": 3,
  "moderately|fairly|reasonably|a moderate amount|probably": 4,
  "quite|quite a bit|quite a lot|pretty|mostly|largely|mainly|generally|considerably|too": 5,
  "very|strongly|highly|really|much|a lot|greatly|significantly|far": 7,
  "very much|very much so|very strongly|a great deal": 8,
  "extremely|exceptionally|much too|far too": 9,
  "completely|totally|entirely|fully|absolutely|definitely|certainly": 10,
});
const [SLIGHT, STRONG] = [2, 7];
/** These deny the stem without affirming its opposite. */
const [NOT_AT_ALL, NOT_VERY] = [-11, -0.5];
const DENIALS = ranked({
  "not at all": NOT_AT_ALL,
  "not very|not too|not so|not that|not really|not particularly|not especially|not much": NOT_VERY,
});
const NEUTRAL =
  /^(neither( .+ n?or .+)?|neutral|undecided|uncertain|indifferent|mixed|maybe|might or might not( .+)?|in between|so so|ok|okay|(stayed )?(about )?the same|no (change|difference)|unchanged|(about|just) right)$/;
const NEGATIVE_PREFIX = /^(?:un|dis|i[nmlr]|non ?)(?=\p{L}{3})/u;
/** The low pole of each high one. For other stems a prefix has to show it. */
const OPPOSITES = [
  "disagree agree,dissatisfied satisfied,unlikely likely,unimportant important",
  "unfavorable favorable,unfavorably favorably,disapprove approve,dislike like,unhappy happy",
  "oppose support,oppose favor,negative positive,negatively positively,false true,no yes",
  "difficult easy,hard easy,harder easier,worse better,less more,lower higher,weak strong",
  "bad good,poor good,poorly well,badly well,low high,slow fast,sad happy,useless useful",
  "little much,few many,small large",
  "boring interesting,pessimistic optimistic,decrease increase,decreased increased",
].flatMap((pairs) => pairs.split(",").map((pair) => pair.split(" ")));

/** Single words that stand for a degree and a stem. */
const PARAPHRASES: [RegExp, string][] = [
  [/^(of )?no importance/, "not at all important"],
  [/^(of )?(little|low) importance/, "not very important"],
  [/^(absolutely )?(essential|critical)$/, "absolutely important"],
  [/^love\b/, "strongly like"],
  [/^hate\b/, "strongly dislike"],
];

interface Graded {
  /** Below 0 if the stem is denied. */
  rank: number;
  /** Empty in "Not at all" and in "Neutral". */
  stem: string;
  degree: string;
}

interface Poles {
  high: string;
  /** Where the answers have it, or the language does. */
  low: string | undefined;
}

export function readDegrees(answers: readonly string[]): Reading | null {
  const parsed = answers.map(graded);
  const poles = polesOf(distinct(parsed.map(({ stem }) => stem).filter((stem) => stem !== "")));
  if (!poles) return null;
  const isLow = ({ stem }: Graded): boolean => stem === poles.low;
  // "Not unhappy" has no certain place.
  if (parsed.some((one) => isLow(one) && one.rank < 0)) return null;

  const placed = parsed.map((one) => (isLow(one) ? { ...one, rank: -one.rank } : one));
  // With one pole, "slightly" is next to "not at all", and so below "neutral".
  const hasFloor = !parsed.some(isLow) && parsed.some(({ rank }) => rank === NOT_AT_ALL);
  const ranks = placed.map(({ rank }) =>
    hasFloor && rank > MIDDLE && rank <= SLIGHT ? NOT_VERY / (1 + rank) : rank,
  );
  const steps = distinct(ranks).length;
  const degrees = distinct(placed.filter(({ degree }) => degree).map(({ rank }) => rank)).length;
  const isFamiliar = poles.high !== "yes" && OPPOSITES.some(([, high]) => high === poles.high);
  const hasMiddle = ranks.includes(MIDDLE) && poles.high !== "yes";
  return {
    family: `degrees of ${poles.high}`,
    ranks,
    isSure:
      degrees > 1 ||
      (degrees > 0 && steps > (isFamiliar ? 1 : 2)) ||
      (hasMiddle && steps > 2 && parsed.some(isLow)),
    isFamiliar,
    unchosen: unchosenSteps(placed, poles),
  };
}

function graded(answer: string): Graded {
  const said = spellingKey(answer)
    .replace(/ \(.*\)$/, "")
    .replace(/^(yes|no) (?!change|difference)/, "")
    .replace(/^(i am|i'm|i feel|i|it is|it's) /, "")
    .replace(/\b(do|does|did|will|would)( |$)/, "")
    .trim()
    .replace(/^not (.+) at all$/, "not at all $1");
  const words = PARAPHRASES.reduce((rest, [word, meaning]) => rest.replace(word, meaning), said);
  if (words.split(/ ?\/ ?/).some((part) => NEUTRAL.test(part)))
    return { rank: MIDDLE, stem: "", degree: "" };
  const denial = leading(DENIALS, words);
  if (denial) return { rank: denial.rank, stem: denial.rest, degree: denial.phrase };

  const { rank, phrase, rest } = leading(DEGREES, words) ?? trailingDegree(words);
  const stem = rest.replace(/^not( |$)/, "");
  return { rank: stem === rest ? rank : -rank, stem, degree: phrase };
}

/** As in "Agree strongly", or none at all. */
function trailingDegree(words: string): { rank: number; phrase: string; rest: string } {
  const all = words.split(" ");
  for (let start = 1; start < all.length; start++) {
    const phrase = all.slice(start).join(" ");
    const rank = DEGREES.get(phrase);
    if (rank) return { rank, phrase, rest: all.slice(0, start).join(" ") };
  }
  return { rank: BARE, phrase: "", rest: words };
}

/** Null unless the stems are one word, or a word and its opposite. */
function polesOf(stems: readonly string[]): Poles | null {
  if (stems.length === 0) return { high: "", low: undefined };
  if (stems.length === 1) {
    const [stem] = stems;
    const [low, high = stem] = OPPOSITES.find((pair) => pair.includes(stem)) ?? [];
    return { high, low };
  }
  if (stems.length > 2) return null;
  const [a, b] = stems;
  if (isOpposite(a, b)) return { low: a, high: b };
  return isOpposite(b, a) ? { low: b, high: a } : null;
}

/** Also with the same words after them, as in "less likely" and "more likely". */
function isOpposite(low: string, high: string): boolean {
  const swapped = ([from, to]: string[]): string =>
    `${low} `.startsWith(`${from} `) ? to + low.slice(from.length) : "";
  return low.replace(NEGATIVE_PREFIX, "") === high || OPPOSITES.map(swapped).includes(high);
}

function unchosenSteps(placed: readonly Graded[], { high, low }: Poles): Rung[] {
  const against = placed.filter(({ rank }) => rank < MIDDLE);
  const inFavour = placed.filter(({ rank }) => rank > MIDDLE);
  const hasMiddle = against.length + inFavour.length < placed.length;
  // "Unimportant, Slightly important, Very important" has one pole, and so has "Not important".
  const isFloor = ({ stem, rank }: Graded): boolean =>
    stem !== low ||
    (rank === -BARE && !hasMiddle && high !== "agree" && inFavour.some((one) => one.rank < BARE));
  if (against.length > 0 && against.every(isFloor)) return [];
  if (against.length === 0 && !hasMiddle && high !== "agree")
    return [{ rank: NOT_AT_ALL, words: `not at all ${high}`.trim() }];
  return low === undefined || against.some(({ stem }) => stem !== low)
    ? []
    : mirrored(against, inFavour, [low, high]);
}

/** Two poles have the same degrees, and "strongly" is stronger than something. */
function mirrored(
  against: readonly Graded[],
  inFavour: readonly Graded[],
  [low, high]: [string, string],
): Rung[] {
  const sides = [against, inFavour].map((side) => distinct(side.map(({ rank }) => Math.abs(rank))));
  const degrees = new Map([...against, ...inFavour].map((one) => [Math.abs(one.rank), one.degree]));
  // Some scales word their two ends differently.
  if (sides.every(({ length }) => length > 1 && length < degrees.size)) return [];
  if (Math.min(...degrees.keys()) >= STRONG) degrees.set(BARE, "");
  return [...degrees]
    .flatMap(([rank, degree]) => [
      { rank: -rank, words: `${degree} ${low}`.trim() },
      { rank, words: `${degree} ${high}`.trim() },
    ])
    .filter(({ rank }) => !sides[Number(rank > MIDDLE)].includes(Math.abs(rank)));
}
