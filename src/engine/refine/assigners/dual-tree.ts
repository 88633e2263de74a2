import { rowOf, type Matrix } from "../../../common/matrix";
import { NearestTwo } from "../../assignment";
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
  const [labels, nearest] = [new Int32Array(data.rows), new NearestTwo()];

  return (centres) => {
    const clearances = bounds.clearances(centres);

    const scan = ({ rows }: KdNode, { boxes, others }: Rivals): void => {
      for (const row of rows) {
        if (!ofRows.holdsForRow(row, clearances)) {
          nearest.clear();
          for (const box of boxes) {
            for (const label of box.rows) nearest.offer(label, bounds.cost(row, label));
          }
          ofRows.setFrom(row, nearest, others);
        }
        labels[row] = ofRows.owners[row];
      }
    };
    const visit = (node: KdNode, inherited: Rivals): void => {
      if (ofBoxes.holds(node.id, clearances)) return giveAll(node, ofBoxes.owners[node.id], labels);
      const { upper, ...rivals } = narrowed(bounds, centres, node, inherited);
      const [{ rows: first }] = rivals.boxes;
      if (rivals.boxes.length === 1 && first.length === 1) {
        ofBoxes.set(node.id, first[0], upper, rivals.others);
        giveAll(node, first[0], labels);
      } else if (node.children.length === 0) scan(node, rivals);
      else for (const child of node.children) visit(child, rivals);
    };
    visit(root, { boxes: [kdTree(centres, 1).root], others: Infinity });
    return labels;
  };
}

/** Drops the boxes that lie beyond some centre for all of the rows, and opens the larger ones. */
function narrowed(
  bounds: DistanceBounds,
  centres: Matrix,
  node: KdNode,
  { boxes, others }: Rivals,
): Rivals & { upper: number } {
  const opens = ({ children, width }: KdNode): boolean =>
    children.length > 0 && (node.children.length === 0 || width >= node.width / 2);
  let upper = Infinity;
  for (let open = boxes; ; open = open.flatMap((box) => (opens(box) ? box.children : box))) {
    for (const { rows } of open) {
      upper = Math.min(upper, bounds.atMost(greatestCost(node, rowOf(centres, rows[0]))));
    }
    bounds.count += 2 * open.length;
    open = open.filter((box) => {
      const least = bounds.atLeast(leastCost(node, box));
      if (least > upper) others = Math.min(others, least);
      return least <= upper;
    });
    if (!open.some(opens)) return { boxes: open, others, upper };
  }
}
