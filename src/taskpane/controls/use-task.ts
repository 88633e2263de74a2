import { useCallback, useState } from "react";
import { shownProblem } from "../notes/vocabulary";

export interface Task {
  busy: boolean;
  /** Why the last attempt failed. */
  problem: string | undefined;
  attempt: (work: () => Promise<unknown>) => void;
}

/** For a control whose work takes a while, and may fail. */
export function useTask(): Task {
  const [state, setState] = useState<{ busy: boolean; problem?: string }>({ busy: false });
  const attempt = useCallback((work: () => Promise<unknown>) => {
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, problem: shownProblem(error) }),
    );
  }, []);
  return { busy: state.busy, problem: state.problem, attempt };
}
