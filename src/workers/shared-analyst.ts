import type { Remote } from "comlink";
import type { Model } from "../analysis/model/model";
import type { PredictOptions } from "../analysis/predict";
import type { Answers, Placements, StagedFit, StagedOptions } from "../analysis/staged-fit";
import type { Suggestion } from "../analysis/suggest";
import type { Cells } from "../table/cells";
import type { AnalysisJob } from "./analysis-job";
import { sendRows, spawnAnalysisWorker } from "./analyst";
import { fitKey } from "./fit-key";
import { SharedRuns } from "./shared/shared-runs";
import type { Spawn } from "./with-worker";
import { WorkerPool } from "./worker-pool";

/** A long search hires helpers of its own, so more would only compete for the same cores. */
const WORKERS = 2;
const MOST_KEPT_BYTES = 64 * 2 ** 20;

export interface SharedFit extends StagedFit {
  ask: <Question extends keyof Answers>(question: Question) => Promise<Answers[Question]>;
}

/** Serves many callers at once. Those who ask the same get the same objects, and must not change them. */
export class SharedAnalyst {
  private readonly pool: WorkerPool<AnalysisJob>;
  private readonly runs = new SharedRuns(MOST_KEPT_BYTES);

  constructor(spawn: Spawn = spawnAnalysisWorker) {
    this.pool = new WorkerPool(spawn, WORKERS);
  }

  async fit(cells: Cells, options: StagedOptions, signal: AbortSignal): Promise<SharedFit> {
    const share = await this.sharer(cells, options, signal);
    const staged = await share("fit", (job) => job.stageFit(options));
    return {
      ...staged,
      ask: <Question extends keyof Answers>(question: Question) =>
        share<unknown>(question, (job) => job.askFit(question, staged, options)) as Promise<
          Answers[Question]
        >,
    };
  }

  async suggestK(cells: Cells, options: StagedOptions, signal: AbortSignal): Promise<Suggestion> {
    const share = await this.sharer(cells, options, signal);
    return share("suggestion", (job) => job.suggestK(options, undefined, undefined));
  }

  /** It takes no search, so there is little to gain by keeping it. */
  placeRows(
    model: Model,
    cells: Cells,
    options: PredictOptions,
    signal: AbortSignal,
  ): Promise<Placements> {
    return this.inWorker(cells, signal, (job) => job.placeRows(model, options));
  }

  endIdleWorkers(): void {
    this.pool.endIdleWorkers();
  }

  private async sharer(
    cells: Cells,
    options: StagedOptions,
    signal: AbortSignal,
  ): Promise<<Result>(name: string, task: Task<Result>) => Promise<Result>> {
    const key = await fitKey(cells, options);
    return (name, task) =>
      this.runs.share(`${name} ${key}`, signal, (unwanted) => this.inWorker(cells, unwanted, task));
  }

  private inWorker<Result>(cells: Cells, signal: AbortSignal, task: Task<Result>): Promise<Result> {
    return this.pool.run(signal, async (job) => {
      await sendRows(job, cells);
      return task(job);
    });
  }
}

type Task<Result> = (job: Remote<AnalysisJob>) => Promise<Result>;
