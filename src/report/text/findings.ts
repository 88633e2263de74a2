// What the clusters show, in words and the user's own units.
import type { Analysis } from "../../analysis/analyze";
import { shorten } from "../../common/wording";
import { evenFormat, shownText, WHOLE_PERCENT } from "../style/number-formats";
import { SHADED_FROM } from "../style/palette";
import { meanFormat } from "../tables/profile";
import { columnTitles } from "./column-titles";
import { outcomeTitle } from "./outcome-title";
import { rowNoun } from "./row-noun";

const APART = { columns: 4, longestColumn: 26 };

/** A sentence must fit one line of the sheet. */
const LONGEST_NAME = 48;

/** A sentence on the cluster with most of the value, and one on that with the highest outcome. */
export function findings(analysis: Analysis): string[] {
  return analysis.k > 1 ? [aboutValue(analysis), aboutOutcome(analysis)].filter(Boolean) : [];
}

function numberAndName(names: readonly string[], label: number): string {
  return `${label + 1} (${shorten(names[label], LONGEST_NAME)})`;
}

function aboutValue({
  value,
  valueShares,
  shares,
  weightTotals,
  customers,
  names,
}: Analysis): string {
  if (!value || !valueShares) return "";
  const top = highestAt(valueShares);
  const [size, worth] = [shares[top], valueShares[top]].map((share) =>
    shownText(share, WHOLE_PERCENT),
  );
  return `Cluster ${numberAndName(names, top)} has ${size} of the ${weightTotals ? "weight" : `${rowNoun({ customers })}s`} and ${worth} of ${value.column}.`;
}

function aboutOutcome({ outcome, names }: Analysis): string {
  if (!outcome || outcome.overall === null) return "";
  const { means, overall, numberFormat } = outcome;
  const top = highestAt(means);
  const [own, all] = [means[top], overall].map((mean) =>
    shownText(mean, evenFormat(means, 1, numberFormat)),
  );
  return own === all
    ? ""
    : `${outcomeTitle(outcome)} is highest in cluster ${numberAndName(names, top)}: ${own}, against ${all} overall.`;
}

function highestAt(values: readonly (number | null)[]): number {
  const known = values.map((value) => value ?? -Infinity);
  return known.indexOf(Math.max(...known));
}

/** A cluster's mean in a column, and how far it is from that of all rows. */
export interface MarkedMean {
  column: string;
  title: string;
  own: number | null;
  overall: number | null;
  numberFormat: string;
  /** In standard deviations. */
  departure: number;
}

/** For each cluster, one for each column that was used. */
export function meansByCluster(analysis: Analysis): MarkedMean[][] {
  const { profile, sizes } = analysis;
  const used = profile.filter(({ isUsed }) => isUsed);
  const titles = columnTitles(analysis, used, APART.longestColumn);
  const formats = used.map((column) => meanFormat(column, 1));
  return sizes.map((_, label) =>
    used.map((column, j) => ({
      column: column.name,
      title: titles[j],
      own: column.means[label],
      overall: column.overall,
      numberFormat: formats[j],
      departure: column.departures[label] ?? 0,
    })),
  );
}

export function isMarked({ departure }: MarkedMean): boolean {
  return Math.abs(departure) >= SHADED_FROM[0];
}

/** For each cluster, from the most marked. */
function markedMeans(analysis: Analysis): MarkedMean[][] {
  return meansByCluster(analysis).map((means) =>
    means
      .filter(isMarked)
      .sort((a, b) => Math.abs(b.departure) - Math.abs(a.departure))
      .slice(0, APART.columns),
  );
}

export const NOTHING_MARKED = "Close to the average in every column";

/** For each cluster, as many of its most marked means as fit the width: "Spend 612 vs 304; Age 31 vs 45". */
export function whatSetsApart(analysis: Analysis, width: number): (string | null)[] {
  const marked = markedMeans(analysis);
  // "Q5 1.9" would read as two numbers.
  const joint = marked.flat().some(({ title }) => /\d\S?$/.test(title)) ? ": " : " ";
  return marked.map((means, label) => {
    if (analysis.sizes[label] === 0) return null;
    const phrases = means.map(
      ({ title, own, overall, numberFormat }) =>
        `${title}${joint}${shownText(own, numberFormat)} vs ${shownText(overall, numberFormat)}`,
    );
    while (phrases.length > 1 && phrases.join("; ").length > width) phrases.pop();
    return phrases.join("; ") || NOTHING_MARKED;
  });
}
