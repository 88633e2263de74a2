import { copyOf, type WeightedRows } from "../../common/matrix";
import { nextTask, waitFor, type Steps } from "../../common/progress";
import { reporting } from "../passes";
import type { Solution } from "../search/descend";
import { perform, type Outcome, type Task } from "../search/tasks";
import type { Space, SpaceSettings } from "../state/space";

/** Another thread, with a copy of the rows. */
export interface Helper {
  /** It may keep the arrays. */
  load(rows: WeightedRows, settings: SpaceSettings): Promise<void>;
  perform(task: Task): Promise<Solution>;
  dismiss(): void;
}

export interface Staffing {
  /** How many threads may work at once, this one included. */
  threads: number;
  hire: () => Helper;
}

/** From the share of the current tasks that is done, to that of the whole search. */
export type Gauge = (share: number) => number;

/** A thread takes some 50 ms to start, so a search that is nearly over hires none. */
const HIRING = { afterMs: 10, ifMsRemain: 250 };
/** What all the helpers together may hold. Each needs up to three times its rows. */
const MEMORY = { bytes: 2 ** 30, copies: 3 };
/** A helper gets its next task only while this thread pauses. */
const PAUSE_EVERY_MS = 2;

/**
 * Shares tasks out between this thread and helpers. A task's result depends on the task alone, so
 * the clock decides only who does it, and one that a helper fails at is simply done here.
 */
export class Team {
  private readonly began = performance.now();
  private members: Member[] | undefined;

  constructor(private readonly staffing?: Staffing) {}

  /** Leaves the space in no particular state. */
  *perform<Kind extends Task>(
    space: Space,
    tasks: readonly Kind[],
    gauge: Gauge,
  ): Steps<Outcome<Kind>[]> {
    const job: Job = {
      space,
      tasks,
      waiting: [...tasks.keys()],
      outcomes: [],
      done: 0,
      running: new Set(),
    };
    for (const member of this.members ?? []) member.join(job);

    while (job.done < tasks.length) {
      const index = job.waiting.shift();
      if (index === undefined) yield* waitFor(Promise.race(job.running));
      else yield* this.performHere(job, index, gauge);
    }
    return job.outcomes as Outcome<Kind>[];
  }

  dismiss(): void {
    for (const member of this.members ?? []) member.dismiss();
  }

  private *performHere(job: Job, index: number, gauge: Gauge): Steps<void> {
    const { space, tasks } = job;
    const steps = reporting(perform(space, tasks[index]), (share) =>
      gauge((job.done + share) / tasks.length),
    );
    let lastPause = performance.now();
    for (;;) {
      const { done, value } = steps.next();
      if (done) return finish(job, index, value);

      yield value;
      if (!this.members) this.considerHiring(job, value.fraction);
      else if (this.members.length > 0 && performance.now() - lastPause >= PAUSE_EVERY_MS) {
        yield* waitFor(nextTask());
        lastPause = performance.now();
      }
    }
  }

  private considerHiring(job: Job, fraction: number): void {
    const { staffing } = this;
    if (!staffing || job.waiting.length === 0) return;
    const elapsed = performance.now() - this.began;
    if (elapsed < HIRING.afterMs || elapsed * (1 - fraction) < HIRING.ifMsRemain * fraction) return;

    const wanted = Math.min(staffing.threads, job.tasks.length) - 1;
    this.members = [];
    try {
      while (this.members.length < Math.min(wanted, affordableHelpers(job.space))) {
        this.members.push(new Member(staffing.hire(), this.members.length));
      }
    } catch {
      // A worker may not start workers in Safari before 15.5.
    }
    for (const member of this.members) member.join(job);
  }
}

/** The tasks of one call. */
interface Job {
  space: Space;
  tasks: readonly Task[];
  /** The indexes of the tasks that nobody has taken. */
  waiting: number[];
  outcomes: Solution[];
  done: number;
  /** Each settles when a helper has finished a task, or put it back. */
  running: Set<Promise<unknown>>;
}

function finish(job: Job, index: number, outcome: Solution): void {
  job.outcomes[index] = outcome;
  job.done++;
}

function affordableHelpers({ data }: Space): number {
  return Math.floor(MEMORY.bytes / (MEMORY.copies * data.values.byteLength));
}

/** A helper, which works through one job after another. */
class Member {
  private loaded: Space | undefined;
  private isGone = false;
  private shift = Promise.resolve();

  constructor(
    private readonly helper: Helper,
    private readonly rank: number,
  ) {}

  join(job: Job): void {
    // A search goes on from a sample to all the rows, for which there may be room for fewer helpers.
    if (this.rank >= affordableHelpers(job.space)) this.dismiss();
    this.shift = this.shift.then(() => this.workThrough(job)).catch(() => this.dismiss());
  }

  dismiss(): void {
    if (!this.isGone) this.helper.dismiss();
    this.isGone = true;
  }

  private async workThrough(job: Job): Promise<void> {
    const { space, waiting, running } = job;
    while (!this.isGone && waiting.length > 0) {
      if (this.loaded !== space) {
        await this.helper.load(
          { data: copyOf(space.data), weights: space.weights.slice() },
          space.settings,
        );
        this.loaded = space;
        continue;
      }
      const [index] = waiting.splice(0, 1);
      const attempt: Promise<unknown> = this.helper
        .perform(job.tasks[index])
        .then(
          (outcome) => finish(job, index, outcome),
          () => {
            waiting.push(index);
            this.dismiss();
          },
        )
        .finally(() => running.delete(attempt));
      running.add(attempt);
      await attempt;
    }
  }
}
