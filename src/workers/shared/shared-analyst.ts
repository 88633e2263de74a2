import type { Settings } from "../../analysis/options/options";
import { feedOf, slicesOf } from "../../table/cell-store";
import type { Cells, Hints } from "../../table/cells";
import type { AnalysisJob } from "../analysis-job";
import { analystIn, spawnAnalysisWorker } from "../analyst";
import type { Answer, ContextOf, Question } from "../questions";
import { WorkerPool, type Spawn } from "../worker-pool";
import { SharedRuns } from "./shared-runs";

/** A long search spawns helpers of its own, so more would only compete for the same cores. */
const WORKERS = 2;
const MOST_KEPT_BYTES = 64 * 2 ** 20;

/** A table, and how it is to be clustered. */
export interface Subject {
  cells: Cells;
  hints: Hints;
  settings: Settings;
}

export type Ask = <Asked extends Question>(
  question: Asked,
  context: Omit<ContextOf<Asked>, "settings">,
) => Promise<Answer<Asked>>;

/** Serves many callers at once. Those who ask the same get the same objects, and must not change them. */
export class SharedAnalyst {
  private readonly pool: WorkerPool<AnalysisJob>;
  private readonly runs = new SharedRuns(MOST_KEPT_BYTES);

  constructor(spawn: Spawn = spawnAnalysisWorker) {
    this.pool = new WorkerPool(spawn, WORKERS);
  }

  /** An answer is kept for all who ask that question about the same subject. */
  async about(subject: Subject, signal: AbortSignal): Promise<Ask> {
    const key = await fitKey(subject);
    return (question, context) =>
      this.runs.share(`${question} ${key}`, signal, (unwanted) =>
        this.unshared(subject, unwanted)(question, context),
      );
  }

  unshared(subject: Subject, signal: AbortSignal): Ask {
    return (question, context) =>
      this.pool.run(signal, (job) =>
        analystIn(job)(question, feedOf(subject), {
          ...context,
          settings: subject.settings,
        } as ContextOf<typeof question>),
      );
  }

  endIdleWorkers(): void {
    this.pool.endIdleWorkers();
  }
}

/** A large table is hashed in slices, so that it is never held as one text. */
const CELLS_PER_SLICE = 50_000;

/** The same for runs that must give the same result. JSON keeps 1 apart from "1". */
export async function fitKey({ cells, hints, settings }: Subject): Promise<string> {
  let key = await digest([{ ...settings, workers: undefined }, hints]);
  for (const rows of slicesOf(cells, CELLS_PER_SLICE)) key = await digest([key, rows]);
  return key;
}

async function digest(value: unknown): Promise<string> {
  const hash = await crypto.subtle.digest(
    "SHA-256",
    new TextEncoder().encode(JSON.stringify(value)),
  );
  return btoa(String.fromCharCode(...new Uint8Array(hash)));
}
