import type { ParsedGrid } from "../values/parse-grid";
import { Holds } from "../values/parsed-column";

export type Statistic = "sum" | "mean" | "median" | "min" | "max" | "deviation" | "count";

/** A word alone proves nothing: it only lowers what the row's values have to show. */
const WORDS: Record<Statistic, string> = {
  sum: "(?:sub|grand|sous)?-?total(?:s|e|i|es|t)?|totaux|(?:sub)?totaal|sum|(?:zwischen|gesamt)?summe|(?:ins)?gesamt(?:ergebnis)?|ergebnis|somme|somma|summa|suma|soma|razem|celkem|yhteensä|toplam|i alt|итого|всего|合計|合计|总计|総計|小計|小计|합계",
  mean: "average|avg|mean|mittelwert|durchschnitt|moyenne|media|média|promedio|gemiddelde|среднее|平均",
  median: "median",
  min: "min|minimum",
  max: "max|maximum",
  deviation: "sd|std|st\\.? ?dev|std\\.? ?dev|standard deviation",
  count: "count|n",
};

const STATISTICS = Object.keys(WORDS) as Statistic[];
const wholeWord = (words: string): string => `(?:^|[^\\p{L}\\d])(?:${words})(?![\\p{L}\\d])`;
const PATTERNS = STATISTICS.map((statistic) => {
  // Only sums and means are named along with their group, as in "North total".
  const isOfGroup = statistic === "sum" || statistic === "mean";
  const words = WORDS[statistic];
  return new RegExp(isOfGroup ? wholeWord(words) : `^\\s*(?:${words})[.:\\s]*$`, "iu");
});
const ANY = new RegExp(PATTERNS.map(({ source }) => source).join("|"), "iu");
const LONGEST_LABEL = 60;

/** The rows whose text, in any of `columns`, names a statistic. */
export function labelledRows(
  { cells, parsed }: ParsedGrid,
  rows: readonly number[],
  columns: readonly number[],
): Map<number, Statistic> {
  const labelled = new Map<number, Statistic>();
  for (const column of columns) {
    const { holds } = parsed[column];
    if (!holds.includes(Holds.Text, rows[0])) continue;
    for (const row of rows) {
      if (holds[row] !== Holds.Text) continue;
      const text = String(cells[row][column]);
      if (text.length > LONGEST_LABEL || !ANY.test(text) || labelled.has(row)) continue;
      labelled.set(row, STATISTICS[PATTERNS.findIndex((pattern) => pattern.test(text))]);
    }
  }
  return labelled;
}
