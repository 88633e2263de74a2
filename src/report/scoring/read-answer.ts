// What `readOrdered` does to a cell, as expressions in a dialect.
import type { Model } from "../../analysis/model/model";
import { added, type Dialect, type Expression } from "../../common/dialect";
import { nameKey } from "../../table/names";
import { codeTest } from "../../table/ordered/answers";
import type { Order } from "../../table/ordered/order";
import { MISSING_SIGNS } from "./inputs";

/** The commonest that `isNoAnswer` knows. An order lists those that its own rows had. */
const NO_ANSWERS = [
  ...["don't know", "don’t know", "do not know", "i don't know", "not sure", "unsure", "none"],
  ...["no opinion", "no answer", "not applicable", "prefer not to say", "prefer not to answer"],
  ...["refused", "unfamiliar (n/a)"],
];

export interface ReadAnswer {
  /** Its step; nothing if it has none. */
  value: Expression;
  /** That the text stands for no answer, as opposed to one that the order lacks. */
  isGap: Expression;
}

/** `number` is what the input holds if it is no word at all. It is worked out only then. */
export function readAnswer(
  { reading }: Model,
  { order, name }: { order: Order; name: string },
  {
    text,
    number,
    missingWords,
  }: { text: Expression; number: Expression; missingWords: Expression[] },
  dialect: Dialect,
): ReadAnswer {
  const { when, isAmong, nothing } = dialect;
  const isCode = codeTest(reading.missingCodes);
  const steps = order.steps.map((step) => step.filter((word) => !isCode(word)));
  const words = dialect.texts(name, steps.flat());
  const gaps = dialect.texts(`${name}_gap`, [
    ...new Set([...order.gaps.map(nameKey), ...NO_ANSWERS]),
  ]);

  const unplaced = [...words];
  const terms = steps.flatMap(({ length }, at) =>
    length > 0 ? when(isAmong(text, unplaced.splice(0, length)), `${at + 1}`, "0") : [],
  );
  const isGap = dialect.any([
    dialect.holdsOnly(text, MISSING_SIGNS),
    isAmong(text, missingWords),
    isAmong(text, gaps),
  ]);
  const otherwise = when(isGap, nothing, number);
  return {
    value: words.length > 0 ? when(isAmong(text, words), added(terms), otherwise) : otherwise,
    isGap,
  };
}
