import { cellAt } from "../cell-store";
import { Holds } from "../values/parsed-column";
import { textsIn, type Body } from "./body";

export type Statistic = "sum" | "mean" | "median" | "min" | "max" | "deviation" | "count";

/** Text that suggests a total. It proves nothing: it only lowers what the values have to show. */
export interface Label {
  text: string;
  statistic: Statistic;
  /** "Total" is bare, "North total" and "Total Wines" are phrases, and "Overall" is the whole. */
  form: "bare" | "phrase" | "whole";
  /** How many rows hold the same text. */
  copies: number;
  /** No other text comes before it in its row. */
  namesRow: boolean;
}

export type Labels = ReadonlyMap<number, Label>;

const WORDS: Record<Statistic, string> = {
  sum: "(?:sub|grand|sous)?[- ]?total(?:s|e|i|es|t| général| general)?|totaux|(?:sub)?totaal|sum|(?:zwischen|gesamt)?summe|(?:ins)?gesamt(?:ergebnis)?|ergebnis|somme|somma|summa|suma|soma|razem|łącznie|celkem|yhteensä|toplam|i alt|итого|всего|合計|合计|总计|総計|小計|小计|합계",
  mean: "average|avg|mean|mittelwert|durchschnitt|moyenne|media|média|promedio|gemiddelde|среднее|平均",
  median: "median",
  min: "min|minimum",
  max: "max|maximum",
  deviation: "sd|std|st\\.? ?dev|std\\.? ?dev|standard deviation",
  count: "count|n",
};
const ALL = "all|overall|whole|entire|alle|tous|toutes|ensemble|todos|todas|tutti|tutte|все";
const WHOLE = `(?:${ALL})(?: .+)?|national|nationwide|nacional|nazionale|world|worldwide|global|everyone|combined|全体|全国|总体|전체`;

const alone = (words: string): string => `^[\\s(]*(?:${words})[\\s.:)*]*$`;
const within = (words: string): string => `(?:^|[^\\p{L}\\d])(?:${words})(?![\\p{L}\\d])`;
const pattern = (statistic: Statistic, form: Label["form"], source: string) =>
  ({ statistic, form, regex: new RegExp(source, "iu") }) as const;
const PATTERNS = [
  ...(Object.keys(WORDS) as Statistic[]).map((one) => pattern(one, "bare", alone(WORDS[one]))),
  // Only sums and means are named along with their group, as in "North total".
  pattern("sum", "phrase", within(WORDS.sum)),
  pattern("mean", "phrase", within(WORDS.mean)),
  pattern("sum", "whole", alone(WHOLE)),
];
const ANY = new RegExp(
  `${alone([...Object.values(WORDS), WHOLE].join("|"))}|${within(`${WORDS.sum}|${WORDS.mean}`)}`,
  "iu",
);
const LONGEST_LABEL = 80;

/** The rows whose text names a statistic. Of several such texts in a row, the rarest counts. */
export function labelsOf(body: Body, rows: readonly number[]): Labels {
  const labels = new Map<number, Label>();
  for (const column of body.columns) {
    for (const [row, label] of labelsIn(body, rows, column)) {
      if (label.copies < (labels.get(row)?.copies ?? Infinity)) labels.set(row, label);
    }
  }
  return labels;
}

/** Without the words that stand on most rows, such as "Population, total". */
function labelsIn(body: Body, rows: readonly number[], column: number): [number, Label][] {
  const { grid, columns } = body;
  const { holds } = grid.parsed[column];
  if (!holds.includes(Holds.Text, rows[0])) return [];
  const before = columns.filter((other) => other < column);
  const byText = new Map<string, Label>();
  const found: [number, Label][] = [];
  for (const row of rows) {
    if (holds[row] !== Holds.Text) continue;
    const text = String(cellAt(grid.cells, row, column));
    let label = byText.size > 0 ? byText.get(text) : undefined;
    if (!label) {
      if (text.length > LONGEST_LABEL || !ANY.test(text)) continue;
      const { statistic, form } = PATTERNS.find(({ regex }) => regex.test(text))!;
      const namesRow = textsIn(grid, row, before).length === 0;
      byText.set(text, (label = { text, statistic, form, copies: 0, namesRow }));
    }
    label.copies++;
    found.push([row, label]);
  }

  // A short report may close with more totals than it has rows, so those are not counted.
  let closing = 0;
  while (closing < found.length && found.at(-1 - closing)?.[0] === rows.at(-1 - closing)) closing++;
  const isCommon = closing === rows.length || 2 * (found.length - closing) > rows.length - closing;
  return found.filter(
    ([, { form, copies }]) => 2 * copies <= rows.length && (form === "bare" || !isCommon),
  );
}
