import type { Matrix } from "../../common/matrix";
import { within, type Passes } from "../../common/progress";
import { seededRandom, type Random } from "../data/random";
import { algorithmOf, type AlgorithmName } from "../refine/algorithms";
import { withTransfers } from "../refine/anchored-transfers";
import { balancedLloyd } from "../refine/balance/balanced-lloyd";
import type { Limits } from "../refine/balance/capacity";
import type { Rules } from "../refine/lloyd";
import type { CentreFit } from "../result";
import { STARTS, USUAL_START, type StartConfig } from "../starts/starts";
import { anchored } from "../state/anchored-space";
import { createSpace } from "../state/create-space";
import type { Anchors, Space } from "../state/space";

export interface Goal {
  k: number;
  /** Up to k starting centres. */
  given: Matrix;
  rules: Rules;
  seed: number;
  /** Only a classic search heeds them. */
  anchors?: Anchors;
}

/** One start and one refinement. */
export interface RestartConfig {
  start: StartConfig;
  algorithm?: AlgorithmName;
  limits?: Limits;
}

export interface Restart extends Goal, RestartConfig {
  kind: "restart";
  stream: number;
  /** There is no other to compare its partition with. */
  isAlone: boolean;
}

export interface RestartFit extends CentreFit {
  /** The same for the same partition, however it is numbered. */
  fingerprint: number;
  /** Only where the centres do not tell them. */
  labels?: Int32Array;
}

/** A guess, for showing progress. */
const SHARE_OF_START = 0.3;

export function* restart(space: Space, task: Restart): Passes<RestartFit> {
  const random = seededRandom(task.seed, task.stream);
  const start = yield* within(
    [0, SHARE_OF_START],
    startingCentres(space, task.start, task, random),
  );
  const held = task.anchors ? anchored(space, task.anchors) : space;
  const fit = yield* within([SHARE_OF_START, 1], refine(held, start, task));
  // Numbering would otherwise refine it further, and freely.
  if (task.anchors) fit.keepsLabels = true;
  const labels = fit.keepsLabels ? space.labels.slice() : undefined;
  return { ...fit, start, labels, fingerprint: task.isAlone ? 0 : fingerprintOf(space) };
}

export function* startingCentres(
  space: Space,
  { init = USUAL_START, ...options }: StartConfig,
  { given, k }: Goal,
  random: Random,
): Passes<Matrix> {
  if (given.rows === k) return given;
  const sample = (picks: Int32Array): Space =>
    createSpace({ source: space.data, picks }, space.settings);
  const choose = typeof init === "function" ? init : STARTS[init].choose;
  const chosen = choose({ ...options, space, given, k, random, sample });
  return "values" in chosen ? chosen : yield* chosen;
}

function* refine(space: Space, centres: Matrix, task: Restart): Passes<CentreFit> {
  const { algorithm, limits, rules, start } = task;
  if (limits) return yield* balancedLloyd(space, centres, rules, limits);
  const fit = yield* algorithmOf(algorithm).refine(space, centres, rules, start.tableOrder);
  return yield* withTransfers(space, fit, rules);
}

/** Two hashes of the labels, each taken as the first row that has it. */
function fingerprintOf({ labels, centres }: Space): number {
  const firstRows = new Int32Array(centres.rows);
  let [low, high] = [0, 0];
  for (let row = 0; row < labels.length; row++) {
    const name = (firstRows[labels[row]] ||= row + 1);
    low = Math.imul(low ^ (low >>> 15) ^ name, 0x9e3779b1);
    high = Math.imul((high ^ (high >>> 13)) + name, 0x85ebca6b);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
