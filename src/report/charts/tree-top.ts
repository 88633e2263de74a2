// The top of a tree, which is as much of it as a chart can show.
import type { Analysis } from "../../analysis/analyze";
import type { Tree } from "../../analysis/methods/hierarchical";

export interface Branch {
  /** Along the leaves, of which the first is at 1. */
  at: number;
  /** 0 for a leaf, though it may stand for many rows. */
  height: number;
  rows: number;
  /** From 1; null above the cut. */
  cluster: number | null;
  /** The first of its rows in the tree's order, from 0. */
  firstRow: number;
  sides?: [Branch, Branch];
}

export interface TreeTop {
  root: Branch;
  /** From the left. */
  leaves: Branch[];
  /** Null where no level line through the branches that are shown gives the clusters. */
  cutHeight: number | null;
}

const LEAVES = { usual: 30, perCluster: 2, most: 60 };

export function treeTop({ k, clusters }: Analysis, tree: Tree): TreeTop {
  const { rows, merges } = tree;
  const mostLeaves = Math.min(Math.max(LEAVES.usual, LEAVES.perCluster * k), LEAVES.most);
  const firstShown = Math.max(merges.length - (mostLeaves - 1), 0);
  const firstUndone = merges.length - (k - 1);
  const leaves: Branch[] = [];

  const branchAt = (node: number): Branch => {
    const step = node - rows;
    const firstRow = firstRowOf(tree, node);
    const common = {
      rows: step < 0 ? 1 : merges[step].size,
      cluster: step >= firstUndone ? null : clusters[firstRow],
      firstRow,
    };
    if (step < firstShown) {
      leaves.push({ ...common, at: leaves.length + 1, height: 0 });
      return leaves[leaves.length - 1];
    }
    const { left, right, height } = merges[step];
    const sides: [Branch, Branch] = [branchAt(left), branchAt(right)];
    return { ...common, at: (sides[0].at + sides[1].at) / 2, height, sides };
  };
  const root = branchAt(merges.length > 0 ? rows + merges.length - 1 : tree.order[0]);
  const isCutShown = k > 1 && firstUndone >= firstShown;
  return { root, leaves, cutHeight: isCutShown ? levelBefore(tree, firstUndone) : null };
}

function firstRowOf({ rows, merges }: Tree, node: number): number {
  let first = node;
  while (first >= rows) first = merges[first - rows].left;
  return first;
}

/** Under the centroid linkage a later merge may be the lower one, and then there is none. */
function levelBefore({ merges }: Tree, step: number): number | null {
  const heights = merges.map(({ height }) => height);
  const below = heights.slice(0, step).reduce((a, b) => Math.max(a, b), 0);
  const above = heights.slice(step).reduce((a, b) => Math.min(a, b));
  return below <= above ? (below + above) / 2 : null;
}
