import { rowOf, type Matrix } from "../../../common/matrix";
import { squaredDistance } from "../../distances/euclidean";
import { costsAt, remembering, type Geometry } from "../../geometry/geometry";
import { boxAt, leastCost, rowTreeOf, type KdNode } from "../assigners/kd-tree";

/** How many neighbours a row is judged by. Small clusters are judged by fewer. */
const NEIGHBOURS = { fewest: 3, most: 8 };
/** A row lies among no others if the nearest is this share of the way to its centre. */
const REMOTE = 0.5;

/**
 * The rows that lie among another cluster's. To have few neighbours in its own is not enough, as a row
 * beside a clean border may too. It must be on the wrong side of some, so that the two would gain by
 * trading clusters; or else have none in its own, and a nearer centre. Pinned rows are never at fault.
 */
export function straysAmong(
  data: Matrix,
  labels: Int32Array,
  centres: Matrix,
  geometry: Geometry,
  pins?: Int32Array,
): number[] {
  const [places, centrePlaces] = [data, centres].map((one) => geometry.onSphere?.(one) ?? one);
  const nearest = nearestRowsOf(places);
  const costAt = costsAt(geometry, data, centres);
  const usualSize = Math.floor(data.rows / centres.rows);
  const judgedBy = Math.min(Math.max(usualSize, NEIGHBOURS.fewest), NEIGHBOURS.most);
  const isFree = (row: number): boolean => (pins?.[row] ?? -1) < 0;

  const hasNearerCentre = (row: number): boolean => {
    const own = costAt(row, labels[row]);
    for (let label = 0; label < centres.rows; label++) if (costAt(row, label) < own) return true;
    return false;
  };
  const wouldTrade = (a: number, b: number): boolean =>
    costAt(a, labels[b]) + costAt(b, labels[a]) < costAt(a, labels[a]) + costAt(b, labels[b]);

  const isStray = (row: number): boolean => {
    const neighbours = nearest[row];
    let own = 0;
    for (let at = 0; at < judgedBy; at++) {
      if (labels[neighbours[at]] === labels[row] || !isFree(neighbours[at])) own++;
    }
    if (own > judgedBy / 2) return false;
    const gapTo = (at: number): number => squaredDistance(places, row, places, neighbours[at]);
    const toCentre = squaredDistance(places, row, centrePlaces, labels[row]);
    // Of many rows at one place, any may pass for the nearest.
    if (gapTo(judgedBy - 1) === 0 || gapTo(0) > REMOTE ** 2 * toCentre) return false;
    const passed = neighbours.filter(
      (other, at) => at < judgedBy && isFree(other) && wouldTrade(row, other),
    );
    // One such pair may be no more than a ragged border, unless the row is all but alone.
    return passed.length >= (own > 1 ? 2 : 1) || (own === 0 && hasNearerCentre(row));
  };
  if (data.rows <= judgedBy) return [];
  return [...labels.keys()].filter((row) => isFree(row) && isStray(row));
}

/** For each row, from the nearest. They are found once, as a search counts strays at every step. */
const nearestRowsOf = remembering((places): number[][] => {
  const { root } = rowTreeOf(places);
  const last = NEIGHBOURS.most - 1;
  const gaps = new Float64Array(NEIGHBOURS.most);
  return Array.from({ length: places.rows }, (_, row) => {
    const [box, found] = [boxAt(rowOf(places, row)), new Array<number>(gaps.length).fill(row)];
    gaps.fill(Infinity);
    const visit = (node: KdNode): void => {
      if (leastCost(box, node) >= gaps[last]) return;
      if (node.children.length > 0) {
        const [a, b] = node.children;
        return (leastCost(box, a) <= leastCost(box, b) ? [a, b] : [b, a]).forEach(visit);
      }
      for (const other of node.rows) {
        if (gaps[last] === 0) return;
        const gap = squaredDistance(places, row, places, other);
        if (other === row || gap >= gaps[last]) continue;
        let at = last;
        for (; at > 0 && gaps[at - 1] > gap; at--) {
          gaps[at] = gaps[at - 1];
          found[at] = found[at - 1];
        }
        gaps[at] = gap;
        found[at] = other;
      }
    };
    visit(root);
    return found;
  });
});
