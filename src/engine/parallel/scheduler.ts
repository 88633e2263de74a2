import { copyOf, type WeightedRows } from "../../common/matrix";
import { nextTask, reporting, waitFor, type Passes, type Steps } from "../../common/progress";
import type { Solution } from "../search/descend";
import { improve, type Improvement } from "../search/grow-and-merge";
import { restart, type Restart, type RestartFit } from "../search/restart";
import type { Space, SpaceSettings } from "../state/space";

/** A piece of a search, as plain data that can go to another thread. */
export type Task = Restart | Improvement;

export type TaskResult<Kind extends Task> = Kind extends Restart ? RestartFit : Solution;

export function perform(space: Space, task: Task): Passes<Solution> {
  return task.kind === "restart" ? restart(space, task) : improve(space, task);
}

/** Another thread, with a copy of the rows. */
export interface Helper {
  /** It may keep the arrays. */
  load(rows: WeightedRows, settings: SpaceSettings): Promise<void>;
  perform(task: Task): Promise<Solution>;
  terminate(): void;
}

export interface Threads {
  /** How many threads may work at once, this one included. */
  count: number;
  spawn: () => Helper;
}

/** From the share of the current tasks that is done, to that of the whole search. */
export type Gauge = (share: number) => number;

/** A thread takes some 50 ms to start, so a search that is nearly over spawns none. */
const SPAWNING = { afterMs: 10, ifMsRemain: 250 };
/** A search of fewer values looks long only on a busy machine, which more threads would not help. */
const FEWEST_SHARED_VALUES = 1000;
/** What all the helpers together may hold. Each needs up to three times its rows. */
const MEMORY = { bytes: 2 ** 30, copies: 3 };
/** A helper gets its next task only while this thread pauses. */
const PAUSE_EVERY_MS = 2;

/**
 * Shares tasks out between this thread and helpers. A task's result depends on the task alone, so
 * the clock decides only who does it, and one that a helper fails at is simply done here.
 */
export class Scheduler {
  private readonly began = performance.now();
  private helpers: HelperThread[] | undefined;

  constructor(private readonly threads?: Threads) {}

  /** For a search that is sure to be long: its helpers start while this thread prepares its tasks. */
  spawnEarly(space: Space, tasksAtOnce: number): void {
    if (!this.helpers) this.spawn(space, tasksAtOnce);
  }

  /** Leaves the space in no particular state. */
  *perform<Kind extends Task>(
    space: Space,
    tasks: readonly Kind[],
    gauge: Gauge,
  ): Steps<TaskResult<Kind>[]> {
    const batch: Batch = {
      space,
      tasks,
      waiting: [...tasks.keys()],
      outcomes: [],
      done: 0,
      running: new Set(),
    };
    for (const helper of this.helpers ?? []) helper.join(batch);

    while (batch.done < tasks.length) {
      const index = batch.waiting.shift();
      if (index === undefined) yield* waitFor(Promise.race(batch.running));
      else yield* this.performHere(batch, index, gauge);
    }
    return batch.outcomes as TaskResult<Kind>[];
  }

  terminate(): void {
    for (const helper of this.helpers ?? []) helper.terminate();
  }

  private *performHere(batch: Batch, index: number, gauge: Gauge): Steps<void> {
    const { space, tasks } = batch;
    const steps = reporting(perform(space, tasks[index]), (share) =>
      gauge((batch.done + share) / tasks.length),
    );
    let lastPause = performance.now();
    for (;;) {
      const { done, value } = steps.next();
      if (done) return finish(batch, index, value);

      yield value;
      if (!this.helpers) this.considerSpawning(batch, value.fraction);
      else if (this.helpers.length > 0 && performance.now() - lastPause >= PAUSE_EVERY_MS) {
        yield* waitFor(nextTask());
        lastPause = performance.now();
      }
    }
  }

  private considerSpawning(batch: Batch, fraction: number): void {
    if (!this.threads || batch.waiting.length === 0) return;
    if (batch.space.data.values.length < FEWEST_SHARED_VALUES) return;
    const elapsed = performance.now() - this.began;
    if (elapsed < SPAWNING.afterMs || elapsed * (1 - fraction) < SPAWNING.ifMsRemain * fraction)
      return;

    for (const helper of this.spawn(batch.space, batch.tasks.length)) helper.join(batch);
  }

  private spawn(space: Space, tasksAtOnce: number): HelperThread[] {
    const { threads } = this;
    if (!threads) return [];
    const wanted = Math.min(threads.count, tasksAtOnce) - 1;
    this.helpers = [];
    try {
      while (this.helpers.length < Math.min(wanted, affordableHelpers(space))) {
        this.helpers.push(new HelperThread(threads.spawn(), this.helpers.length));
      }
    } catch {
      // A worker may not start workers in Safari before 15.5.
    }
    return this.helpers;
  }
}

/** The tasks of one call. */
interface Batch {
  space: Space;
  tasks: readonly Task[];
  /** The indexes of the tasks that nobody has taken. */
  waiting: number[];
  outcomes: Solution[];
  done: number;
  /** Each settles when a helper has finished a task, or put it back. */
  running: Set<Promise<unknown>>;
}

function finish(batch: Batch, index: number, outcome: Solution): void {
  batch.outcomes[index] = outcome;
  batch.done++;
}

function affordableHelpers({ data }: Space): number {
  return Math.floor(MEMORY.bytes / (MEMORY.copies * data.values.byteLength));
}

/** A helper, which works through one batch after another. */
class HelperThread {
  private loaded: Space | undefined;
  private isGone = false;
  private queue = Promise.resolve();

  constructor(
    private readonly helper: Helper,
    private readonly rank: number,
  ) {}

  join(batch: Batch): void {
    // A search goes on from a sample to all the rows, for which there may be room for fewer helpers.
    if (this.rank >= affordableHelpers(batch.space)) this.terminate();
    this.queue = this.queue.then(() => this.workThrough(batch)).catch(() => this.terminate());
  }

  terminate(): void {
    if (!this.isGone) this.helper.terminate();
    this.isGone = true;
  }

  private async workThrough(batch: Batch): Promise<void> {
    const { space, waiting, running } = batch;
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
        .perform(batch.tasks[index])
        .then(
          (outcome) => finish(batch, index, outcome),
          () => {
            waiting.push(index);
            this.terminate();
          },
        )
        .finally(() => running.delete(attempt));
      running.add(attempt);
      await attempt;
    }
  }
}
