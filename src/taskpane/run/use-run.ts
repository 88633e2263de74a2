import { useEffect, useRef, useState } from "react";
import type { Control, Progress } from "../../common/progress";
import { messageOf } from "../../common/refusal";
import type { ClusteredSheet } from "../../workbook/cluster-to-sheet";

export type RunState =
  | { status: "idle" | "cancelled" }
  | { status: "running"; progress: Progress }
  | { status: "done"; outcome: ClusteredSheet }
  | { status: "failed"; message: string };

export interface Run {
  state: RunState;
  start: (work: (control: Control) => Promise<ClusteredSheet>) => void;
  cancel: () => void;
  clear: () => void;
}

export function useRun(): Run {
  const [state, setState] = useState<RunState>({ status: "idle" });
  const current = useRef<AbortController>();
  useEffect(() => () => current.current?.abort(), []);

  const start: Run["start"] = (work) => {
    const { signal } = (current.current = new AbortController());
    let finished = false;
    const onProgress = (progress: Progress): void => {
      // A worker's last report may arrive after its result.
      if (!signal.aborted && !finished) setState({ status: "running", progress });
    };
    const finish = (end: RunState): void => {
      finished = true;
      setState(end);
    };

    onProgress({ phase: "reading", fraction: 0 });
    work({ signal, onProgress }).then(
      (outcome) => finish({ status: "done", outcome }),
      (error: unknown) => {
        // Tidying up after a cancel can fail too, and that has to be told.
        if (!isCancellation(error)) finish({ status: "failed", message: messageOf(error) });
      },
    );
  };

  return {
    state,
    start,
    /** Shows at once, however long Excel takes to answer and to remove the sheet. */
    cancel() {
      current.current?.abort();
      setState({ status: "cancelled" });
    },
    clear: () => setState({ status: "idle" }),
  };
}

function isCancellation(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}
