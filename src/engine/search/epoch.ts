import type { Matrix } from "../../common/matrix";
import type { Steps } from "../../common/progress";
import { squaredDistance } from "../distances/euclidean";
import type { Scheduler } from "../parallel/scheduler";
import type { Space } from "../state/space";
import type { Solution } from "./descend";
import type { Improvement } from "./grow-and-merge";
import type { Stage } from "./plan";

export interface Evolution extends Stage {
  k: number;
  seed: number;
  /** The first of its random streams. */
  stream: number;
  /** Whether a free place in the population gets a fresh start, or else a copy of a solution. */
  startsOver: boolean;
  /** Its part of the whole search's progress. */
  shares: [from: number, to: number];
}

/** Improves each solution by itself, with the others to borrow from. Gives the best first. */
export function* runEpoch(
  space: Space,
  scheduler: Scheduler,
  solutions: readonly Solution[],
  { k, seed, stream, population, epochs, budget, startsOver, shares: [from, to] }: Evolution,
  epoch: number,
): Steps<Solution[]> {
  const tasks = Array.from({ length: population }, (_, place): Improvement => {
    const own = solutions.at(startsOver ? place : place % solutions.length);
    const others = own ? solutions.filter((other) => other !== own) : [];
    return {
      kind: "improvement",
      k,
      start: own?.centres ?? null,
      partners: others.map(({ centres }) => centres),
      budget,
      seed,
      stream: stream + epoch * population + place,
    };
  });
  const found = yield* scheduler.perform(
    space,
    tasks,
    (share) => from + ((to - from) * (epoch + share)) / epochs,
  );

  // Two with the same objective are taken for the same, which frees a place.
  const byObjective = new Map(found.map((solution) => [solution.objective, solution]));
  return [...byObjective.values()].sort((a, b) => a.objective - b.objective);
}

/** A centre is still the same one within this share of the way to its nearest neighbour. */
const WOBBLE = 0.3;

/** Leaves out those that only shift an earlier one's centres a little, as another sample does. */
export function distinctArrangements(solutions: readonly Solution[]): Solution[] {
  return solutions.filter(
    ({ centres }, at) =>
      !solutions.slice(0, at).some((earlier) => areAlike(earlier.centres, centres)),
  );
}

function areAlike(a: Matrix, b: Matrix): boolean {
  for (let label = 0; label < a.rows; label++) {
    let [neighbour, counterpart] = [Infinity, Infinity];
    for (let other = 0; other < a.rows; other++) {
      if (other !== label) neighbour = Math.min(neighbour, squaredDistance(a, label, a, other));
      counterpart = Math.min(counterpart, squaredDistance(a, label, b, other));
    }
    if (counterpart > WOBBLE * WOBBLE * neighbour) return false;
  }
  return true;
}
