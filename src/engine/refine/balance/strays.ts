import { rowOf, type Matrix } from "../../../common/matrix";
import { squaredDistance } from "../../distances/euclidean";
import { costsAt, type Geometry } from "../../geometry/geometry";
import { boxAt, leastCost, rowTreeOf, type KdNode } from "../assigners/kd-tree";

/** How many neighbours a row is judged by. Small clusters are judged by fewer. */
const NEIGHBOURS = { fewest: 3, most: 8 };

/** The rows that are nearer to another centre, and none of whose nearest rows is in their cluster. */
export function straysAmong(
  data: Matrix,
  labels: Int32Array,
  centres: Matrix,
  geometry: Geometry,
): number[] {
  const places = geometry.onSphere?.(data) ?? data;
  const { root } = rowTreeOf(places);
  const costAt = costsAt(geometry, data, centres);
  const usualSize = Math.floor(data.rows / centres.rows);
  const neighbours = Math.min(Math.max(usualSize, NEIGHBOURS.fewest), NEIGHBOURS.most);

  const hasNearerCentre = (row: number): boolean => {
    const own = costAt(row, labels[row]);
    for (let label = 0; label < centres.rows; label++) if (costAt(row, label) < own) return true;
    return false;
  };
  const isCutOff = (row: number): boolean => {
    const box = boxAt(rowOf(places, row));
    // Squared distances: to the nearest row of its own cluster, and to the nearest few of others.
    let own = Infinity;
    const others = new Float64Array(neighbours).fill(Infinity);
    const visit = (node: KdNode): void => {
      const gap = leastCost(box, node);
      if (gap >= own || gap > others[neighbours - 1]) return;
      if (node.children.length > 0) {
        const [a, b] = node.children;
        return (leastCost(box, a) <= leastCost(box, b) ? [a, b] : [b, a]).forEach(visit);
      }
      for (const other of node.rows) {
        const distance = squaredDistance(places, row, places, other);
        if (labels[other] === labels[row]) own = other === row ? own : Math.min(own, distance);
        else if (distance < others[neighbours - 1]) {
          others[neighbours - 1] = distance;
          others.sort();
        }
      }
    };
    visit(root);
    return others[neighbours - 1] < own;
  };
  return [...labels.keys()].filter((row) => hasNearerCentre(row) && isCutOff(row));
}
