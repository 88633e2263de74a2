import { throwIfCancelled, untilCancelled } from "../../common/progress";
import { RecentResults } from "../recent-results";

interface Run {
  result: Promise<unknown>;
  controller: AbortController;
  waiting: number;
}

/** Does the work for a key once, for all who ask while it runs or while its result is kept. */
export class SharedRuns {
  private readonly running = new Map<string, Run>();
  private readonly finished: RecentResults;

  constructor(mostBytes: number) {
    this.finished = new RecentResults(mostBytes);
  }

  /** The work is cancelled once nobody waits for it. A failure is never kept. */
  async share<Result>(
    key: string,
    signal: AbortSignal,
    work: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    throwIfCancelled(signal);
    const kept = this.finished.get(key);
    if (kept !== undefined) return kept as Result;

    const run = this.running.get(key) ?? this.start(key, work);
    run.waiting++;
    try {
      return (await untilCancelled(run.result, signal)) as Result;
    } finally {
      if (--run.waiting === 0) {
        this.running.delete(key);
        run.controller.abort();
      }
    }
  }

  private start(key: string, work: (signal: AbortSignal) => Promise<unknown>): Run {
    const controller = new AbortController();
    const result = work(controller.signal).then((done) => {
      this.finished.set(key, done);
      return done;
    });
    const run = { result, controller, waiting: 0 };
    this.running.set(key, run);
    return run;
  }
}
