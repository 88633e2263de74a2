import { useEffect, useMemo, useState } from "react";
import type { KScores } from "../../analysis/quality/criteria";
import type { Suggestion } from "../../analysis/suggest";
import type { Progress } from "../../common/progress";
import { runSuggestion } from "../../jobs/run";
import { sourceAddress, type Source } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import { workerAnalyst } from "../../workers/analyst";
import type { Choices } from "../choices/choices";
import { runOptions } from "../choices/run-options";
import type { SelectedTable } from "../data/use-selection";
import { shownProblem } from "../notes/vocabulary";
import { choicesBasis, comparedChoices, tableBasis } from "./basis";

export interface Comparing {
  status: "comparing";
  progress: Progress;
  ks: readonly number[];
  scores: readonly KScores[];
}

export type SuggestionState =
  | Comparing
  | { status: "none" }
  | { status: "stale" }
  | { status: "done"; suggestion: Suggestion }
  | { status: "failed"; message: string };

export interface Suggesting {
  state: SuggestionState;
  /** Takes the table and the choices of the next render, so it may follow a change of either. */
  start: () => void;
  /** Also stops one that is under way. */
  close: () => void;
}

interface Request {
  source: Source;
  choices: Choices;
  basis: string;
}

const STARTING: Comparing = {
  status: "comparing",
  progress: { phase: "reading", fraction: 0 },
  ks: [],
  scores: [],
};

/** The last suggestion, for as long as it holds for the selected table and its choices. */
export function useSuggestion(
  workbook: Workbook,
  current: { table: SelectedTable; choices: Choices } | undefined,
): Suggesting {
  const [isAsked, setAsked] = useState(false);
  const [request, setRequest] = useState<Request>();
  const [answer, setAnswer] = useState<SuggestionState>(STARTING);

  const table = current?.table;
  const cells = useMemo(() => (table ? tableBasis(table) : ""), [table]);
  const basis = current ? cells + choicesBasis(current.choices) : "";
  const holds = request?.basis === basis;

  if (isAsked) {
    setAsked(false);
    setRequest(current && { source: current.table.source, choices: current.choices, basis });
    setAnswer(STARTING);
  } else if (request && !holds && answer.status === "comparing") {
    setAnswer({ status: "stale" });
  }

  const isComparing = answer.status === "comparing";
  useEffect(() => {
    if (!request || !isComparing) return;
    const controller = new AbortController();
    void compare(workbook, request, controller.signal, setAnswer);
    return () => controller.abort();
  }, [workbook, request, isComparing]);

  const isOfThisTable =
    request && table && sourceAddress(request.source) === sourceAddress(table.source);
  const outdated = isOfThisTable && answer.status !== "failed" ? "stale" : "none";
  return {
    state: holds ? answer : { status: outdated },
    start: () => setAsked(true),
    close: () => setRequest(undefined),
  };
}

async function compare(
  workbook: Workbook,
  { source, choices }: Request,
  signal: AbortSignal,
  setAnswer: (next: (last: SuggestionState) => SuggestionState) => void,
): Promise<void> {
  // A worker's last report may arrive after its result, or after a cancel.
  const update = (next: (last: Comparing) => SuggestionState): void => {
    if (!signal.aborted) setAnswer((last) => (last.status === "comparing" ? next(last) : last));
  };
  try {
    const onProgress = (progress: Progress): void => update((last) => ({ ...last, progress }));
    const job = { workbook, analyst: workerAnalyst(), source, control: { signal, onProgress } };
    const suggestion = await runSuggestion(job, runOptions(comparedChoices(choices)), (soFar) =>
      update((last) => ({ ...last, ...soFar })),
    );
    update(() => ({ status: "done", suggestion }));
  } catch (error) {
    update(() => ({ status: "failed", message: shownProblem(error) }));
  }
}
