import { indexes, type Matrix } from "../../common/matrix";
import { isRefusal } from "../../common/refusal";
import { createSpace } from "../state/create-space";
import type { Passes } from "../passes";
import { shuffled, type Random } from "../data/random";
import type { Space } from "../state/space";
import { greedyKMeansPlusPlus } from "./kmeans-plus-plus";
import { randomPartition, variancePartition, type Cutting } from "./partitions";
import { farthestRows, firstRows, quantileRows, separatedRows } from "./picked-rows";

export const INITS = [
  "kmeans++",
  "random",
  "random-partition",
  "first-rows",
  "farthest",
  "variance-partition",
  "quantile",
  "separated",
] as const;
export type Init = (typeof INITS)[number];

/** Starts that draw nothing, so that a restart would only repeat them. */
export const FIXED_INITS: readonly unknown[] = ["first-rows", "farthest", "variance-partition"];
/** Starts that can add centres to given ones. */
export const COMPLETING_INITS: readonly unknown[] = [
  "kmeans++",
  "random",
  "first-rows",
  "farthest",
  "separated",
];

/** Plain data that can go to another thread, unless it holds a function. */
export interface Start extends Cutting {
  init: Init | ((k: number, random: Random) => Matrix);
  /** How many rows k-means++ tries for each centre. */
  candidates?: number;
  /** The share of the rows that k-means++ or the quantiles look at. */
  fraction?: number;
  /** How far apart separated centres must be. */
  separation?: number;
  /** The rows in the table's order, for the starts that go by it. */
  tableOrder?: Int32Array;
}

export const PLUS_PLUS: Start = { init: "kmeans++" };

/** k centres, of which the given ones come first. */
export function* startingCentres(
  space: Space,
  start: Start,
  { given, k }: { given: Matrix; k: number },
  random: Random,
): Passes<Matrix> {
  if (given.rows === k) return given;
  const { init } = start;
  const asInTable = (): Int32Array => start.tableOrder ?? indexes(space.data.rows);
  const atRandom = (): Int32Array => shuffled(space.weights, random);
  switch (init) {
    case "kmeans++":
      return yield* plusPlus(space, start, given, k, random);
    case "random":
      return firstRows(space, atRandom(), given, k);
    case "first-rows":
      return firstRows(space, asInTable(), given, k);
    case "farthest":
      return yield* farthestRows(space, asInTable(), given, k);
    case "separated":
      return separatedRows(space, atRandom(), given, k, start.separation ?? 0);
    case "quantile":
      return quantileRows(space, atRandom(), k, start.fraction ?? 1);
    case "random-partition":
      return randomPartition(space, k, random);
    case "variance-partition":
      return yield* variancePartition(space, k, start);
    default:
      return init(k, random);
  }
}

function* plusPlus(
  space: Space,
  { candidates, fraction = 1 }: Start,
  given: Matrix,
  k: number,
  random: Random,
): Passes<Matrix> {
  const size = Math.max(Math.ceil(space.data.rows * fraction), k);
  const among = (rows: Space): Passes<Matrix> =>
    greedyKMeansPlusPlus(rows, given, k, random, candidates);
  if (size >= space.data.rows) return yield* among(space);
  const picks = shuffled(space.weights, random).slice(0, size);
  const sample = createSpace({ source: space.data, picks }, space.settings);
  try {
    return yield* among(sample);
  } catch (error) {
    if (!isRefusal(error)) throw error;
  } finally {
    sample.release();
  }
  // Fewer than k rows of the sample differ, which says nothing of the rest.
  return yield* among(space);
}
