import { useState } from "react";
import type { Control, Progress } from "../../common/progress";
import { sourceAddress, type Source } from "../../workbook/source";
import { useAbort } from "../controls/use-abort";
import type { Outcome } from "../models/reuse";
import { shownProblem } from "../notes/vocabulary";

/** `outcome` is the result on show. */
export type RunState = { source?: Source; outcome?: Outcome } & (
  | { status: "idle" | "cancelled" }
  | { status: "running"; progress: Progress }
  | { status: "done"; outcome: Outcome }
  | { status: "failed" | "removed"; message: string }
);

export interface Run {
  state: RunState;
  /** `moveTo` is for work that turns out to be about another table. */
  start: (
    source: Source,
    work: (control: Control, moveTo: (source: Source) => void) => Promise<Outcome>,
  ) => void;
  cancel: () => void;
  /** Shows the result as it is now, unless another has taken its place. */
  replace: (outcome: Outcome) => void;
  /** Takes the result off show, unless another has taken its place, and says so. */
  forget: (outcome: Outcome, message: string) => void;
}

const IDLE: RunState = { status: "idle" };

export function useRun(): Run {
  const [state, setState] = useState<RunState>(IDLE);
  const { begin, abort } = useAbort();

  const start = async (...[shown, work]: Parameters<Run["start"]>): Promise<void> => {
    const signal = begin();
    let source = shown;
    let finished = false;
    const onProgress = (progress: Progress): void => {
      // A worker's last report may arrive after its result.
      if (!signal.aborted && !finished) setState({ status: "running", source, progress });
    };

    onProgress({ phase: "reading", fraction: 0 });
    try {
      const outcome = await work({ signal, onProgress }, (other) => (source = other));
      setState({ status: "done", source, outcome });
    } catch (error) {
      // Tidying up after a cancel can fail too, and that has to be told.
      if (isCancellation(error)) return;
      setState({ status: "failed", source, message: shownProblem(error) });
    } finally {
      finished = true;
    }
  };

  return {
    state,
    start: (...job) => void start(...job),
    replace: (outcome) =>
      setState((last) => (last.outcome?.sheet === outcome.sheet ? { ...last, outcome } : last)),
    forget: (outcome, message) =>
      setState((last) =>
        last.outcome?.sheet === outcome.sheet
          ? { status: "removed", source: last.source, message }
          : last,
      ),
    /** Shows at once, however long Excel takes to answer and to remove the sheet. */
    cancel() {
      abort();
      setState(({ source }) => ({ status: "cancelled", source }));
    },
  };
}

/** A result or a refusal is shown only with the table that it is about. */
export function stateFor(
  table: Source,
  state: RunState,
  original: (table: Source) => Source,
): RunState {
  const addressOf = (source: Source): string => sourceAddress(original(source));
  const isOfTable = state.source && addressOf(state.source) === addressOf(table);
  return isOfTable || state.status === "running" ? state : IDLE;
}

function isCancellation(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}
