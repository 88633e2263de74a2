// Scales whose steps are different words. All may be followed by one noun, as in "High risk".
import { distinct, leading, ranked, type Reader } from "./reading";

interface Ladder {
  family: string;
  /** From low to high. Bars part the wordings of one step. */
  steps: string[];
  /** A step, or one like it, that the scale must have if it has an answer from each list after it. */
  implied?: [step: string, ...signs: string[]][];
}

const LADDERS: Ladder[] = [
  {
    family: "frequency",
    steps: [
      "never|no|none of the time|at no time|not at all",
      "almost never|hardly ever|very rarely|very seldom|very infrequently",
      "rarely|seldom|infrequently|not often|not very often|a little of the time",
      "occasionally|once in a while|now and then|from time to time|several days",
      "sometimes|some of the time",
      "less than half the time|less than half of the time",
      "about half the time|half the time|about half of the time|half of the time",
      "more than half the time|more than half of the time|more than half the days",
      "fairly often|quite often|regularly|a good bit of the time",
      "often|frequently",
      "usually|most of the time|mostly|most times",
      "very often|very frequently",
      "almost always|nearly always|nearly every day|almost every time",
      "always|all the time|all of the time|every time|constantly",
    ],
    implied: [
      ["never", "always", "rarely|sometimes|occasionally"],
      ["sometimes|occasionally|half the time", "rarely", "often"],
      ["often|usually|fairly often|very often|almost always", "rarely", "sometimes", "always"],
    ],
  },
  {
    family: "quality",
    steps: [
      "terrible|awful|horrible|unacceptable|extremely poor|extremely bad",
      "very poor|very bad|far below average|well below average",
      "poor|bad|unsatisfactory",
      "below average|somewhat below average|needs improvement|mediocre",
      "fair|only fair",
      "average|ok|okay|neutral|acceptable|adequate|satisfactory|neither good nor bad|neither good nor poor",
      "above average|somewhat above average",
      "good",
      "very good|great|far above average|well above average",
      "excellent",
      "outstanding|exceptional|superb",
    ],
    implied: [
      ["good", "very good"],
      ["poor", "very poor"],
      ["good", "excellent", "poor|fair"],
    ],
  },
  {
    family: "level",
    steps: [
      "none|no|not a",
      "extremely low",
      "very low|lowest",
      "low",
      "somewhat low|fairly low|medium low|low medium|lower middle|below average|below normal",
      "medium|moderate|middle|mid|med|average|normal|neutral",
      "somewhat high|fairly high|medium high|upper middle|above average|above normal",
      "high",
      "very high|highest",
      "extremely high|extreme|critical|urgent",
    ],
    implied: [
      ["low", "very low"],
      ["high", "very high"],
      ["low", "medium", "high"],
    ],
  },
  {
    family: "severity",
    steps: [
      "none|no|absent|not at all|not a",
      "minimal|very mild|negligible",
      "mild|slight|minor",
      "moderate",
      "moderately severe",
      "severe|major|serious",
      "very severe|extreme|critical",
    ],
  },
  {
    family: "amount",
    steps: [
      "none|none at all|not at all|nothing|nothing at all|no",
      "very little|hardly any|very few|to a very small extent",
      "not much|not very much|not too much",
      "a little|little|only a little|a few|few|to a small extent|to a little extent",
      "some|somewhat|to some extent",
      "a moderate amount|a fair amount|to a moderate extent",
      "quite a bit|quite a lot",
      "a lot|much|many|to a large extent|to a great extent",
      "a great deal|very much|most|to a very large extent|to a very great extent",
      "all",
    ],
  },
  {
    family: "size",
    steps: [
      "very small|extra small|tiny",
      "small",
      "medium",
      "large|big",
      "very large|extra large|huge",
    ],
  },
  {
    family: "skill",
    steps: ["none", "novice", "beginner|basic", "intermediate", "proficient", "advanced", "expert"],
  },
  {
    family: "expectation",
    steps: [
      "far below|well below",
      "below|does not meet",
      "partially meets",
      "meets|met",
      "exceeds|exceeded|above",
      "far exceeds|far above|well above|greatly exceeds",
    ],
  },
];

const FEWEST_STEPS = 3;

export const LADDER_READERS = LADDERS.map(({ family, steps, implied = [] }): Reader => {
  const phrases = ranked(Object.fromEntries(steps.map((step, at) => [step, at + 1])));
  return (answers) => {
    const found = answers.flatMap((answer) => leading(phrases, answer) ?? []);
    // "None" stands without the noun.
    const nouns = distinct(
      found.filter(({ rank, rest }) => rest || rank > 1).map(({ rest }) => rest),
    );
    if (found.length < answers.length || nouns.length > 1) return null;

    const [noun = ""] = nouns;
    const ranks = found.map(({ rank }) => rank);
    const has = (some: string): boolean =>
      some.split("|").some((phrase) => ranks.includes(phrases.get(phrase) ?? NaN));
    const missed = implied.filter(([step, ...signs]) => !has(step) && signs.every(has));
    return {
      family: `${family} ${noun}`,
      ranks,
      isSure: distinct(ranks).length >= FEWEST_STEPS,
      isFamiliar: noun === "",
      unchosen: distinct(missed.map(([step]) => step.split("|")[0])).map((step) => ({
        rank: phrases.get(step) ?? NaN,
        words: `${step} ${noun}`.trim(),
      })),
    };
  };
});
