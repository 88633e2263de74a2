import { useState } from "react";
import type { Control, Progress } from "../../common/progress";
import type { Outline } from "../choices/outline";
import { useAbort } from "../controls/use-abort";
import { shownProblem } from "../notes/vocabulary";

/** What the bar under the tabs has to say, and of which table. */
export type RunState = { table?: Outline } & (
  | { status: "idle" | "cancelled" | "done" }
  | { status: "running"; progress: Progress }
  | { status: "failed" | "removed"; message: string }
);

export interface Run {
  state: RunState;
  /** `moveTo` is for work that turns out to be about another table. */
  start: (
    table: Outline,
    work: (control: Control, moveTo: (table: Outline) => void) => Promise<void>,
  ) => void;
  cancel: () => void;
  report: (state: RunState) => void;
  /** Takes away a message whose cause may be gone. */
  dismiss: () => void;
}

export function useRun(): Run {
  const [state, setState] = useState<RunState>({ status: "idle" });
  const { begin, abort } = useAbort();

  const start = async (...[shown, work]: Parameters<Run["start"]>): Promise<void> => {
    const signal = begin();
    let table = shown;
    let finished = false;
    const onProgress = (progress: Progress): void => {
      // A worker's last report may arrive after its result.
      if (!signal.aborted && !finished) setState({ status: "running", table, progress });
    };

    onProgress({ phase: "reading", fraction: 0 });
    try {
      await work({ signal, onProgress }, (other) => (table = other));
      setState({ status: "done" });
    } catch (error) {
      // Tidying up after a cancel can fail too, and that has to be told.
      if (isCancellation(error)) return;
      setState({ status: "failed", table, message: shownProblem(error) });
    } finally {
      finished = true;
    }
  };

  return {
    state,
    start: (...job) => void start(...job),
    report: setState,
    dismiss: () => setState((last) => (last.status === "running" ? last : { status: "done" })),
    /** Shows at once, however long Excel takes to answer and to remove the sheet. */
    cancel() {
      abort();
      setState(({ table }) => ({ status: "cancelled", table }));
    },
  };
}

function isCancellation(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}
