import { rowOf } from "../../../common/matrix";
import { NearestTwo } from "../../assignment";
import type { Assigner } from "../lloyd";
import { roundedUp, type DistanceBounds } from "./distance-bounds";
import {
  boxAt,
  giveAll,
  greatestCost,
  leastCost,
  rowTreeOf,
  type Box,
  type KdNode,
} from "./kd-tree";

/**
 * Passes the centres down a tree of boxes, and strikes out those that are nearest to no point of a
 * box (Pelleg and Moore, 1999). It does best with very few columns.
 */
export function pellegMoore(bounds: DistanceBounds): Assigner {
  const { data, k } = bounds;
  const { rows, labels: found } = bounds.ruler;
  const { root } = rowTreeOf(data);
  const [labels, nearest] = [new Int32Array(data.rows), new NearestTwo()];

  return (centres) => {
    const points = Array.from({ length: k }, (_, label) => rowOf(centres, label));
    const boxes = points.map(boxAt);

    const survivorsIn = (node: KdNode, candidates: number[]): number[] => {
      nearest.clear();
      for (const label of candidates) nearest.offer(label, leastCost(node, boxes[label]));
      const leader = points[nearest.label];
      const farthest = greatestCost(node, leader);
      const rounding = roundedUp(farthest) - farthest;
      bounds.count += 2 * candidates.length;
      return candidates.filter((label) => !(leastLead(node, leader, points[label]) > rounding));
    };
    const visit = (node: KdNode, candidates: number[]): void => {
      const survivors = survivorsIn(node, candidates);
      if (survivors.length === 1) return giveAll(node, survivors[0], labels);
      if (node.children.length > 0)
        return node.children.forEach((child) => visit(child, survivors));
      // Only a leaf of equal or all but equal rows can be longer than the list.
      for (let first = 0; first < node.rows.length; first += rows.length) {
        const listed = Math.min(rows.length, node.rows.length - first);
        for (let at = 0; at < listed; at++) rows[at] = node.rows[first + at];
        bounds.findNearest(listed, survivors);
        for (let at = 0; at < listed; at++) labels[rows[at]] = found[at];
      }
    };
    visit(root, [...points.keys()]);
    return labels;
  };
}

/** How much less the leader costs than the rival, at the corner that most favours the rival. */
function leastLead({ low, high }: Box, leader: Float64Array, rival: Float64Array): number {
  let lead = 0;
  for (let j = 0; j < leader.length; j++) {
    const corner = rival[j] > leader[j] ? high[j] : low[j];
    const toRival = corner - rival[j];
    const toLeader = corner - leader[j];
    lead += toRival * toRival - toLeader * toLeader;
  }
  return lead;
}
