import { Refusal, say } from "../../common/message";
import { Groups } from "../data/groups";

/** As in SciPy: of n rows, a number below n is a row, and n + i is what the i-th merge made. */
export interface Merge {
  left: number;
  right: number;
  height: number;
  /** In rows. */
  size: number;
}

/** A merge, with each side known by any one of its rows. */
export interface Link {
  a: number;
  b: number;
  height: number;
}

export function mergesFrom(links: readonly Link[]): Merge[] {
  const rows = links.length + 1;
  const groups = new Groups(2 * rows - 1);
  const sizes = new Int32Array(2 * rows - 1).fill(1);
  return links.map(({ a, b, height }, at) => {
    const [left, right] = [groups.of(a), groups.of(b)].sort((x, y) => x - y);
    groups.absorb(rows + at, left);
    groups.absorb(rows + at, right);
    sizes[rows + at] = sizes[left] + sizes[right];
    return { left, right, height, size: sizes[rows + at] };
  });
}

export function fromTheLowest(links: Link[]): Link[] {
  return links.sort((a, b) => a.height - b.height);
}

/** Undoes the last k - 1 merges. Under the centroid linkage, those need not be the highest. */
export function cutTree(merges: readonly Merge[], k: number): Int32Array {
  const rows = merges.length + 1;
  const labels = new Int32Array(2 * rows - 1);
  for (let at = merges.length - 1, used = 1; at >= 0; at--) {
    const { left, right } = merges[at];
    labels[left] = labels[rows + at];
    labels[right] = used < k ? used++ : labels[left];
  }
  return labels.slice(0, rows);
}

/** The rows as a dendrogram has them, from the left. */
export function leafOrder(merges: readonly Merge[]): number[] {
  const rows = merges.length + 1;
  const order: number[] = [];
  const waiting = [2 * rows - 2];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (node < rows) order.push(node);
    else waiting.push(merges[node - rows].right, merges[node - rows].left);
  }
  return order;
}

export class Incomparable extends Refusal {}

export function requireComparable(distance: number): number {
  if (!Number.isNaN(distance)) return distance;
  throw new Incomparable(
    say`Some rows have too few columns in common to be compared, and a tree compares every pair.
    Set {missing to mean} or {missing:skip}, or choose another {method}.`,
  );
}
