// Who goes where between two clusterings of one range.
import { sum } from "../../common/numbers";
import { count, list } from "../../common/wording";
import type { Portrait } from "./portrait";

type Clustered = Pick<Portrait, "clusters" | "sizes">;

/** Rows by cluster of the one and of the other. The first row and column are for no cluster. */
export type Flow = number[][];

/** A smaller part of a cluster is not worth a mention. */
const NOTABLE = 0.15;

export function flowBetween(from: Clustered, to: Clustered): Flow {
  const flow = [0, ...from.sizes].map(() => [0, ...to.sizes].fill(0));
  from.clusters.forEach((cluster, row) => flow[cluster][to.clusters[row]]++);
  // Headings and blank rows are among those that neither has.
  flow[0][0] = 0;
  return flow;
}

/** A sentence for each cluster that has rows, or for each set of clusters that merge. */
export function flowInWords(flow: Flow): string[] {
  const ends = flow.map((row, from) => (from === 0 ? [] : mainEnds(row)));
  const goesWhole = (from: number, to: number): boolean =>
    ends[from].length === 1 && ends[from][0] === to;
  const nameOf = (to: number): string => (to === 0 ? "no cluster" : String(to));

  return ends.flatMap((own, from) => {
    const [to] = own;
    if (from === 0 || sum(flow[from]) === 0) return [];
    if (own.length === 0) return `Cluster ${from} is spread over many.`;
    if (own.length > 1) return `Cluster ${from} splits into ${list(own, nameOf)}.`;
    const together = to === 0 ? [from] : [...ends.keys()].filter((one) => goesWhole(one, to));
    if (together[0] !== from) return [];
    const strays = sum(together.map((one) => sum(flow[one]) - flow[one][to]));
    const but = strays > 0 ? `, but for ${count(strays, "row")}` : "";
    if (together.length > 1) return `Clusters ${list(together)} merge into ${to}${but}.`;
    const isSame = strays === 0 && to > 0 && sum(flow.map((row) => row[to])) === flow[from][to];
    return isSame
      ? `Cluster ${from} is the same as ${to}.`
      : `Cluster ${from} goes to ${nameOf(to)}${but}.`;
  });
}

function mainEnds(row: readonly number[]): number[] {
  const least = Math.max(NOTABLE * sum(row), 1);
  const [none, ...clusters] = row.keys();
  return [...clusters, none].filter((to) => row[to] >= least);
}
