import { useState } from "react";
import type { Control, Progress } from "../../common/progress";
import { sourceAddress, type Source } from "../../workbook/source";
import { isSameTable, type Outline } from "../choices/outline";
import { useAbort } from "../controls/use-abort";
import type { Outcome } from "../models/reuse";
import { shownProblem } from "../notes/vocabulary";

/** `outcome` is the result on show. */
export type RunState = { table?: Outline; outcome?: Outcome } & (
  | { status: "idle" | "cancelled" }
  | { status: "running"; progress: Progress }
  | { status: "done"; outcome: Outcome }
  | { status: "failed" | "removed"; message: string }
);

export interface Run {
  state: RunState;
  /** `moveTo` is for work that turns out to be about another table. */
  start: (
    table: Outline,
    work: (control: Control, moveTo: (table: Outline) => void) => Promise<Outcome>,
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
    let table = shown;
    let finished = false;
    const onProgress = (progress: Progress): void => {
      // A worker's last report may arrive after its result.
      if (!signal.aborted && !finished) setState({ status: "running", table, progress });
    };

    onProgress({ phase: "reading", fraction: 0 });
    try {
      const outcome = await work({ signal, onProgress }, (other) => (table = other));
      setState({ status: "done", table, outcome });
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
    replace: (outcome) =>
      setState((last) => (last.outcome?.sheet === outcome.sheet ? { ...last, outcome } : last)),
    forget: (outcome, message) =>
      setState((last) =>
        last.outcome?.sheet === outcome.sheet
          ? { status: "removed", table: last.table, message }
          : last,
      ),
    /** Shows at once, however long Excel takes to answer and to remove the sheet. */
    cancel() {
      abort();
      setState(({ table }) => ({ status: "cancelled", table }));
    },
  };
}

/** A result or a refusal is shown only with the table that it is about, whatever its sheet is now called. */
export function stateFor(
  table: Outline,
  state: RunState,
  original: (table: Source) => Source,
): RunState {
  if (state.status === "running") return state;
  if (!state.table) return IDLE;
  const { sheet } = table.source;
  const cellsOf = ({ source }: Outline): string => sourceAddress({ ...original(source), sheet });
  if (cellsOf(state.table) !== cellsOf(table)) return IDLE;
  if (state.table.source.sheet === sheet) return state;
  if (!isSameTable(state.table, table)) return IDLE;
  const { outcome } = state;
  return outcome
    ? { ...state, outcome: { ...outcome, source: { ...outcome.source, sheet } } }
    : state;
}

function isCancellation(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}
