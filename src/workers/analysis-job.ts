import { transferHandlers, type TransferHandler } from "comlink";
import type { OnScores } from "../analysis/fit/k-choice";
import { isRefusal } from "../common/message";
import type { Control } from "../common/progress";
import type { Threads } from "../engine/parallel/scheduler";
import { SliceJoiner, type CellStore } from "../table/cell-store";
import { answer, type ContextOf, type Question } from "./questions";
import { Slicer, type SlicedResult } from "./sliced-result";

// Of an error, comlink would pass on only the name, the message and the stack.
const thrown = transferHandlers.get("throw") as TransferHandler<{ value: unknown }, unknown>;
transferHandlers.set("throw", {
  ...thrown,
  serialize({ value }) {
    if (!isRefusal(value)) return thrown.serialize({ value });
    const { name, message, parts } = value;
    return [{ isError: true, value: { name, message, parts } }, []];
  },
});

/** What runs inside the worker: for each question it is sent the rows, and then asked about them. */
export class AnalysisJob {
  private rows = new SliceJoiner();
  private readonly slicer = new Slicer();

  constructor(private readonly threads?: Threads) {}

  addRows(rows: CellStore): void {
    this.rows.add(rows);
  }

  nextSlice(list: number): unknown[] | undefined {
    return this.slicer.nextSlice(list);
  }

  async answer(
    question: Question,
    given: ContextOf<Question>,
    onProgress?: Control["onProgress"],
    onScores?: OnScores,
  ): Promise<SlicedResult<{ answer: unknown }>> {
    // A worker of a pool goes on to other rows, so these must not stay.
    const { cells } = this.rows;
    this.rows = new SliceJoiner();
    const context = { ...given, onProgress, onScores, threads: this.threads };
    return this.slicer.slice({ answer: await answer(question, cells, context) });
  }
}
