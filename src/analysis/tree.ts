import { leafOrder, type Merge } from "../engine/trees/tree";
import type { Points } from "../engine/data/points";

export interface Tree {
  /** In `merges`, a number below this is a row from 0, and this + i is what the i-th merge made. */
  rows: number;
  merges: Merge[];
  /** The rows as a dendrogram has them. Those that took no part are not there. */
  order: number[];
}

/** With the table's rows as leaves. */
export function treeOf(merges: Merge[], { pointOf, weighted }: Points): Tree {
  const rowOf = new Int32Array(pointOf.length);
  pointOf.forEach((point, row) => (rowOf[point] = row));
  const tree = { rows: weighted.length, merges, order: leafOrder(merges) };
  return withLeaves(
    tree,
    weighted.map((point) => rowOf[point]),
    pointOf.length,
  );
}

/** The same tree, with its leaves at these places among so many rows. */
export function withLeaves(tree: Tree, places: ArrayLike<number>, rows: number): Tree {
  const renamed = (node: number): number =>
    node < tree.rows ? places[node] : node - tree.rows + rows;
  return {
    rows,
    merges: tree.merges.map((merge) => ({
      ...merge,
      left: renamed(merge.left),
      right: renamed(merge.right),
    })),
    order: tree.order.map(renamed),
  };
}
