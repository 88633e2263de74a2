import { proxy, type Remote } from "comlink";
import type { AnalyzeOptions, Findings } from "../analysis/analyze";
import type { Inspection } from "../analysis/inspect";
import type { SavedModel } from "../analysis/model/model";
import type { Prediction, PredictOptions } from "../analysis/predict";
import type { Suggestion, SuggestOptions } from "../analysis/suggest";
import { slicesOf, type Cells, type Hints, type RowSink } from "../table/cells";
import type { AnalysisJob } from "./analysis-job";
import { unpack, type Parcel } from "./sliced-result";
import { withWorker, type Spawn } from "./with-worker";

/** Hands over a table's rows as they are read, so that the page never holds a full sheet. */
export type Feed = (take: RowSink) => Promise<Hints>;

export interface Analyst {
  findClusters: (feed: Feed, options: AnalyzeOptions) => Promise<Findings>;
  suggestK: (feed: Feed, options: SuggestOptions) => Promise<Suggestion>;
  predict: (model: SavedModel, feed: Feed, options: PredictOptions) => Promise<Prediction>;
  inspect: (cells: Cells, options: AnalyzeOptions) => Promise<Inspection>;
}

/** Copying a message blocks the sender, so a large table goes in slices. */
const CELLS_PER_MESSAGE = 50_000;

export function workerAnalyst(spawn: Spawn = spawnAnalysisWorker): Analyst {
  const ask = <Result>(
    feed: Feed,
    signal: AbortSignal | undefined,
    question: (job: Remote<AnalysisJob>, hints: Hints) => Promise<Result>,
  ): Promise<Result> =>
    withWorker<AnalysisJob, Result>(spawn, signal, async (job) =>
      question(job, await feed((rows) => sendRows(job, rows))),
    );

  return {
    findClusters: (feed, { signal, onProgress, ...options }) =>
      ask(feed, signal, (job, hints) =>
        unpacked(job, job.findClusters({ ...options, hints }, onProgress && proxy(onProgress))),
      ),
    suggestK: (feed, { signal, onProgress, onScores, ...options }) =>
      ask(feed, signal, (job, hints) =>
        job.suggestK(
          { ...options, hints },
          onProgress && proxy(onProgress),
          onScores && proxy(onScores),
        ),
      ),
    predict: (model, feed, { signal, onProgress, ...options }) =>
      ask(feed, signal, (job, hints) =>
        unpacked(job, job.predict(model, { ...options, hints }, onProgress && proxy(onProgress))),
      ),
    inspect: (cells, { signal, onProgress: _unreported, ...options }) =>
      withWorker<AnalysisJob, Inspection>(spawn, signal, async (job) => {
        await sendRows(job, cells);
        return job.inspect(options);
      }),
  };
}

async function unpacked<Result>(
  job: Remote<AnalysisJob>,
  parcel: Promise<Parcel<Result>>,
): Promise<Result> {
  return unpack(await parcel, (list) => job.nextSlice(list));
}

export async function sendRows(job: Remote<AnalysisJob>, cells: Cells): Promise<void> {
  for (const rows of slicesOf(cells, CELLS_PER_MESSAGE)) await job.addRows(rows);
}

export function spawnAnalysisWorker(): Worker {
  return new Worker(new URL("./analysis.worker.ts", import.meta.url));
}
