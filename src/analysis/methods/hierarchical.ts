import { Refusal, say } from "../../common/message";
import { reporting } from "../../common/progress";
import { count, grouped } from "../../common/wording";
import type { Points } from "../../engine/data/points";
import { distanceOf } from "../../engine/geometry/metric";
import { cutTree, leafOrder, mergesFrom, type Merge } from "../../engine/trees/tree";
import type { Choice, OptionTable } from "../options/option";
import { choice } from "../options/value-types";
import type { Method, MethodSettings, Searches } from "./method";

export interface Tree {
  /** In `merges`, a number below this is a row from 0, and this + i is what the i-th merge made. */
  rows: number;
  merges: Merge[];
  /** The rows as a dendrogram has them. Those that took no part are not there. */
  order: number[];
}

interface Linkage extends Choice {
  links: keyof Searches & `${string}Links`;
  /** The time grows with the square of the rows; for three of them the memory does too, to 400 MB. */
  mostRows: number;
  height: string;
  judgedBy?: "contact";
}

const LINKAGES = {
  ward: {
    label: "Ward",
    formerLabel: "Least added spread",
    help: "Least added spread: makes compact groups of similar size.",
    links: "wardLinks",
    mostRows: 100_000,
    height: "the root of twice the rise in the sum of squares",
  },
  average: {
    label: "Average",
    formerLabel: "Average distance",
    help: "Joins groups whose rows are close on average.",
    links: "averageLinks",
    mostRows: 10_000,
    height: "the mean distance between the rows of the two sides",
  },
  complete: {
    label: "Complete",
    formerLabel: "Farthest rows",
    help: "Goes by the farthest rows: all the rows of a group must be close.",
    links: "completeLinks",
    mostRows: 10_000,
    height: "the greatest distance between the rows of the two sides",
  },
  single: {
    label: "Single",
    formerLabel: "Nearest rows",
    help: "Goes by the nearest rows: follows chains, and leaves outliers alone.",
    links: "singleLinks",
    mostRows: 50_000,
    height: "the least distance between the rows of the two sides",
    judgedBy: "contact",
  },
  centroid: {
    label: "Centroid",
    formerLabel: "Between centres",
    help: "Joins groups whose centres are close.",
    links: "centroidLinks",
    mostRows: 10_000,
    height: "the distance between the centres of the two sides",
  },
} satisfies Record<string, Linkage>;

const OPTIONS = {
  linkage: {
    label: "Linkage",
    help: "How hierarchical measures between clusters. The default is average where ward cannot be used.",
    type: choice(LINKAGES),
    default: "ward",
    group: "method",
    isDecisive: true,
  },
} satisfies OptionTable;

type TreeSettings = MethodSettings<typeof OPTIONS>;

/** Comparing values of k cuts one tree again and again. */
const grownTrees = new WeakMap<Points, Merge[]>();

export const HIERARCHICAL: Method<typeof OPTIONS, { tree: Tree }> = {
  label: "Hierarchical",
  formerLabel: "Family tree",
  help: "A family tree: joins the closest rows step by step, and draws the tree.",
  words: {
    name: "agglomerative hierarchical clustering",
    how: ({ linkage }, { k }) =>
      `The tree was grown by ${linkage === "ward" ? "Ward's" : linkage} linkage, and cut into ${count(k, "cluster")}.`,
    newRowCaveat: "The model's clusters were cut from a tree",
  },
  options: OPTIONS,
  uses: [],
  defaults: (settings) => ({ linkage: hasSquares(settings) ? "ward" : "average" }),
  clashWith({ isEuclidean }, { linkage }) {
    const reason = "Ward's linkage measures sums of squares";
    const remedy = say`Set {metric to euclidean}, or {linkage to average}`;
    return linkage === "ward" && !isEuclidean && ["linkage", "metric", reason, remedy];
  },
  needsWholeRows: ({ linkage }) => linkage === "ward" && "linkage",
  requireRows,
  judgedBy: ({ linkage }) => (LINKAGES[linkage] as Linkage).judgedBy,
  k: "given",
  work: ({ rows, pair, trial }, _, { linkage }) =>
    rows * rows * (linkage === "ward" ? 1.5 * trial.classic : 0.7 * (pair + 10)),
  fitsOnce: true,
  *findLabels({ points, k, settings: { linkage } }, rows, parts) {
    let merges = grownTrees.get(points);
    if (!merges) {
      const links = yield* reporting(parts[LINKAGES[linkage].links](rows));
      if (linkage === "ward" && rows.distance.isSquared)
        for (const link of links) link.height **= 2;
      grownTrees.set(points, (merges = mergesFrom(links)));
    }
    return {
      labels: cutTree(merges, k),
      conclude: () => ({ extras: { tree: treeOf(merges, points) } }),
    };
  },
  partsEqualRows: true,
};

/** What the height of a merge is, with the rows in these units. */
export function explainHeight({ linkage, metric }: TreeSettings, units: string): string {
  const { height } = LINKAGES[linkage];
  if (!distanceOf(metric).isSquared) return `Height: ${height}, in ${units}.`;
  const squared = height.replace("the root of ", "").replace("distance", "squared distance");
  return `Height: ${squared}, with the rows in ${units}.`;
}

function hasSquares({ metric, missing }: TreeSettings): boolean {
  return Boolean(distanceOf(metric).isEuclidean) && missing !== "partial";
}

function requireRows(rows: number, settings: TreeSettings): void {
  const { mostRows } = LINKAGES[settings.linkage];
  if (rows <= mostRows) return;
  const roomiest = hasSquares(settings) ? "ward" : "single";
  const roomier = rows <= LINKAGES[roomiest].mostRows ? say`set {linkage to ${roomiest}}, ` : "";
  throw new Refusal(
    say`{linkage is ${settings.linkage}}, which takes up to ${count(mostRows, "row")}, but there are
    ${grouped(rows)}. Choose fewer rows, ${roomier}or set {method to kmeans} or {method:bisecting}.`,
  );
}

/** With the table's rows as leaves. */
function treeOf(merges: Merge[], { pointOf, weighted }: Points): Tree {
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
