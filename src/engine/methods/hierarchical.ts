import type { Steps } from "../../common/progress";
import type { Fit } from "../parts";
import { reporting, type Passes } from "../passes";
import type { Search } from "../search/search";
import type { Space } from "../state/space";
import { averageLinks, centroidLinks, completeLinks } from "../trees/by-matrix";
import { singleLinks } from "../trees/single";
import { cutTree, mergesFrom, type Link, type Merge } from "../trees/tree";
import { wardLinks } from "../trees/ward";
import { impose } from "./impose";

export const LINKAGES = ["ward", "average", "complete", "single", "centroid"] as const;
export type Linkage = (typeof LINKAGES)[number];

/** The time grows with the square of the rows; for three of them the memory does too, to 400 MB. */
export const MOST_TREE_ROWS: Record<Linkage, number> = {
  ward: 100_000,
  single: 50_000,
  average: 10_000,
  complete: 10_000,
  centroid: 10_000,
};

const LINKS: Record<Linkage, (space: Space) => Passes<Link[]>> = {
  ward: wardLinks,
  average: averageLinks,
  complete: completeLinks,
  single: singleLinks,
  centroid: centroidLinks,
};

/** A tree, cut at k. It is grown once, so the search must be given the same rows every time. */
export function treeSearch(linkage: Linkage): Search {
  let merges: Merge[] | undefined;
  return function* (space, _team, { k }): Steps<Fit> {
    if (!merges) {
      const links = yield* reporting(LINKS[linkage](space), (share) => share);
      const isSquared = linkage === "ward" && space.settings.metric.kind === "sqeuclidean";
      merges = mergesFrom(
        isSquared ? links.map((link) => ({ ...link, height: link.height ** 2 })) : links,
      );
    }
    return { ...impose(space, cutTree(merges, k), k), merges };
  };
}
