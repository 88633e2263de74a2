import { KMEANS_PLUS_PLUS } from "./kmeans-plus-plus";
import { RANDOM_PARTITION, VARIANCE_PARTITION } from "./partitions";
import {
  FARTHEST_ROWS,
  FIRST_ROWS,
  QUANTILE_ROWS,
  RANDOM_ROWS,
  SEPARATED_ROWS,
} from "./picked-rows";
import type { Start, StartOptions, StartTask } from "./start";

export const STARTS = {
  "kmeans++": KMEANS_PLUS_PLUS,
  random: RANDOM_ROWS,
  "random-partition": RANDOM_PARTITION,
  "first-rows": FIRST_ROWS,
  farthest: FARTHEST_ROWS,
  "variance-partition": VARIANCE_PARTITION,
  quantile: QUANTILE_ROWS,
  separated: SEPARATED_ROWS,
} satisfies Record<string, Start>;

export type StartName = keyof typeof STARTS;
export const USUAL_START: StartName = "kmeans++";

/** Plain data that can go to another thread, unless it holds a function. */
export interface StartConfig extends StartOptions, Pick<StartTask, "tableOrder"> {
  init?: StartName | Start["choose"];
}

/** Of a program's own function, nothing is known. */
export function startOf(
  init: StartName | object = USUAL_START,
): Omit<Start, "label" | "help" | "choose"> {
  return typeof init === "string" ? STARTS[init] : { name: () => "a program's own start" };
}
