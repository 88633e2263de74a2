// The used columns, as the summary speaks of them.
import type { Analysis } from "../../analysis/analyze";
import { topicsOf } from "../../analysis/describe/names/topics";
import type { ProfileColumn } from "../../analysis/describe/profile";
import { shortLabels } from "../../common/short-labels";
import { shorten } from "../../common/wording";
import { ordersOf } from "../../table/ordered/order";

const LONGEST = { answer: 30, key: 150 };

/** A question that is too long goes by its telling words, as it does in the clusters' names. */
export function columnTitles(
  { model }: Analysis,
  shown: readonly ProfileColumn[],
  longest: number,
): string[] {
  const headings = model.columns.filter(({ source }) => !source).map(({ name }) => name);
  const topics = new Map(topicsOf(headings).map((topic, at) => [headings[at], topic]));
  const names = shown.map(({ name }) => name);
  return shortLabels(names, longest).map((label, at) => {
    const topic = topics.get(names[at]);
    return topic?.isSentence && names[at].length > longest ? topic.text : label;
  });
}

/** What the means of answers in words stand for, in one line. Empty if there are none. */
export function answerKey({ model }: Analysis, shown: readonly ProfileColumn[]): string {
  const columns = model.columns.filter(({ name }) => shown.some((one) => one.name === name));
  const scales = ordersOf(columns).map(({ steps }) =>
    [1, steps.length]
      .map((step) => `${step} (${shorten(steps[step - 1][0], LONGEST.answer)})`)
      .join(" to "),
  );
  if (scales.length === 0) return "";
  const key = `Answers count from ${scales.join(", or from ")}.`;
  return key.length <= LONGEST.key
    ? key
    : "Answers count as 1, 2, 3 and so on. The notes in the details give each scale.";
}
