// HDBSCAN's choice of clusters: those with the most excess of mass (Campello, Moulavi and Sander, 2013).
import { indexes } from "../../common/matrix";
import { Groups } from "../data/groups";
import { NOISE } from "../labelling";
import type { DensityTree } from "./density-tree";
import { weighsAtLeast } from "./neighbourhood";

export interface DensityCut {
  /** `NOISE` for every row if the rows never part into two groups that are large enough. */
  labels: Int32Array;
  /** For each cluster, the height at which it meets another. */
  reaches: number[];
}

/** A group of at least the smallest size, from the height where it forms to where it meets another. */
interface Candidate {
  /** The sum over its rows of their weight times the density, 1 / height, at which they joined. */
  mass: number;
  parent?: Candidate;
  /** These two are known once it has a parent. */
  reach: number;
  excess: number;
  /** The most excess that candidates within it have together. */
  excessWithin: number;
  label: number;
}

export function cutDensityTree(tree: DensityTree, minClusterSize: number): DensityCut {
  const { candidates, firstOf } = condense(tree, minClusterSize);
  const reaches: number[] = [];
  for (const one of candidates.reverse()) {
    // The one with no parent is all the rows, which is no finding.
    if (!one.parent) continue;
    one.label = one.parent.label;
    if (one.label === NOISE && one.excess >= one.excessWithin)
      one.label = reaches.push(one.reach) - 1;
  }
  return { labels: Int32Array.from(firstOf, (first) => first?.label ?? NOISE), reaches };
}

/**
 * Gives the candidates, each before its parent, and for each row the first that it is in. All edges
 * of one height are taken together, so that their order can make no candidate. Rows that join just
 * where two candidates meet go with the one that a shorter edge leads to.
 */
function condense(
  { weights, cores, from, to, heights }: DensityTree,
  minClusterSize: number,
): { candidates: Candidate[]; firstOf: (Candidate | undefined)[] } {
  const groups = new Groups(weights.length);
  const candidates: Candidate[] = [];
  // For each group: its weight, and the candidate that it is, if any.
  const [sizes, current] = [weights.slice(), new Array<Candidate | undefined>(weights.length)];
  // The rows of a group that is still too small form a ring.
  const [next, firstOf] = [indexes(weights.length), current.slice()];

  const begin = (): Candidate => {
    candidates.push({ mass: 0, reach: 0, excess: 0, excessWithin: 0, label: NOISE });
    return candidates[candidates.length - 1];
  };
  const enter = (group: number, candidate: Candidate, height: number): void => {
    candidate.mass += sizes[group] / height;
    for (let row = group; !firstOf[row]; row = next[row]) firstOf[row] = candidate;
  };
  const formIfLarge = (group: number, height: number): void => {
    if (!current[group] && weighsAtLeast(sizes[group], minClusterSize))
      enter(group, (current[group] = begin()), height);
  };
  const unite = (kept: number, gone: number): void => {
    groups.absorb(kept, gone);
    sizes[kept] += sizes[gone];
  };
  /** False if both ends are in candidates. */
  const attach = (edge: number): boolean => {
    let [a, b] = [groups.of(from[edge]), groups.of(to[edge])];
    if (current[a] && current[b]) return false;
    if (current[b]) [a, b] = [b, a];
    const candidate = current[a];
    if (candidate) enter(b, candidate, heights[edge]);
    else [next[a], next[b]] = [next[b], next[a]];
    unite(a, b);
    return true;
  };
  const meet = (edges: number[], height: number): void => {
    const ends = new Set(edges.flatMap((edge) => [groups.of(from[edge]), groups.of(to[edge])]));
    const children = [...ends].map((group) => ({
      group,
      child: current[group],
      size: sizes[group],
    }));
    for (const edge of edges) unite(groups.of(from[edge]), groups.of(to[edge]));
    for (const group of ends) current[group] = undefined;
    for (const { group, child, size } of children) {
      if (!child) continue;
      const parent = (current[groups.of(group)] ??= begin());
      Object.assign(child, {
        parent,
        reach: height,
        excess: Math.max(child.mass - size / height, 0),
      });
      parent.mass += size / height;
      parent.excessWithin += Math.max(child.excess, child.excessWithin);
    }
  };

  for (let first = 0, end = 0; first < heights.length; first = end) {
    const height = heights[first];
    while (heights[end] === height) end++;
    // Equal rows join each other at their core distance, and may be enough by themselves.
    for (let edge = first; edge < end; edge++) {
      for (const row of [from[edge], to[edge]])
        if (cores[row] < height) formIfLarge(groups.of(row), cores[row]);
    }
    const meetings: number[] = [];
    for (let edge = first; edge < end; edge++) if (!attach(edge)) meetings.push(edge);
    if (meetings.length > 0) meet(meetings, height);
    for (let edge = first; edge < end; edge++) formIfLarge(groups.of(from[edge]), height);
  }
  return { candidates, firstOf };
}
