import { useCallback, useEffect, useState } from "react";
import type { Inspection } from "../../analysis/inspect";
import type { Control } from "../../common/progress";
import { sizeOf, type Source } from "../../workbook/source";
import type { Contents, Workbook } from "../../workbook/workbook";
import { useAbort } from "../controls/use-abort";
import type { SelectedTable } from "../data/use-selection";
import { shownProblem } from "./vocabulary";

/** Turned, the same places are other columns. */
export type Inspected = Inspection & { isTurned: boolean };

export type Inspector = (contents: Contents, signal: AbortSignal) => Promise<Inspected>;

export interface FullCheck {
  /** The last one that was made of this table, while a newer one is under way. */
  inspection?: Inspected;
  problem?: string;
  /** No answer to the present `inspector` has come yet, but one will. */
  isPending: boolean;
  /** It is pending, and the table is so large that this is worth showing, and stopping. */
  isBusy: boolean;
  /** Such as "40%", while the cells are read. */
  progress: string;
  start: () => void;
  cancel: () => void;
}

/** A check belongs to one version of one table. */
interface State {
  version: string;
  /** What is still to be read. */
  unread?: Source;
  contents?: Contents;
  fraction?: number;
  inspection?: Inspected;
  /** Who gave the last answer, be it an inspection or a problem. */
  answeredBy?: Inspector;
  problem?: string;
}

/** A table of up to so many cells is checked unasked, once it has been left alone for so long. */
const UNASKED = { cells: 250_000, afterMs: 300 };

/** Reads all the rows, and inspects them again for each new `inspector`. */
export function useFullCheck(
  workbook: Workbook,
  table: SelectedTable,
  inspector: Inspector,
): FullCheck {
  const [state, setState] = useState<State>();
  const { begin, abort } = useAbort();
  const current = state?.version === table.version ? state : undefined;
  const { unread, contents, fraction = 0 } = current ?? {};

  const { version, source, sample } = table;
  const size = sizeOf(source);
  const isUnasked = sample.cells.length < size.rows && size.rows * size.columns <= UNASKED.cells;

  /** Runs a step, whose every report is dropped once its effect has been cleaned up. */
  const follow = useCallback(
    (
      step: (control: Required<Control>) => Promise<Partial<State>>,
      onFailure: Partial<State>,
    ): (() => void) => {
      const signal = begin();
      const update = (change: Partial<State>): void => {
        if (!signal.aborted) setState((last) => last && { ...last, ...change });
      };
      step({ signal, onProgress: (progress) => update({ fraction: progress.fraction }) }).then(
        update,
        (error: unknown) => update({ ...onFailure, problem: shownProblem(error) }),
      );
      return abort;
    },
    [begin, abort],
  );

  // The cells of a large table take much memory, so they go with it.
  useEffect(() => () => setState(undefined), [version]);
  useEffect(() => {
    if (!isUnasked) return;
    const timer = setTimeout(
      () => setState((last) => last ?? { version, unread: source }),
      UNASKED.afterMs,
    );
    return () => clearTimeout(timer);
  }, [version, source, isUnasked]);
  useEffect(() => {
    if (!unread) return;
    const done = { unread: undefined };
    const { rows } = sizeOf(unread);
    return follow(
      async (control) => ({ ...done, contents: await workbook.peek(unread, rows, control) }),
      done,
    );
  }, [workbook, unread, follow]);
  useEffect(() => {
    if (!contents) return;
    const answered = { answeredBy: inspector, problem: undefined };
    return follow(
      async ({ signal }) => ({ ...answered, inspection: await inspector(contents, signal) }),
      answered,
    );
  }, [contents, inspector, follow]);

  const isPending = current
    ? unread !== undefined || (contents !== undefined && current.answeredBy !== inspector)
    : isUnasked;
  return {
    inspection: current?.inspection,
    problem: current?.problem,
    isPending,
    isBusy: isPending && !isUnasked,
    progress: unread ? `${Math.round(100 * fraction)}%` : "",
    start: () => setState({ version, unread: source }),
    cancel: () => setState(undefined),
  };
}
