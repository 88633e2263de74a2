import { releaseProxy, wrap, type Endpoint, type Remote } from "comlink";
import pLimit, { type LimitFunction } from "p-limit";
import { isRefusal } from "../common/message";
import { throwIfCancelled, untilCancelled } from "../common/progress";

export type Spawn = () => Endpoint & { terminate: () => void };

/** Long enough to span a user's edits. The page lives as long as Excel, and its workers need not. */
const IDLE_MS = 30_000;
const FAILED =
  "The background calculation could not be loaded, or ran out of memory. " +
  "Check your connection and try again, or use fewer rows.";

interface PooledWorker<Api> {
  worker: ReturnType<Spawn>;
  remote: Remote<Api>;
  onFailure?: () => void;
  idleTimer?: ReturnType<typeof setTimeout>;
}

/** Runs jobs in turn on a few workers, which it starts when they are needed and uses again. */
export class WorkerPool<Api> {
  private readonly inTurn: LimitFunction;
  private readonly idle = new Set<PooledWorker<Api>>();

  constructor(
    private readonly spawn: Spawn,
    size: number,
  ) {
    this.inTurn = pLimit(size);
  }

  /**
   * Cancelling a job that has begun ends its worker, which stops it even in the middle of a
   * WebAssembly call. Excel on the web has no shared memory to signal through.
   */
  run<Result>(
    signal: AbortSignal | undefined,
    job: (remote: Remote<Api>) => Promise<Result>,
  ): Promise<Result> {
    return untilCancelled(
      this.inTurn(() => this.runNow(signal, job)),
      signal,
    );
  }

  endIdleWorkers(): void {
    for (const pooled of this.idle) this.end(pooled);
  }

  private async runNow<Result>(
    signal: AbortSignal | undefined,
    job: (remote: Remote<Api>) => Promise<Result>,
  ): Promise<Result> {
    throwIfCancelled(signal);
    const pooled = this.take();
    const failure = new Promise<never>((_, reject) => {
      pooled.onFailure = () => reject(new Error(FAILED));
    });
    try {
      const result = await untilCancelled(Promise.race([job(pooled.remote), failure]), signal);
      this.rest(pooled);
      return result;
    } catch (error) {
      // After anything but a refusal, the worker may be busy or broken.
      if (isRefusal(error)) this.rest(pooled);
      else this.end(pooled);
      throw error;
    }
  }

  private take(): PooledWorker<Api> {
    const pooled = [...this.idle].pop() ?? this.start();
    this.idle.delete(pooled);
    clearTimeout(pooled.idleTimer);
    return pooled;
  }

  private start(): PooledWorker<Api> {
    const worker = this.spawn();
    const pooled: PooledWorker<Api> = { worker, remote: wrap<Api>(worker) };
    worker.addEventListener("error", () => pooled.onFailure?.());
    return pooled;
  }

  private rest(pooled: PooledWorker<Api>): void {
    pooled.onFailure = () => this.end(pooled);
    pooled.idleTimer = setTimeout(() => this.end(pooled), IDLE_MS);
    this.idle.add(pooled);
  }

  private end(pooled: PooledWorker<Api>): void {
    this.idle.delete(pooled);
    clearTimeout(pooled.idleTimer);
    pooled.onFailure = undefined;
    // Holding the proxy until here matters: once it is garbage, comlink hangs up on the worker.
    pooled.remote[releaseProxy]();
    pooled.worker.terminate();
  }
}

/** Gives one job a worker of its own. */
export function withWorker<Api, Result>(
  spawn: Spawn,
  signal: AbortSignal | undefined,
  job: (remote: Remote<Api>) => Promise<Result>,
): Promise<Result> {
  const pool = new WorkerPool<Api>(spawn, 1);
  return pool.run(signal, job).finally(() => pool.endIdleWorkers());
}
