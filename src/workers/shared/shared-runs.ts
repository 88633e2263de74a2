import { LRUCache } from "lru-cache";
import { throwIfCancelled, untilCancelled } from "../../common/progress";

interface SharedRun {
  result: Promise<unknown>;
  controller: AbortController;
  waiting: number;
}

/** Does the work for a key once, for all who ask while it runs or while its result is kept. */
export class SharedRuns {
  private readonly running = new Map<string, SharedRun>();
  private readonly finished: LRUCache<string, object>;

  constructor(mostBytes: number) {
    this.finished = new LRUCache({
      maxSize: mostBytes,
      sizeCalculation: (result, key) => roughBytes(key) + roughBytes(result),
    });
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

  private start(key: string, work: (signal: AbortSignal) => Promise<unknown>): SharedRun {
    const controller = new AbortController();
    const result = work(controller.signal).then((done) => {
      this.finished.set(key, done as object);
      return done;
    });
    const run = { result, controller, waiting: 0 };
    this.running.set(key, run);
    return run;
  }
}

const BYTES = { slot: 8, object: 32, character: 2 };

function roughBytes(value: unknown): number {
  if (typeof value === "string") return BYTES.object + BYTES.character * value.length;
  if (typeof value !== "object" || value === null) return BYTES.slot;
  // A view keeps the whole of its buffer alive.
  if (ArrayBuffer.isView(value)) return BYTES.object + value.buffer.byteLength;
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
  return parts.reduce<number>((bytes, part) => bytes + roughBytes(part), BYTES.object);
}
