import type { Matrix } from "../../common/matrix";
import type { Steps } from "../../common/progress";
import { accelerated, isAccelerator } from "../assigners/accelerators";
import { balancedLloyd, type Limits } from "../refine/balance/balanced-lloyd";
import { hartiganWong } from "../refine/hartigan-wong";
import { lloyd } from "../refine/lloyd";
import type { Fit } from "../parts";
import { within, type Passes } from "../passes";
import { seededRandom } from "../data/random";
import type { Space } from "../state/space";
import { PLUS_PLUS, startingCentres, type Start } from "../starts/start";
import type { Goal, Search } from "./search";

export const ALGORITHMS = [
  "auto",
  "lloyd",
  "elkan",
  "hamerly",
  "pelleg-moore",
  "dual-tree",
  "hartigan-wong",
] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

/** One start and one refinement. */
export interface Course {
  start: Start;
  /** Under auto and lloyd, the space assigns the rows itself. */
  algorithm?: Algorithm;
  limits?: Limits;
}

export interface Restart extends Goal, Course {
  kind: "restart";
  stream: number;
}

export interface RestartFit extends Fit {
  /** The same for the same partition, however it is numbered. */
  fingerprint: number;
  /** Only where the centres do not tell them. */
  labels?: Int32Array;
}

/** So that a great many restarts need not all be held at once. */
const RESTARTS_AT_ONCE = 64;
/** A guess, for showing progress. */
const SHARE_OF_START = 0.3;

/** The best of so many runs. */
export function classicSearch(restarts: number, course: Course = { start: PLUS_PLUS }): Search {
  return function* (space, team, { k, given, rules, seed }): Steps<Fit> {
    const runs: Pick<RestartFit, "objective" | "iterations" | "converged" | "fingerprint">[] = [];
    let leaders: RestartFit[] = [];
    for (let done = 0; done < restarts; done += RESTARTS_AT_ONCE) {
      const length = Math.min(RESTARTS_AT_ONCE, restarts - done);
      const task = { kind: "restart", ...course, k, given, rules, seed } as const;
      const tasks = Array.from({ length }, (_, at): Restart => ({ ...task, stream: done + at }));
      const found = yield* team.perform(
        space,
        tasks,
        (share) => (done + share * length) / restarts,
      );
      for (const { objective, iterations, converged, fingerprint } of found) {
        runs.push({ objective, iterations, converged, fingerprint });
      }
      leaders = [[...leaders, ...found].reduce(better)];
    }

    const [{ fingerprint: best, labels, ...fit }] = leaders;
    // A lone task is never given away, and so has left the space as it should be.
    if (restarts > 1) {
      space.place(fit.centres);
      if (labels) space.adopt(labels);
      else space.assign();
      space.measure();
    }
    return {
      ...fit,
      runs: runs.map(({ fingerprint, ...run }) => ({ ...run, isBest: fingerprint === best })),
    };
  };
}

export function* restart(space: Space, task: Restart): Passes<RestartFit> {
  const random = seededRandom(task.seed, task.stream);
  const start = yield* within(
    [0, SHARE_OF_START],
    startingCentres(space, task.start, task, random),
  );
  const fit = yield* within([SHARE_OF_START, 1], refine(space, start, task));
  const labels = fit.isImposed ? space.labels.slice() : undefined;
  return { ...fit, start, labels, fingerprint: fingerprintOf(space) };
}

function refine(space: Space, centres: Matrix, task: Restart): Passes<Fit> {
  const { algorithm, limits, rules, start } = task;
  if (limits) return balancedLloyd(space, centres, rules, limits);
  if (algorithm === "hartigan-wong") return hartiganWong(space, centres, rules, start.tableOrder);
  return lloyd(
    space,
    centres,
    rules,
    isAccelerator(algorithm) ? accelerated(algorithm, space) : undefined,
  );
}

/** Keeping to the limits comes first. Of equals, the earlier. */
function better(best: RestartFit, one: RestartFit): RestartFit {
  const worseBy = (one.breach ?? 0) - (best.breach ?? 0) || one.objective - best.objective;
  return worseBy < 0 ? one : best;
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
