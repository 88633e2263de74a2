// How often, by the calendar: "Once a month or less", "2-3 times a week", "Daily".
import { distinct, ranked, type Reading } from "./reading";

const DAYS_IN = ranked({
  "hour|hourly": 1 / 24,
  "day|daily|everyday": 1,
  "week|weekly": 7,
  "fortnight|fortnightly": 14,
  "month|monthly": 30,
  "quarter|quarterly": 91,
  "year|yearly|annually": 365,
});
const NUMBERS = ranked({
  "once|one": 1,
  "twice|two|other|a couple|a couple of|couple of": 2,
  three: 3,
  "a few|few": 3.1,
  "several|multiple": 3.6,
  four: 4,
  five: 5,
  six: 6,
  many: 9,
});
/** Answers that name no period, and end such a scale. */
const ENDS = ranked({
  never: -3,
  "almost never|hardly ever": -2,
  "rarely|seldom|less often|less frequently": -1,
  "more often|constantly|almost constantly": Infinity,
});
const BELOW = /^(less( often)? than|fewer than|almost|nearly) | or (less|fewer)( often)?\b/;
const ABOVE = /^(more( often)? than|at least) | or more( often)?\b|\+/;
/** So many times, in so many of a period. */
const RATE = /^(?:(.+?)(?: times?| days?)? )?(?:an?|per|each|every(?: (.+))?) (\w+?)s?$/;
/** Enough to put "less than once a week" below "once a week", and above any other answer. */
const NUDGE = 1.001;
const FEWEST_STEPS = 3;

export function readRates(answers: readonly string[]): Reading | null {
  const ranks = answers.map((answer) => ENDS.get(answer) ?? timesADay(answer));
  if (ranks.some(Number.isNaN)) return null;
  // "Weekly, Monthly, Yearly" are as likely the plans of a subscription.
  const areBarePeriods = answers.every((answer) => DAYS_IN.has(answer));
  const isSure = distinct(ranks).length >= FEWEST_STEPS && !areBarePeriods;
  return { family: "rate", ranks, isSure, isFamiliar: false, unchosen: [] };
}

function timesADay(answer: string): number {
  const nudge = BELOW.test(answer) ? 1 / NUDGE : ABOVE.test(answer) ? NUDGE : 1;
  const words = answer
    .replace(BELOW, "")
    .replace(ABOVE, "")
    .replace(/^(about|around) /, "");
  const [, times = "once", periods = "one", period = words] = RATE.exec(words) ?? [];
  return (nudge * amountIn(times)) / (amountIn(periods) * (DAYS_IN.get(period) ?? NaN));
}

/** The middle of a range such as "2 to 3" or "once or twice". */
function amountIn(words: string): number {
  const ends = words.split(/ (?:to|or) /).map((end) => NUMBERS.get(end) ?? Number(end));
  return (ends[0] + ends[ends.length - 1]) / 2;
}
