import type { RunResult } from "../../analysis/analyze";
import { explainHeight } from "../../analysis/methods/hierarchical";
import { count, grouped } from "../../common/wording";
import { dendrogramChart, withRowLabels } from "../charts/dendrogram";
import { treeTop } from "../charts/tree-top";
import { GAP, section, table, text, wideChart, type Block } from "../plan/blocks";
import { leafColumns, mergeColumns } from "../tables/tree";
import { distanceUnits } from "../text/metric-words";

const MOST_LISTED_MERGES = 1_000;

export function treeSection(result: RunResult): Block[] {
  const { analysis } = result;
  const chart = dendrogramChart(result);
  if (!chart || !analysis.tree) return [];
  const { leaves, cutHeight } = treeTop(analysis, analysis.tree);
  const isWhole = leaves.every(({ rows }) => rows === 1);
  const labels = leaves.map(({ firstRow }) => analysis.rowLabels[firstRow]);
  const remarks = [
    explainHeight(result.settings, distanceUnits(analysis.model)),
    isWhole
      ? `Each cluster has its colour${cutHeight === null ? "" : ", and the red line is the cut"}. The leaves are numbered from the top.`
      : 'A leaf may stand for several rows. The assignments give each row\'s under "Leaf".',
    cutHeight === null && analysis.k > 1
      ? `No level line through these branches gives the ${analysis.k} clusters. They come from undoing the last ${count(analysis.k - 1, "merge")}.`
      : "",
  ];
  return section("The tree (dendrogram)", [
    ...remarks.map((line) => text(line, "muted")),
    ...wideChart(isWhole ? withRowLabels(chart, labels) : chart),
    GAP,
    table(leafColumns(analysis, leaves)),
  ]);
}

export function mergeSection(result: RunResult): Block[] {
  const { tree } = result.analysis;
  if (!tree || tree.merges.length === 0) return [];
  const first = Math.max(tree.merges.length - MOST_LISTED_MERGES, 0);
  const limit = `Only the last ${grouped(MOST_LISTED_MERGES)} of ${count(tree.merges.length, "merge")} are listed.`;
  return section("Merges, in the order that they were made", [
    ...(first > 0 ? [text(limit, "muted")] : []),
    table(mergeColumns(result, tree, first)),
  ]);
}
