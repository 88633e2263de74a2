// What the pane's buttons do to the workbook. All of it outlasts a change of selection.
import { useRef, useState, type Dispatch } from "react";
import { resolvedOptions } from "../../analysis/auto/decision";
import { withChoice } from "../../analysis/compare/with-choice";
import type { KChoice } from "../../analysis/fit/k-choice";
import type { Control } from "../../common/progress";
import { writeResult, writeScoringSheet } from "../../jobs/run";
import type { Workbook } from "../../workbook/workbook";
import { workerAnalyst } from "../../workers/analyst";
import { useAdding, type Adding } from "../adding/use-adding";
import type { Choices } from "../choices/choices";
import { inForce } from "../choices/in-force";
import type { Action } from "../choices/draft";
import { edited } from "../choices/edit";
import { itemsOf } from "../choices/lists";
import { runOptions } from "../choices/run-options";
import type { SelectedTable } from "../data/use-selection";
import { reuseModel, type AddScoringSheet, type Outcome, type Reuse } from "../models/reuse";
import { useSavedModels, type SavedModels } from "../models/use-saved-models";
import { inWordsOfForm, ON_SHEETS } from "../notes/vocabulary";
import { remember } from "../options/remembered";
import { changeOfDepots } from "../picking/use-depots";
import type { RenameCluster } from "../result/result-section";
import { withNewest, withResult, type KeptResult } from "./results";
import { useRun, type Run } from "./use-run";

export interface Request {
  table: SelectedTable;
  choices: Choices;
  /** Unset for a plain run. */
  reuse?: Reuse;
  /** The comparison that is on show. */
  kChoice?: KChoice;
}

export interface Jobs {
  run: Run;
  results: readonly KeptResult[];
  saved: SavedModels;
  adding: Adding;
  /** The request is a promise, since a range that was just typed is not yet selected, and may fail. */
  start: (shown: SelectedTable, request: Promise<Request | undefined>) => void;
  /** The next run waits for this work, such as a renaming, whether or not it succeeds. */
  finishFirst: (work: Promise<unknown>) => void;
  rename: RenameCluster;
  remove: (outcome: Outcome) => Promise<void>;
  addScoringSheet: AddScoringSheet;
}

interface Listeners {
  dispatch: Dispatch<Action>;
  onSheetsChanged?: () => void;
}

export function useJobs(workbook: Workbook, { dispatch, onSheetsChanged }: Listeners): Jobs {
  const run = useRun();
  const [results, showResults] = useState<KeptResult[]>([]);
  // A run that has waited needs them as they are by then.
  const latest = useRef(results);
  const setResults = (change: (kept: KeptResult[]) => KeptResult[]): void =>
    showResults((latest.current = change(latest.current)));
  const unfinished = useRef<Promise<unknown>>();
  const saved = useSavedModels(workbook, run.state.status === "running");
  const adding = useAdding(workbook);
  const changed = <Written>(written: Written): Written => {
    onSheetsChanged?.();
    return written;
  };

  return {
    run,
    results,
    saved,
    adding,
    start: (shown, coming) =>
      run.start(shown.outline, async (control, moveTo) => {
        const request = await coming;
        if (!request) return;
        const { source, outline: table } = request.table;
        const { reuse } = request;
        let { choices } = request;
        const choose = (set: Choices): void => {
          choices = edited(choices, { set });
          dispatch({ table, edit: { set } });
        };
        moveTo(table);
        await unfinished.current;
        const depots = reuse ? undefined : await changeOfDepots(workbook, choices);
        control.signal?.throwIfAborted();
        if (depots) choose(depots);
        const working = reuse
          ? reuseModel(workbook, source, reuse, choices, control)
          : cluster(workbook, { ...request, choices }, control, latest.current);
        const outcome = await working.catch((error: unknown) => {
          throw inWordsOfForm(error, inForce(choices).settings);
        });
        if ("result" in outcome) choose({ results: withNewest(choices, outcome.sheet.name) });
        if (!reuse) remember(choices, table.headings);
        setResults((kept) => withResult(kept, { table, choices, outcome }));
        dispatch({ table, show: "result" });
        onSheetsChanged?.();
      }),
    finishFirst(work) {
      unfinished.current = Promise.allSettled([unfinished.current, work]).then(() => undefined);
    },
    async rename(done, label, name) {
      const { renameCluster } = await import("../../jobs/rename-cluster");
      const added = adding.addedBy(done.result.asRead);
      const renamed = await renameCluster(workbook, done, { label, name }, added);
      const { outcome } = renamed;
      setResults((kept) => kept.map((one) => (isOf(one, outcome) ? { ...one, outcome } : one)));
      saved.reload();
      return changed(renamed);
    },
    async remove(outcome) {
      const { removeResult } = await import("../../jobs/remove-result");
      // Or Excel would go to whichever sheet is next, and the pane with it.
      await workbook.select(outcome.source).catch(() => undefined);
      const message = changed(await removeResult(workbook, outcome.sheet.name));
      run.report({
        status: "removed",
        table: results.find((one) => isOf(one, outcome))?.table,
        message,
      });
      setResults((kept) => kept.filter((one) => !isOf(one, outcome)));
      saved.reload();
    },
    addScoringSheet: (named) => writeScoringSheet(workbook, named).then(changed),
  };
}

function isOf(kept: KeptResult, { sheet }: Outcome): boolean {
  return kept.outcome.sheet === sheet;
}

async function cluster(
  workbook: Workbook,
  { table, choices, kChoice }: Request,
  control: Control,
  kept: readonly KeptResult[],
): Promise<Outcome> {
  const options = runOptions(choices);
  const job = { workbook, analyst: workerAnalyst(), source: table.source, control };
  const inMemory = kept.flatMap(({ outcome }) => ("result" in outcome ? outcome : []));
  const { runAgain } = await import("../../jobs/run-again");
  const { found, keepsNames } = await runAgain(job, options, itemsOf(choices.results), inMemory);
  const result = withChoice(found, kChoice);
  const written = await writeResult({ ...job, vocabulary: ON_SHEETS }, result);
  // A formula sees no earlier result, so it is told the names that came from one.
  const names = keepsNames && { clusterNames: result.analysis.names };
  const repeating = { ...resolvedOptions(options, result.decided), ...names };
  return { ...written, options: result.isRenumbered ? undefined : repeating };
}
