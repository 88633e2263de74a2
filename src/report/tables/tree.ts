import type { Analysis, RunResult } from "../../analysis/analyze";
import type { Tree } from "../../analysis/methods/hierarchical";
import { count, shortenInMiddle } from "../../common/wording";
import type { Merge } from "../../engine/trees/tree";
import type { Cell } from "../../table/cells";
import { treeTop, type Branch } from "../charts/tree-top";
import type { ReportColumn } from "../plan/blocks";
import { WHOLE } from "../style/number-formats";
import { centred, clusterColumn, countingTo, figures, measures, texts, WRAPS } from "./columns";

/** So that the next column does not cut a label off. */
const LONGEST_LABEL = 34;

export function leafColumns({ k, rowLabels }: Analysis, leaves: readonly Branch[]): ReportColumn[] {
  const contents = leaves.map(({ firstRow, rows }) =>
    rows > 1 ? `${rowLabels[firstRow]} and ${count(rows - 1, "other")}` : rowLabels[firstRow],
  );
  const each = (field: "at" | "cluster" | "rows"): Cell[] => leaves.map((leaf) => leaf[field]);
  return [
    centred("Leaf", each("at")),
    clusterColumn("Cluster", k, each("cluster")),
    centred("Rows", each("rows"), WHOLE),
    texts("Holds", contents, "spans"),
  ];
}

/** From the merge at `first`, which counts from 0. */
export function mergeColumns(
  { analysis, labelsRepeat }: RunResult,
  tree: Tree,
  first: number,
): ReportColumn[] {
  const { k, rowLabels, rowNumbers } = analysis;
  const merges = tree.merges.slice(first);
  const nameOf = (node: number): string => {
    if (node >= tree.rows) return `Merge ${node - tree.rows + 1}`;
    const label = shortenInMiddle(rowLabels[node], LONGEST_LABEL);
    return labelsRepeat ? `${label} (row ${rowNumbers[node]})` : label;
  };
  const each = (field: keyof Merge): number[] => merges.map((merge) => merge[field]);
  const remaining = countingTo(merges.length).reverse();
  const cuts = remaining.map((left) => (left < k ? "undone" : null));
  return [
    centred("Merge", countingTo(tree.merges.length).slice(first), "0"),
    texts("Joins", each("left").map(nameOf), "spans"),
    texts("With", each("right").map(nameOf), "spans"),
    measures("Height", each("height")),
    figures("Rows", each("size"), WHOLE),
    figures("Clusters left", remaining, WHOLE, WRAPS),
    centred("Cut", cuts),
  ];
}

/** For each data row, its leaf in the chart; null if it is not in the tree. */
export function rowLeaves(analysis: Analysis, tree: Tree): (number | null)[] {
  const leafOf = new Array<number | null>(tree.rows).fill(null);
  let next = 0;
  for (const { at, rows } of treeTop(analysis, tree).leaves) {
    for (const row of tree.order.slice(next, next + rows)) leafOf[row] = at;
    next += rows;
  }
  return leafOf;
}
