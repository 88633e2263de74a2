import type { Findings } from "../../analysis/analyze";
import { count, grouped } from "../../common/wording";
import { GAP, section, table, text, wideChart, type Block } from "../plan/blocks";
import { dendrogramChart } from "../charts/dendrogram";
import { distanceUnits } from "../metric-words";
import { leafColumns, mergeColumns } from "../tables/tree";
import { treeTop } from "../charts/tree-top";

const MOST_LISTED_MERGES = 1_000;

const HEIGHTS = {
  ward: "the root of twice the rise in the sum of squares",
  average: "the mean distance between the rows of the two sides",
  complete: "the greatest distance between the rows of the two sides",
  single: "the least distance between the rows of the two sides",
  centroid: "the distance between the centres of the two sides",
};

export function treeSection(findings: Findings): Block[] {
  const { analysis } = findings;
  const chart = dendrogramChart(findings);
  if (!chart || !analysis.tree) return [];
  const { leaves, cutHeight } = treeTop(analysis, analysis.tree);
  const remarks = [
    explainHeight(findings),
    leaves.some(({ rows }) => rows > 1)
      ? 'A leaf may stand for several rows. The assignments give each row\'s under "Leaf".'
      : "",
    cutHeight === null && analysis.k > 1
      ? `No level line through these branches gives the ${analysis.k} clusters. They come from undoing the last ${count(analysis.k - 1, "merge")}.`
      : "",
  ];
  return section("The tree (dendrogram)", [
    ...remarks.map((line) => text(line, "muted")),
    ...wideChart(chart),
    GAP,
    table(leafColumns(analysis, leaves)),
  ]);
}

export function mergeSection(findings: Findings): Block[] {
  const { tree } = findings.analysis;
  if (!tree || tree.merges.length === 0) return [];
  const first = Math.max(tree.merges.length - MOST_LISTED_MERGES, 0);
  const limit = `Only the last ${grouped(MOST_LISTED_MERGES)} of ${count(tree.merges.length, "merge")} are listed.`;
  return section("Merges, in the order that they were made", [
    ...(first > 0 ? [text(limit, "muted")] : []),
    table(mergeColumns(findings, tree, first)),
  ]);
}

function explainHeight({ analysis: { model }, settings: { linkage } }: Findings): string {
  const units = distanceUnits(model);
  if (model.metric !== "sqeuclidean") return `Height: ${HEIGHTS[linkage]}, in ${units}.`;
  const height =
    linkage === "ward"
      ? "twice the rise in the sum of squares"
      : HEIGHTS[linkage].replace("distance", "squared distance");
  return `Height: ${height}, with the rows in ${units}.`;
}
