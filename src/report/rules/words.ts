// The simple rules as a reader is told them.
import { yesOrNo } from "../../analysis/describe/names/phrases";
import type { RuleColumn } from "../../analysis/describe/rules/rule-columns";
import type { Condition } from "../../analysis/describe/rules/rules";
import { capitalised, quote, series } from "../../common/wording";
import { textReader } from "../../table/values/cell-value";

export type ColumnFinder = (name: string) => RuleColumn;

export function finderOf(columns: readonly RuleColumn[]): ColumnFinder {
  return (name) => columns[columns.findIndex((column) => column.name === name)];
}

/** Such as "Meat up to 62 and no Teenager". */
export function ruleWords(conditions: readonly Condition[], columnOf: ColumnFinder): string {
  const parts = conditions.map((condition) => {
    const words = conditionWords(condition, columnOf(condition.column));
    if (!condition.orBlank) return words;
    return condition.oneOf?.length === 0 ? `${words} blank` : `${words} (or blank)`;
  });
  return capitalised(parts.join(" and ")) || "Any row";
}

/** With every digit, since a rounded threshold would be another rule. */
export function valueWords(value: number | string, { subject, numberFormat }: RuleColumn): string {
  if (typeof value === "string") return quote(value);
  if (subject.time) return textReader(numberFormat)(value);
  const isShare = numberFormat.includes("%") && subject.holds === "measure";
  const digits = (isShare ? 100 * value : value).toLocaleString("en-US", {
    maximumSignificantDigits: 15,
    // Smaller numbers may be years.
    useGrouping: Math.abs(value) >= 10_000,
  });
  return isShare ? `${digits}%` : digits;
}

function conditionWords({ above, atMost, oneOf }: Condition, column: RuleColumn): string {
  const { subject, answers = [] } = column;
  const { text, unit, source, holds, time } = subject;
  if (oneOf) {
    const others = answers.filter((answer) => !oneOf.includes(answer));
    return others.length + 1 < oneOf.length
      ? `${text} is not ${series(others.map(quote), "or")}`
      : `${text} is ${series(oneOf.map(quote), "or")}`.trim();
  }
  const what = source ? `${quote(source.level)} in ${text}` : text;
  const isYesOrNo = source ? column.numberFormat.includes("%") : holds === "flag";
  if (isYesOrNo || (holds === "count" && atMost === 0))
    return yesOrNo({ ...subject, text: what }, above !== undefined);
  const bounds = [
    above !== undefined && `${time === "date" ? "after" : "above"} ${valueWords(above, column)}`,
    atMost !== undefined && `up to ${valueWords(atMost, column)}`,
  ];
  return [what, bounds.filter(Boolean).join(", "), unit].filter(Boolean).join(" ");
}
