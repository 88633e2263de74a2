// Recognises scales in English. Any other is given by the option `order`.
import { capitalised } from "../../common/wording";
import type { Column } from "../columns/columns";
import type { Shape } from "../layout";
import { isMarkedNumber } from "../values/marks";
import { answersIn, type Answer, type MissingCodes } from "./answers";
import { readDegrees } from "./degrees";
import { LADDER_READERS } from "./ladders";
import type { Order } from "./order";
import { readRates } from "./rates";
import { orderFor } from "./read-ordered";
import { distinct, MIDDLE, type Reader, type Reading } from "./reading";
import { plainWords } from "./wording";

/** One order, and the battery of questions that it serves. */
export interface Scale {
  order: Order;
  columns: Column[];
}

interface Question {
  column: Column;
  answers: Answer[];
}

const READERS: Reader[] = [...LADDER_READERS, readRates, readDegrees];
export const MOST_ANSWERS = 20;
/** So many answers to several questions, and none on some inner step, show a scale without it. */
const ENOUGH_ANSWERS = 100;

/**
 * Among the columns that are still text. Given as `order`, in this sequence, the orders make numbers
 * of just the columns that they are listed with.
 */
export function findScales(shape: Shape, missingCodes: MissingCodes): Scale[] {
  const questions = shape.columns
    .filter(({ kind, tally }) => kind === "text" && tally.numbers === 0)
    .map((column) => ({ column, answers: answersIn(shape, column.index, missingCodes) }))
    .filter(({ answers }) => answers.length <= MOST_ANSWERS)
    .filter(({ answers }) => !answers.some(({ text }) => isMarkedNumber(text)));

  const orders: Order[] = [];
  const isOpen = ({ answers }: Question): boolean => !orderFor(answers, orders);
  for (const { reader, members } of familiesOf(questions)) {
    if (!members.some(isOpen)) continue;
    const ofFamily = batteriesOf(members, reader).flatMap((some) => orderOf(some, reader) ?? []);
    orders.push(...ofFamily);
  }
  return orders
    .map((order) => ({
      order,
      columns: questions
        .filter(({ answers }) => orderFor(answers, orders) === order)
        .map(({ column }) => column),
    }))
    .filter(({ columns }) => columns.length > 0);
}

/**
 * The largest first. A question with few answers, such as Good and Very good, may be in several, and
 * then goes with the most others.
 */
function familiesOf(questions: readonly Question[]): { reader: Reader; members: Question[] }[] {
  const families = new Map<string, { reader: Reader; members: Question[] }>();
  for (const reader of READERS) {
    for (const question of questions) {
      const { family } = read([question], reader) ?? {};
      if (family === undefined) continue;
      const { members } = families.get(family) ?? { members: [] };
      families.set(family, { reader, members: [...members, question] });
    }
  }
  return [...families.values()].sort((a, b) => b.members.length - a.members.length);
}

/** A survey may have a scale of five steps beside one of seven. The shorter comes first. */
function batteriesOf(members: readonly Question[], reader: Reader): Question[][] {
  const ranksOf = (some: readonly Question[]): number[] => allRanks(read(some, reader));
  const whole = ranksOf(members);
  // Answers that cannot stand together, as "Dissatisfied" and "Unsatisfied", make a scale each.
  if (whole.length === 0) return members.map((question) => [question]);

  const kinds = members.map((question) => ranksOf([question]).join());
  const alike = distinct(kinds).map((kind) => members.filter((_, at) => kinds[at] === kind));
  const standsApart = (battery: Question[]): boolean => {
    const own = ranksOf(battery);
    const skips = (rank: number): boolean =>
      rank !== MIDDLE && rank > own[0] && rank < own[own.length - 1] && !own.includes(rank);
    const given = battery.flatMap(({ answers }) => answers).reduce((n, { count }) => n + count, 0);
    return battery.length > 1 && given >= ENOUGH_ANSWERS && whole.filter(skips).length > 1;
  };
  const apart = alike.filter(standsApart).sort((a, b) => ranksOf(a).length - ranksOf(b).length);
  return [...apart, members.filter((question) => !apart.flat().includes(question))];
}

function orderOf(battery: readonly Question[], reader: Reader): Order | null {
  const reading = read(battery, reader);
  if (!reading) return null;
  const { ranks, unchosen, isSure, isFamiliar, placed, gaps } = reading;
  if (distinct(ranks).length < 2 || !(isSure || (isFamiliar && battery.length > 1))) return null;
  const steps = allRanks(reading).map((rank) => [
    ...placed.filter((_, at) => ranks[at] === rank).map(({ text }) => text),
    ...unchosen.filter((step) => step.rank === rank).map(({ words }) => capitalised(words)),
  ]);
  return { steps, gaps: gaps.map(({ text }) => text) };
}

function allRanks(reading: Reading | null): number[] {
  const ranks = reading ? [...reading.ranks, ...reading.unchosen.map(({ rank }) => rank)] : [];
  return distinct(ranks).sort((a, b) => a - b);
}

/** "None" is a step of severity, and "Unfamiliar" one of familiarity; on other scales they are gaps. */
function read(
  questions: readonly Question[],
  reader: Reader,
): (Reading & { placed: Answer[]; gaps: Answer[] }) | null {
  const all = questions.flatMap(({ answers }) => answers).sort((a, b) => b.count - a.count);
  const answers = distinct(all.map(({ key }) => key)).flatMap(
    (key) => all.find((answer) => answer.key === key) ?? [],
  );
  const readAll = (some: Answer[]): Reading | null =>
    reader(some.map(({ text }) => plainWords(text)));
  const certain = answers.filter(({ mayBeGap }) => !mayBeGap);
  const plain = certain.length > 0 && readAll(certain);
  if (!plain) return null;

  const placed = answers.filter(
    (answer) => !answer.mayBeGap || readAll([...certain, answer])?.family === plain.family,
  );
  const reading = readAll(placed);
  return reading && { ...reading, placed, gaps: answers.filter((one) => !placed.includes(one)) };
}
