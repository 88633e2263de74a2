import { proxy, type Remote } from "comlink";
import type { Progress } from "../common/progress";
import { slicesOf, type RowSink } from "../table/cell-store";
import type { AnalysisJob } from "./analysis-job";
import type { Analyst, Answer, ContextOf } from "./questions";
import { joinSlices } from "./sliced-result";
import { withWorker, type Spawn } from "./worker-pool";

/** Copying a message blocks the sender, so a large table goes in slices. */
const CELLS_PER_MESSAGE = 50_000;

export function workerAnalyst(spawn: Spawn = spawnAnalysisWorker): Analyst {
  return (question, feed, context) =>
    withWorker(spawn, context.signal, (job: Remote<AnalysisJob>) =>
      analystIn(job)(question, feed, context),
    );
}

export function analystIn(job: Remote<AnalysisJob>): Analyst {
  const send: RowSink = async (cells) => {
    for (const rows of slicesOf(cells, CELLS_PER_MESSAGE)) await job.addRows(rows);
  };
  return async (question, feed, context) => {
    const {
      signal: _endsTheWorker,
      onProgress,
      onScores,
      ...data
    }: ContextOf<"suggestK"> = context;
    const given = { ...data, hints: await feed(send) };
    let last: Progress | undefined;
    const report = (progress: Progress): void => {
      last = progress;
      onProgress?.(progress);
    };
    const sliced = await job.answer(
      question,
      given,
      onProgress && proxy(report),
      onScores && proxy(onScores),
    );
    // A full sheet's answer takes seconds to arrive, which fill what is left of the last phase.
    const onJoined = (share: number): void =>
      last && onProgress?.({ phase: last.phase, fraction: 1 - (1 - last.fraction) * (1 - share) });
    const { answer } = await joinSlices(sliced, (list) => job.nextSlice(list), onJoined);
    return answer as Answer<typeof question>;
  };
}

export function spawnAnalysisWorker(): Worker {
  return new Worker(new URL("./analysis.worker.ts", import.meta.url));
}
