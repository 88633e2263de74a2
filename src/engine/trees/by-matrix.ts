// The linkages that keep a distance for every pair of clusters.
import { copyOf, pickRows, rowOf } from "../../common/matrix";
import { within, type Passes } from "../../common/progress";
import type { MeasuredRows } from "../cluster-points";
import { means } from "../data/means";
import { requireComparable, type Link } from "./tree";

/** Is told that `b` joins `a`. Gives their union's distance to another, from the two it had. */
type Joining = (a: number, b: number) => (other: number, toA: number, toB: number) => number;

/** A guess, for showing progress. */
const SHARE_OF_DISTANCES = 0.6;
/** As a partner: it has changed, so the distance is only a lower bound. */
const OUTDATED = -1;

export function averageLinks(rows: MeasuredRows): Passes<Link[]> {
  const totals = rows.weights.slice();
  return agglomerate(rows, (a, b) => {
    const share = totals[b] / (totals[a] += totals[b]);
    return (_, toA, toB) => toA + share * (toB - toA);
  });
}

export function completeLinks(rows: MeasuredRows): Passes<Link[]> {
  return agglomerate(rows, () => (_, toA, toB) => Math.max(toA, toB));
}

/** The distance between the clusters' column means, or for places between their middles. */
export function centroidLinks(rows: MeasuredRows): Passes<Link[]> {
  const { data, weights, geometry, distance } = rows;
  const middleOf = distance.isGeographic ? geometry.centres : means;
  const forms = copyOf(geometry.formOf(data));
  const members = Array.from(weights, (_, row) => [row]);
  return agglomerate(rows, (a, b) => {
    const all = (members[a] = members[a].concat(members[b]));
    members[b] = [];
    const union = {
      data: pickRows(data, all),
      weights: Float64Array.from(all, (row) => weights[row]),
    };
    rowOf(forms, a).set(geometry.formOf(middleOf(union, new Int32Array(all.length), 1)).values);
    return (other) => geometry.between(forms, a, other);
  });
}

/** Merges the closest pair again and again. Each cluster knows its nearest later one (Müllner, 2011). */
function* agglomerate(rows: MeasuredRows, join: Joining): Passes<Link[]> {
  const count = rows.data.rows;
  const distances = yield* within([0, SHARE_OF_DISTANCES], allDistances(rows));
  const pair = (a: number, b: number): number =>
    a < b ? a * count - (a * (a + 3)) / 2 + b - 1 : pair(b, a);
  const live = [...Array(count).keys()];
  const [partners, lowest] = [new Int32Array(count).fill(OUTDATED), new Float64Array(count)];

  const findPartner = (a: number): void => {
    lowest[a] = Infinity;
    for (let at = live.indexOf(a) + 1, start = pair(a, a + 1) - a - 1; at < live.length; at++) {
      if (distances[start + live[at]] >= lowest[a]) continue;
      lowest[a] = distances[start + live[at]];
      partners[a] = live[at];
    }
  };

  const links: Link[] = [];
  while (live.length > 1) {
    const a = live.reduce((best, one) => (lowest[one] < lowest[best] ? one : best));
    const b = partners[a];
    if (b === OUTDATED) {
      findPartner(a);
      continue;
    }
    links.push({ a, b, height: lowest[a] });
    live.splice(live.indexOf(b), 1);
    const distanceTo = join(a, b);
    for (const other of live) {
      if (other === a) continue;
      const at = pair(other, a);
      distances[at] = distanceTo(other, distances[at], distances[pair(other, b)]);
      if (other < a && distances[at] < lowest[other]) {
        lowest[other] = distances[at];
        partners[other] = a;
      } else if (partners[other] === a || partners[other] === b) partners[other] = OUTDATED;
    }
    findPartner(a);
    yield 1 - (1 - SHARE_OF_DISTANCES) * (live.length / count) ** 2;
  }
  return links;
}

/** Each row with each later one. */
function* allDistances({
  data,
  geometry: { formOf, between },
}: MeasuredRows): Passes<Float64Array> {
  const forms = formOf(data);
  const distances = new Float64Array((data.rows * (data.rows - 1)) / 2);
  for (let a = 0, at = 0; a < data.rows - 1; a++) {
    for (let b = a + 1; b < data.rows; b++)
      distances[at++] = requireComparable(between(forms, a, b));
    yield at / distances.length;
  }
  return distances;
}
