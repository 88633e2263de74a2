// How a name says that a cluster stands out in a column.
import { shorten } from "../../../common/wording";
import type { Order } from "../../../table/ordered/order";
import type { Subject } from "./subjects";

/** In the column's own units. */
export interface Standing {
  isAbove: boolean;
  mean: number;
  /** That of the other clusters' rows. */
  others: number;
}

/** Nearly none of the rows, as a share or a mean count. */
const NONE = 0.05;
/** A mean count at which most rows have one. */
const MOSTLY_ONE = 0.8;
const NUMBER_OF = /^(num|nb|nr|cnt)$/i;
const GRADES = {
  level: { "": ["low", "high"], er: ["lower", "higher"] },
  number: { "": ["few", "many"], er: ["fewer", "more"] },
};
const LONGEST_ANSWER = 24;
/** Such a category says nothing without its heading. */
const NEEDS_HEADING =
  /^(.{0,3}|.*\d.*|(very |no |not ).*|none|other|unknown|both|true|false|low|medium|high|small|large|good|poor|fair|normal|average|never|always)$/i;

/** "High Income", but "many Purchases" of NumPurchases. `subjects` are those that `what` stands for. */
export function gradedWords(
  what: string,
  subjects: readonly Subject[],
  isAbove: boolean,
  ending: "" | "er",
): string {
  const areCounted =
    subjects.every(({ words: [first] }) => NUMBER_OF.test(first) && !what.startsWith(first)) &&
    /[^s]s\b/.test(what);
  return `${GRADES[areCounted ? "number" : "level"][ending][Number(isAbove)]} ${what}`;
}

/** Null where "high" or "low" is all there is to say. */
export function ownWords(subject: Subject, standing: Standing): string | null {
  const { text, source, order, holds, time } = subject;
  const { isAbove, mean, others } = standing;
  if (subject.grades) return subject.grades[Number(isAbove)];
  if (source) return levelWords(subject, source.level, standing);
  if (order) return `${text}: ${answerOf(order, standing)}`;
  if (time) return time === "date" ? `${isAbove ? "late" : "early"} ${text}` : null;
  if (holds === "flag") return flagWords(subject, standing);
  if (holds === "rank") return `${text} ranked ${isAbove ? "lower" : "higher"}`;
  if (holds !== "count") return null;
  if (mean <= NONE) return `no ${text}`;
  return mean >= MOSTLY_ONE && Math.round(others) === 0 ? `with ${text}` : null;
}

/** The answer nearest the mean. Where the other rows have the same, the one that it leans to. */
export function answerOf({ steps }: Order, { isAbove, mean, others }: Standing): string {
  const leans = Math.round(mean) === Math.round(others) && mean > Math.round(mean) === isAbove;
  const step = leans ? (isAbove ? Math.ceil(mean) : Math.floor(mean)) : Math.round(mean);
  const [answer] = steps[Math.min(Math.max(step, 1), steps.length) - 1];
  const words = shorten(
    answer.replace(/^(yes|no), /i, "").replace(/^neither .* nor .*/i, "neutral"),
    LONGEST_ANSWER,
  );
  return `${leans ? "towards " : ""}${words.replace(/^\p{Lu}(?=\p{Ll})/u, (one) => one.toLowerCase())}`;
}

/** "With Loan" and "no Loan", "Member" and "not Member" of is_member, or "own a car: yes". */
export function yesOrNo({ text, isSentence }: Subject, isYes: boolean): string {
  if (isSentence) return `${text}: ${isYes ? "yes" : "no"}`;
  const [, verb = "", thing = text] = /^(is|has) (.+)/i.exec(text) ?? [];
  if (verb.toLowerCase() === "is") return isYes ? thing : `not ${thing}`;
  return `${isYes ? "with" : "no"} ${thing}`;
}

function flagWords(subject: Subject, { isAbove, mean }: Standing): string {
  return hedged(yesOrNo(subject, isAbove), isAbove ? mean : 1 - mean);
}

function levelWords(subject: Subject, level: string, { mean }: Standing): string {
  const answer = shorten(level, LONGEST_ANSWER);
  if (/^(yes|no|true|false)$/i.test(level))
    return hedged(yesOrNo(subject, /^[yt]/i.test(level)), mean);
  const standsAlone = !subject.isSentence && !NEEDS_HEADING.test(level);
  return hedged(standsAlone ? answer : `${subject.text}: ${answer}`, mean);
}

/** A name must not say of a cluster what is untrue of most of its rows. */
function hedged(words: string, share: number): string {
  return share > 0.5 ? words : `more often ${words}`;
}
