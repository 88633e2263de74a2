import type { Analysis, Findings } from "../../analysis/analyze";
import type { Tree } from "../../analysis/tree";
import { count, shortenInMiddle } from "../../common/wording";
import type { Column } from "../plan/blocks";
import { formatFor, WHOLE } from "../style/number-formats";
import { treeTop, type Branch } from "../charts/tree-top";
import { clusterColumn } from "./cluster-column";

/** So that the next column does not cut a label off. */
const LONGEST_LABEL = 34;

export function leafColumns({ k, rowLabels }: Analysis, leaves: readonly Branch[]): Column[] {
  const contents = leaves.map(({ firstRow, rows }) =>
    rows > 1 ? `${rowLabels[firstRow]} and ${count(rows - 1, "other")}` : rowLabels[firstRow],
  );
  return [
    { heading: "Leaf", values: leaves.map(({ at }) => at), align: "center" },
    clusterColumn(
      leaves.map(({ cluster }) => cluster),
      k,
    ),
    {
      heading: "Rows",
      values: leaves.map(({ rows }) => rows),
      align: "center",
      numberFormat: WHOLE,
    },
    { heading: "Holds", values: contents, align: "left", fit: "spans" },
  ];
}

/** From the merge at `first`, which counts from 0. */
export function mergeColumns(
  { analysis, labelsRepeat }: Findings,
  tree: Tree,
  first: number,
): Column[] {
  const { k, rowLabels, rowNumbers } = analysis;
  const merges = tree.merges.slice(first);
  const nameOf = (node: number): string => {
    if (node >= tree.rows) return `Merge ${node - tree.rows + 1}`;
    const label = shortenInMiddle(rowLabels[node], LONGEST_LABEL);
    return labelsRepeat ? `${label} (row ${rowNumbers[node]})` : label;
  };
  const heights = merges.map(({ height }) => height);
  const remaining = merges.map((_, at) => merges.length - at);
  return [
    {
      heading: "Merge",
      values: merges.map((_, at) => first + at + 1),
      align: "center",
      numberFormat: "0",
    },
    {
      heading: "Joins",
      values: merges.map(({ left }) => nameOf(left)),
      align: "left",
      fit: "spans",
    },
    {
      heading: "With",
      values: merges.map(({ right }) => nameOf(right)),
      align: "left",
      fit: "spans",
    },
    { heading: "Height", values: heights, align: "right", numberFormat: formatFor(heights) },
    {
      heading: "Rows",
      values: merges.map(({ size }) => size),
      align: "right",
      numberFormat: WHOLE,
    },
    {
      heading: "Clusters left",
      values: remaining,
      align: "right",
      numberFormat: WHOLE,
      fit: "wraps",
    },
    {
      heading: "Cut",
      values: remaining.map((left) => (left < k ? "undone" : null)),
      align: "center",
    },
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
