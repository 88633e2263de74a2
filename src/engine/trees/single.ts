import { indexes } from "../../common/matrix";
import type { Passes } from "../../common/progress";
import type { MeasuredRows } from "../cluster-points";
import { fromTheLowest, requireComparable, type Link } from "./tree";

/** The edges of Prim's minimum spanning tree are the single linkage's merges (Gower and Ross, 1969). */
export function* singleLinks({ data, geometry }: MeasuredRows): Passes<Link[]> {
  const { between, formOf } = geometry;
  const forms = formOf(data);
  // Each row that is still outside, with the nearest row inside.
  const [outside, nearest] = [indexes(data.rows), new Int32Array(data.rows)];
  const distances = new Float64Array(data.rows).fill(Infinity);
  const links: Link[] = [];
  for (let left = data.rows - 1, newest = left; left > 0;) {
    let best = 0;
    for (let at = 0; at < left; at++) {
      const distance = requireComparable(between(forms, newest, outside[at]));
      if (distance < distances[at]) {
        distances[at] = distance;
        nearest[at] = newest;
      }
      if (distances[at] < distances[best]) best = at;
    }
    newest = outside[best];
    links.push({ a: nearest[best], b: newest, height: distances[best] });
    left--;
    for (const list of [outside, nearest, distances]) list[best] = list[left];
    yield 1 - (left / data.rows) ** 2;
  }
  return fromTheLowest(links);
}
