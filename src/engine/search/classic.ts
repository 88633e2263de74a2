import type { Steps } from "../../common/progress";
import type { Scheduler } from "../parallel/scheduler";
import type { CentreFit } from "../result";
import type { Space } from "../state/space";
import type { Goal, Restart, RestartConfig, RestartFit } from "./restart";

/** Finds k centres, and leaves the space holding them, its rows assigned and their costs measured. */
export type Search = (space: Space, scheduler: Scheduler, goal: Goal) => Steps<CentreFit>;

/** So that a great many restarts need not all be held at once. */
const RESTARTS_AT_ONCE = 64;

/** The best of so many runs. */
export function classicSearch(restarts: number, config: RestartConfig = { start: {} }): Search {
  return function* (space, scheduler, { k, given, rules, seed, anchors }): Steps<CentreFit> {
    const runs: Pick<RestartFit, "objective" | "iterations" | "converged" | "fingerprint">[] = [];
    let leaders: RestartFit[] = [];
    for (let done = 0; done < restarts; done += RESTARTS_AT_ONCE) {
      const length = Math.min(RESTARTS_AT_ONCE, restarts - done);
      const task = {
        kind: "restart",
        ...config,
        k,
        given,
        rules,
        seed,
        anchors,
        isAlone: restarts === 1,
      } as const;
      const tasks = Array.from({ length }, (_, at): Restart => ({ ...task, stream: done + at }));
      const found = yield* scheduler.perform(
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

/** Keeping to the limits comes first. Of equals, the earlier. */
function better(best: RestartFit, one: RestartFit): RestartFit {
  const score = ({ objective, handicap = 1 }: RestartFit): number => objective * handicap;
  const worseBy = (one.breach ?? 0) - (best.breach ?? 0) || score(one) - score(best);
  return worseBy < 0 ? one : best;
}
