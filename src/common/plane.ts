// Shapes in the plane, and longitudes laid out on it.
import { extent } from "./numbers";

export type Point = [x: number, y: number];

/** Andrew's monotone chain. Its corners are among the items, and run anticlockwise. */
export function convexHull<Item>(items: readonly Item[], pointOf: (item: Item) => Point): Item[] {
  const sorted = items
    .map((item) => ({ item, at: pointOf(item) }))
    .sort((a, b) => a.at[0] - b.at[0] || a.at[1] - b.at[1])
    .filter(
      ({ at: [x, y] }, i, all) => i === 0 || x !== all[i - 1].at[0] || y !== all[i - 1].at[1],
    );
  const half = (): typeof sorted => {
    const chain: typeof sorted = [];
    for (const next of sorted) {
      let last = chain.length - 1;
      while (last > 0 && leftTurn(chain[last - 1].at, chain[last].at, next.at) <= 0) last--;
      chain.length = last + 1;
      chain.push(next);
    }
    return chain.slice(0, -1);
  };
  if (sorted.length < 3) return sorted.map(({ item }) => item);
  const lower = half();
  sorted.reverse();
  return [...lower, ...half()].map(({ item }) => item);
}

/** Twice the triangle's area, which is negative if its corners run clockwise. */
export function leftTurn([ax, ay]: Point, [bx, by]: Point, [cx, cy]: Point): number {
  return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
}

/** The same meridian, from `west` up to a full turn east of it. */
export function eastOf(west: number, longitude: number): number {
  return longitude - 360 * Math.floor((longitude - west) / 360);
}

/** Unless the places then take this much less room, they are better left as they are. */
const WORTH_MOVING = 0.8;

/** Where to cut the globe open: at the date line, or else in the widest stretch with no place. */
export function westEdge(longitudes: readonly number[]): number {
  const degrees = new Set(longitudes.map((longitude) => Math.floor(eastOf(-180, longitude))));
  const taken = [...degrees].sort((a, b) => a - b);
  const { lowest, highest } = extent(taken);
  const spans = taken.map((degree, at) => (at === 0 ? Infinity : taken[at - 1] + 360 - degree));
  const narrowest = Math.min(...spans);
  return narrowest < WORTH_MOVING * (highest - lowest) ? taken[spans.indexOf(narrowest)] : -180;
}
