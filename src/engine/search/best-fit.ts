import { pickRows, type Matrix } from "../../common/matrix";
import type { Steps } from "../../common/progress";
import { createSpace } from "../create-space";
import { lloyd } from "../lloyd";
import { largestFirst } from "../numbering";
import { reporting, type Fit } from "../parts";
import { seededRandom } from "../random";
import type { Space } from "../space";
import type { Gauge, Team } from "../team";
import { descend, type Solution } from "./descend";
import type { Improvement } from "./grow-and-merge";
import { optimalCentres } from "./one-column";
import { planSearch, populationAt, type Effort, type Stage } from "./plan";
import { representativeSample } from "./sample";
import type { Goal, Search } from "./search";

/** Each stage draws from random streams of its own. */
const STREAMS = { sample: -1, onSample: 0, onAll: 1_000_000 };

type Evolution = Goal & Stage & { stream: number };

/** The best partition that this effort finds. In one column that is the best there is. */
export function bestFitSearch(effort: Effort): Search {
  return function* (space, team, goal): Steps<Fit> {
    const centres = yield* findCentres(space, team, goal, effort);
    return yield* reporting(lloyd(space, centres, goal.maxIterations), () => 1);
  };
}

/** How many independent starts the search makes. */
export function startsOf(columns: number, k: number, effort: Effort): number {
  return columns === 1 || k === 1 ? 1 : populationAt(effort);
}

function* findCentres(space: Space, team: Team, goal: Goal, effort: Effort): Steps<Matrix> {
  const { data, weights, geometry } = space;
  const { k, seed } = goal;
  if (k === 1) return geometry.centres(space, new Int32Array(data.rows), 1);
  if (data.columns === 1 && !Number.isNaN(data.values[data.rows - 1])) {
    return yield* reporting(optimalCentres(data.values, weights, k), (share) => share);
  }

  const { onSample, onAll } = planSearch(data.rows, k, effort);
  const reached = onSample?.share ?? 0;
  let solutions: Solution[] = [];
  if (onSample) {
    const random = seededRandom(seed, STREAMS.sample);
    const rows = yield* reporting(
      representativeSample(space, { ...onSample, k }, team.settings, random),
      () => 0,
    );
    const sample = createSpace(rows, team.settings);
    const evolution = { ...goal, ...onSample, stream: STREAMS.onSample };
    solutions = yield* evolve(sample, team, [], evolution, (share) => share * reached);
    sample.release();
  }
  const evolution = { ...goal, ...onAll, stream: STREAMS.onAll };
  solutions = yield* evolve(
    space,
    team,
    solutions,
    evolution,
    (share) => reached + share * (1 - reached),
  );
  const polished = yield* reporting(
    descend(space, solutions[0].centres, { tolerance: 0 }),
    () => 1,
  );
  // This is most often their final order already, which saves assigning the rows once more.
  return pickRows(polished.centres, largestFirst(polished.centres, space.sizes));
}

/** Improves each solution by itself, and between epochs shows it the others. Gives the best first. */
function* evolve(
  space: Space,
  team: Team,
  founders: Solution[],
  evolution: Evolution,
  gauge: Gauge,
): Steps<Solution[]> {
  const { k, seed, stream, population, epochs, budget } = evolution;
  let solutions = founders;
  for (let epoch = 0; epoch < epochs; epoch++) {
    const tasks = Array.from({ length: population }, (_, place): Improvement => {
      // Where two have become the same, one starts over; but not on all the rows of a large table.
      const own = solutions.at(founders.length > 0 ? place % solutions.length : place);
      const others = own ? solutions.filter((other) => other !== own) : [];
      const start = own?.centres ?? null;
      const partners = others.map(({ centres }) => centres);
      return {
        kind: "improvement",
        k,
        start,
        partners,
        budget,
        seed,
        stream: stream + epoch * population + place,
      };
    });
    solutions = distinct(
      yield* team.perform(space, tasks, (share) => gauge((epoch + share) / epochs)),
    );
  }
  return solutions;
}

/** From the best. Two with the same objective are taken for the same. */
function distinct(solutions: readonly Solution[]): Solution[] {
  const byObjective = new Map(solutions.map((solution) => [solution.objective, solution]));
  return [...byObjective.values()].sort((a, b) => a.objective - b.objective);
}
