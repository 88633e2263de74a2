import type { Analysis } from "../../analysis/analyze";
import { methodOf } from "../../analysis/options/options";
import type { Prediction } from "../../analysis/predict";
import { CLEAR_SILHOUETTE, FAIR_SILHOUETTE } from "../../analysis/quality/clarity";
import { NOTES } from "../../common/notes";
import { extent, sum } from "../../common/numbers";
import { count, grouped } from "../../common/wording";
import { formatFor, shownText } from "../style/number-formats";
import { balancesLoad } from "../tables/clusters";
import { rowNoun } from "./row-noun";

/**
 * After Kaufman and Rousseeuw's (1990) reading of the silhouette. Many columns lower it even for
 * groups that do not touch, so a small share of rows in between earns the same words.
 */
const CLARITY = [
  { from: CLEAR_SILHOUETTE, inBetween: 0.005, words: "that are clearly apart" },
  { from: FAIR_SILHOUETTE, inBetween: 0.04, words: "that are fairly well apart" },
  { from: 0.25, inBetween: 0.15, words: "that overlap at their edges" },
  { from: -Infinity, inBetween: 1, words: "that overlap a good deal" },
];

/** In fewer, the band between two clusters is thin and holds few rows even where they overlap. */
const MANY_COLUMNS = 4;

/** Beside a cluster that holds so much, the others are specks, however far off they lie. */
const GIANT_SHARE = 0.95;

/** Groups were looked for, and none were found. */
export function isDoubtful(analysis: Analysis): boolean {
  return (
    !methodOf(analysis.settings).onlyDivides &&
    analysis.notes.some(({ code }) => code === "no-structure")
  );
}

/** How clear the clusters are, for a reader who reads nothing else. */
export function verdict(analysis: Analysis): string {
  return verdictOnClusters(analysis) + aboutNoise(analysis);
}

function aboutNoise({ noiseRows, customers }: Pick<Analysis, "noiseRows" | "customers">): string {
  if (!noiseRows) return "";
  return ` ${count(noiseRows, `other ${rowNoun({ customers })}`)} ${noiseRows === 1 ? "is" : "are"} noise, in no cluster.`;
}

function verdictOnClusters(analysis: Analysis): string {
  const { k, sizes } = analysis;
  const empty = sizes.filter((size) => size === 0).length;
  const rows = count(sum(sizes), rowNoun(analysis));
  const clusters = `${count(k - empty, "cluster")}${empty > 0 ? ` (besides ${grouped(empty)} empty)` : ""}`;
  if (methodOf(analysis.settings).onlyDivides) {
    return `The ${rows} are divided into ${clusters}${division(analysis)}. These need not be natural groups.`;
  }
  if (isDoubtful(analysis)) {
    const why = analysis.doubt === "outweighed" ? " while one column outweighs the others" : "";
    return `No clear groups were found${why}. The ${rows} are cut into ${clusters}, at arbitrary borders.`;
  }
  const clarity = clarityOf(analysis);
  return clarity
    ? `The ${rows} fall into ${clusters} ${clarity.words}.`
    : `The result has ${rows} in ${clusters}.`;
}

function clarityOf(analysis: Analysis): (typeof CLARITY)[number] | undefined {
  const { silhouette } = analysis;
  const share = analysis.inBetween ?? shareInBetween(analysis);
  return CLARITY.find(
    ({ from, inBetween }) => silhouette !== null && (silhouette >= from || share <= inBetween),
  );
}

/** "good" only for groups that are apart, with no serious note and no speck beside a giant. */
export function standingOf(analysis: Analysis): "good" | "fair" | "poor" {
  if (isDoubtful(analysis) || cautionsOf(analysis).length > 0) return "poor";
  if (methodOf(analysis.settings).onlyDivides) return "fair";
  const from = clarityOf(analysis)?.from;
  if (from === -Infinity) return "poor";
  const isLopsided = extent(analysis.shares).highest >= GIANT_SHARE;
  return from !== undefined && from >= FAIR_SILHOUETTE && !isLopsided ? "good" : "fair";
}

/** Empty if there are none. */
export function cautions(analysis: Analysis): string {
  const all = cautionsOf(analysis);
  return all.length > 0 ? `${all.join(" ")} The notes in the details say more.` : "";
}

export function cautionsOf({ notes }: Analysis): string[] {
  const kinds = notes.map(({ code }) => NOTES[code]);
  return [...new Set(kinds.flatMap((kind) => (kind.severity === "serious" ? kind.caution : [])))];
}

function division(analysis: Analysis): string {
  const { map, balance, sizes } = analysis;
  if (map) return ` by a grid of ${map.across} by ${map.down} cells`;
  const totals = balance?.totals ?? sizes;
  const { lowest, highest } = extent(totals);
  const ends = [lowest, highest].map((total) => shownText(total, formatFor(totals)));
  const range = [...new Set(ends)].join(" to ");
  return balancesLoad(analysis)
    ? `, each with a load of ${range}`
    : ` of ${range} ${rowNoun(analysis)}${highest === 1 ? "" : "s"} each`;
}

/** With one row added, since a small table may have none by chance. */
function shareInBetween({ alsoNear, sizes, columns }: Analysis): number {
  if (columns.length < MANY_COLUMNS) return 1;
  return (alsoNear.filter((other) => other !== null).length + 1) / (sum(sizes) + 1);
}

export function predictionVerdict(
  { sizes, noiseRows, isFar, customers }: Prediction,
  modelName: string,
): string {
  const [rows, far] = [sum(sizes), isFar.filter(Boolean).length];
  const noun = rowNoun({ customers });
  const warning =
    far > 0 ? ` ${count(far, noun)} ${far === 1 ? "lies" : "lie"} far from all of them.` : "";
  return `${count(rows, noun)} ${rows === 1 ? "was" : "were"} assigned to the clusters of ${modelName}.${aboutNoise({ noiseRows, customers })}${warning}`;
}
