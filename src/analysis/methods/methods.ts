import { BALANCED, type Balance } from "./balanced";
import { BISECTING } from "./bisecting";
import { DENSITY } from "./density";
import { GRID } from "./grid";
import { HIERARCHICAL, type Tree } from "./hierarchical";
import { KMEANS, KMEDIANS } from "./kmeans";
import type { ClusterMap } from "./maps";
import { MINI_BATCH } from "./mini-batch";
import { MIXTURE, type Likelihood } from "./mixture";
import { SOM } from "./som";

export const METHODS = {
  kmeans: KMEANS,
  kmedians: KMEDIANS,
  minibatch: MINI_BATCH,
  bisecting: BISECTING,
  balanced: BALANCED,
  hierarchical: HIERARCHICAL,
  density: DENSITY,
  mixture: MIXTURE,
  som: SOM,
  grid: GRID,
};

export type MethodName = keyof typeof METHODS;

/** Each of these only under its own method. */
export interface MethodExtras extends Partial<Likelihood> {
  balance?: Balance;
  tree?: Tree;
  map?: ClusterMap;
  minClusterSize?: number;
  minSamples?: number;
}
