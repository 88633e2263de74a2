import { useEffect, useState } from "react";
import type { Inspection } from "../../analysis/inspect";
import type { Control } from "../../common/progress";
import { messageOf } from "../../common/refusal";
import { sizeOf } from "../../workbook/gather";
import type { Contents, Workbook } from "../../workbook/workbook";
import type { SelectedTable } from "../data/use-selection";

export type Inspector = (contents: Contents, signal: AbortSignal) => Promise<Inspection>;

export interface FullCheck {
  /** The last one that was made of this table, while a newer one is under way. */
  inspection?: Inspection;
  problem?: string;
  isBusy: boolean;
  /** Such as "40%", while the cells are read. */
  progress: string;
  start: () => void;
  cancel: () => void;
}

/** A check belongs to one version of one table. */
interface State {
  version: string;
  contents?: Contents;
  fraction?: number;
  inspection?: Inspection;
  /** Who gave the last answer, be it an inspection or a problem. */
  answeredBy?: Inspector;
  problem?: string;
  hasFailed?: boolean;
}

/** Reads all the rows once it is started, and inspects them again for each new `inspector`. */
export function useFullCheck(
  workbook: Workbook,
  table: SelectedTable,
  inspector: Inspector,
): FullCheck {
  const [state, setState] = useState<State>();
  const current = state?.version === table.version ? state : undefined;
  const contents = current?.contents;
  const isReading = current !== undefined && !contents && !current.hasFailed;

  /** Runs a step, whose every report is dropped once its effect has been cleaned up. */
  const follow = (
    step: (control: Required<Control>) => Promise<Partial<State>>,
    onFailure: Partial<State>,
  ): (() => void) => {
    const controller = new AbortController();
    const { signal } = controller;
    const update = (change: Partial<State>): void => {
      if (!signal.aborted) setState((last) => last && { ...last, ...change });
    };
    step({ signal, onProgress: ({ fraction }) => update({ fraction }) }).then(
      update,
      (error: unknown) => update({ ...onFailure, problem: messageOf(error) }),
    );
    return () => controller.abort();
  };

  // The cells of a large table take much memory, so they go with it.
  useEffect(() => () => setState(undefined), [table.version]);
  useEffect(() => {
    if (!isReading) return;
    const { source } = table;
    return follow(
      async (control) => ({ contents: await workbook.peek(source, sizeOf(source).rows, control) }),
      { hasFailed: true },
    );
  }, [workbook, table.version, isReading]);
  useEffect(() => {
    if (!contents) return;
    const answered = { answeredBy: inspector, problem: undefined };
    return follow(
      async ({ signal }) => ({ ...answered, inspection: await inspector(contents, signal) }),
      answered,
    );
  }, [contents, inspector]);

  return {
    inspection: current?.inspection,
    problem: current?.problem,
    isBusy: isReading || (contents !== undefined && current?.answeredBy !== inspector),
    progress: isReading ? `${Math.round(100 * (current.fraction ?? 0))}%` : "",
    start: () => setState({ version: table.version }),
    cancel: () => setState(undefined),
  };
}
