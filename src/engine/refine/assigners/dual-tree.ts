import { rowOf } from "../../../common/matrix";
import type { Assigner } from "../lloyd";
import { NearestBounds, type DistanceBounds } from "./distance-bounds";
import { giveAll, greatestCost, kdTree, leastCost, rowTreeOf, type KdNode } from "./kd-tree";

/** The boxes of centres that may hold the nearest one, and how far the others are at least. */
interface Rivals {
  boxes: KdNode[];
  others: number;
}

/**
 * Walks a tree of the rows and one of the centres together, and keeps bounds between iterations
 * (Curtin, 2017). It does best with few columns and very many clusters.
 */
export function dualTree(bounds: DistanceBounds): Assigner {
  const { data } = bounds;
  const { root, size } = rowTreeOf(data);
  const [ofBoxes, ofRows] = [new NearestBounds(size, bounds), new NearestBounds(data.rows, bounds)];
  const labels = new Int32Array(data.rows);
  const list = bounds.ruler.rows;

  return (centres) => {
    const clearances = bounds.clearances(centres);
    const points = Array.from({ length: centres.rows }, (_, label) => rowOf(centres, label));

    const scan = ({ rows }: KdNode, { boxes, others }: Rivals): void => {
      for (let at = 0; at < rows.length;) {
        let listed = 0;
        for (; at < rows.length && listed < list.length; at++) {
          list[listed] = rows[at];
          listed += ofRows.doubtAt(rows[at], clearances);
        }
        if (listed > 0) ofRows.findNearest(listed, labelsIn(boxes), others);
      }
      for (let at = 0; at < rows.length; at++) labels[rows[at]] = ofRows.owners[rows[at]];
    };
    const visit = (node: KdNode, inherited: Rivals): void => {
      if (!ofBoxes.doubtAt(node.id, clearances))
        return giveAll(node, ofBoxes.owners[node.id], labels);
      const rivals = narrowed(bounds, points, node, inherited);
      const first = rivals.boxes[0].rows;
      if (rivals.boxes.length === 1 && first.length === 1) {
        ofBoxes.set(node.id, first[0], rivals.upper, rivals.others);
        giveAll(node, first[0], labels);
      } else if (node.children.length === 0) scan(node, rivals);
      else for (const child of node.children) visit(child, rivals);
    };
    visit(root, { boxes: [kdTree(centres, 1).root], others: Infinity });
    return labels;
  };
}

/** Rising. They are few, so each is slid into its place. */
function labelsIn(boxes: KdNode[]): number[] {
  const labels: number[] = [];
  for (const { rows } of boxes) {
    for (let at = 0; at < rows.length; at++) {
      let place = labels.length;
      for (; place > 0 && labels[place - 1] > rows[at]; place--) labels[place] = labels[place - 1];
      labels[place] = rows[at];
    }
  }
  return labels;
}

/** Drops the boxes that lie beyond some centre for all of the rows, and opens the larger ones. */
function narrowed(
  bounds: DistanceBounds,
  points: Float64Array[],
  node: KdNode,
  { boxes, others }: Rivals,
): Rivals & { upper: number } {
  const opensFrom = node.children.length === 0 ? 0 : node.width / 2;
  let upperCost = Infinity;
  for (let open = boxes; ;) {
    for (const { rows } of open)
      upperCost = Math.min(upperCost, greatestCost(node, points[rows[0]]));
    bounds.count += 2 * open.length;
    const upper = bounds.atMost(upperCost);
    const kept: KdNode[] = [];
    let hasOpened = false;
    for (const box of open) {
      const least = bounds.atLeast(leastCost(node, box));
      if (least > upper) others = Math.min(others, least);
      else if (box.children.length === 0 || box.width < opensFrom) kept.push(box);
      else {
        kept.push(box.children[0], box.children[1]);
        hasOpened = true;
      }
    }
    if (!hasOpened) return { boxes: kept, others, upper };
    open = kept;
  }
}
