import type { Matrix } from "../../common/matrix";
import type { Passes } from "../../common/progress";
import type { CentreFit } from "../result";
import type { Space } from "../state/space";
import { DistanceBounds } from "./assigners/distance-bounds";
import { dualTree } from "./assigners/dual-tree";
import { elkan, requireRoom } from "./assigners/elkan";
import { hamerly } from "./assigners/hamerly";
import { pellegMoore } from "./assigners/pelleg-moore";
import { hartiganWong } from "./hartigan-wong";
import { lloyd, type Assigner, type Rules } from "./lloyd";

/** A way to get from the starting centres of a classic run to its end. */
interface RefiningAlgorithm {
  /** What the pane calls it, and says about it. */
  label: string;
  help: string;
  /** Follows "ran". */
  name: string;
  /** `order` is that of the rows in the table, where it is to be kept to. */
  refine: (space: Space, start: Matrix, rules: Rules, order?: Int32Array) => Passes<CentreFit>;
  /** Of the distance. One that needs anything also needs whole rows. */
  needs?: "triangle inequality" | "euclidean";
  /** Of an accelerator, which gives the labels that trying every centre would, ties included. */
  assigner?: (bounds: DistanceBounds) => Assigner;
  /** Refuses too many, before any work is done. */
  requireRoom?: (rows: number, k: number) => void;
  /** The space is not to skip distances by itself. */
  computesAll?: boolean;
  /** It moves one row at a time, and so takes none of Lloyd's steps or rules for stopping. */
  transfersRows?: boolean;
}

const LLOYD: RefiningAlgorithm = {
  label: "Lloyd's, with shortcuts",
  help: "Skips the distances that cannot matter.",
  name: "Lloyd's algorithm",
  refine: (space, start, rules) => lloyd(space, start, rules),
};

export const ALGORITHMS = {
  auto: LLOYD,
  lloyd: {
    ...LLOYD,
    label: "Lloyd's, plain",
    help: "Computes every distance. The clusters are the same.",
    computesAll: true,
  },
  elkan: {
    label: "Elkan",
    help: "The same clusters, from the fewest distances.",
    ...accelerator(elkan, "Elkan's", "triangle inequality"),
    requireRoom,
  },
  hamerly: {
    label: "Hamerly",
    help: "The same clusters, with two bounds for each row.",
    ...accelerator(hamerly, "Hamerly's", "triangle inequality"),
  },
  "pelleg-moore": {
    label: "Pelleg-Moore",
    help: "The same clusters, by a tree of the rows.",
    ...accelerator(pellegMoore, "Pelleg and Moore's", "euclidean"),
  },
  "dual-tree": {
    label: "Dual-tree",
    help: "The same clusters, by trees of rows and centres.",
    ...accelerator(dualTree, "the dual-tree", "euclidean"),
  },
  "hartigan-wong": {
    label: "Hartigan-Wong",
    help: "As in R: it moves one row at a time.",
    name: "Hartigan and Wong's algorithm",
    refine: hartiganWong,
    needs: "euclidean",
    transfersRows: true,
  },
} satisfies Record<string, RefiningAlgorithm>;

export type AlgorithmName = keyof typeof ALGORITHMS;

export function algorithmOf(name: AlgorithmName = "auto"): RefiningAlgorithm {
  return ALGORITHMS[name];
}

function accelerator(
  assigner: (bounds: DistanceBounds) => Assigner,
  whose: string,
  needs: RefiningAlgorithm["needs"],
): Omit<RefiningAlgorithm, "label" | "help"> {
  const refine: RefiningAlgorithm["refine"] = (space, start, rules) =>
    lloyd(space, start, rules, accelerated(assigner, space));
  return { name: `${whose} form of Lloyd's algorithm`, refine, needs, assigner };
}

/** Its bounds follow the centres however they move. Only when one is dropped does it start over. */
export function accelerated(
  assignerFor: (bounds: DistanceBounds) => Assigner,
  { data, geometry, ruler }: Space,
): Assigner & { distances: () => number } {
  let current: { bounds: DistanceBounds; assign: Assigner } | undefined;
  const assigner: Assigner = (centres) => {
    if (current?.bounds.k !== centres.rows) {
      const bounds = new DistanceBounds(data, geometry, ruler, centres.rows);
      current = { bounds, assign: assignerFor(bounds) };
    }
    return current.assign(current.bounds.moveTo(centres));
  };
  return Object.assign(assigner, { distances: () => current?.bounds.count ?? 0 });
}
