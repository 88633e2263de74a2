import { Spinner } from "@fluentui/react";
import type { ReactElement } from "react";
import { resolvedOptions } from "../analysis/auto/decision";
import { appliesTo } from "../analysis/options/applicability";
import { runClustering, writeResult, writeScoringSheet } from "../jobs/run";
import type { Workbook } from "../workbook/workbook";
import { workerAnalyst } from "../workers/analyst";
import { useAdding } from "./adding/use-adding";
import { inForce } from "./choices/in-force";
import { runOptions } from "./choices/run-options";
import { useChoices } from "./choices/use-choices";
import { useSuggestion } from "./choosing-k/use-suggestion";
import { Message } from "./controls/message";
import { useSelection } from "./data/use-selection";
import { formulaInserter } from "./export/insert-formula";
import { reuseModel, type AddScoringSheet, type Outcome } from "./models/reuse";
import { SavedModelsSection } from "./models/saved-models-section";
import { useSavedModels } from "./models/use-saved-models";
import { rememberForm } from "./options/remembered";
import { PickingContext } from "./picking/cell-picker";
import type { RenameCluster } from "./result/result-section";
import { stateFor, useRun } from "./run/use-run";
import { TableForm, type StartReuse, type StartRun } from "./table-form";
import { Welcome } from "./welcome";

interface Props {
  workbook: Workbook;
  onSample?: () => Promise<void>;
  /** A result has been written or removed. */
  onSheetsChanged?: () => void;
}

/** Holds what must outlast a change of selection, and shows what suits the current one. */
export function Pane({ workbook, onSample, onSheetsChanged }: Props): ReactElement {
  const run = useRun();
  const { selected, select, hold } = useSelection(workbook, run.state.status);
  const { add, addedBy, original } = useAdding(workbook);
  const choices = useChoices(original);
  const current =
    selected.kind === "table"
      ? { table: selected, choices: choices.of(selected.source) }
      : undefined;
  const suggesting = useSuggestion(workbook, current);
  const saved = useSavedModels(workbook, run.state.status === "running");

  const start: StartRun = (coming, comparesK, given) =>
    run.start(coming, async (source, control) => {
      const chosen = given ?? choices.of(source);
      const canCompare = appliesTo("compareK", inForce(chosen).settings);
      const options = runOptions(chosen);
      const comparing = canCompare && comparesK(source) && { compareK: true };
      const job = { workbook, analyst: workerAnalyst(), source, control };
      const result = await runClustering(job, { ...options, ...comparing });
      const written = await writeResult(job, result);
      const outcome = { ...written, options: resolvedOptions(options, result.decided) };
      rememberForm(chosen.form);
      onSheetsChanged?.();
      return outcome;
    });

  const rename: RenameCluster = async (done, label, name) => {
    const { renameCluster } = await import("../jobs/rename-cluster");
    const added = addedBy(done.result.asRead);
    const renamed = await renameCluster(workbook, done, { label, name }, added);
    run.replace(renamed.outcome);
    saved.reload();
    onSheetsChanged?.();
    return renamed;
  };

  const startReuse: StartReuse = (coming, reuse, given) =>
    run.start(coming, async (source, control) => {
      const chosen = given ?? choices.of(source);
      const outcome = await reuseModel(workbook, source, reuse, chosen, control);
      onSheetsChanged?.();
      return outcome;
    });

  const addScoringSheet: AddScoringSheet = async (named) => {
    const sheet = await writeScoringSheet(workbook, named);
    onSheetsChanged?.();
    return sheet;
  };

  const remove = async (outcome: Outcome): Promise<void> => {
    const { removeResult } = await import("../jobs/remove-result");
    // Or Excel would go to whichever sheet is next, and the pane with it.
    await workbook.select(outcome.source).catch(() => undefined);
    run.forget(outcome, await removeResult(workbook, outcome.sheet.name));
    saved.reload();
    onSheetsChanged?.();
  };

  if (current) {
    const { source } = current.table;
    const state = stateFor(source, run.state, original);
    return (
      <PickingContext.Provider value={{ workbook, table: source, hold }}>
        <TableForm
          workbook={workbook}
          {...current}
          suggesting={suggesting}
          run={{ ...run, state }}
          onSelect={select}
          onChange={(changed) => choices.set(source, changed)}
          onStart={start}
          onRename={rename}
          saved={saved}
          onReuse={startReuse}
          onFormula={formulaInserter(
            workbook,
            choices.of,
            state.outcome && { ...state.outcome, source },
          )}
          onAdd={add}
          onRemove={remove}
          onScoringSheet={addScoringSheet}
        />
      </PickingContext.Provider>
    );
  }
  return (
    <div className="pane">
      {selected.kind === "loading" && <Spinner label="Reading the selection" />}
      {selected.kind === "problem" && <Message kind="warning">{selected.message}</Message>}
      {selected.kind === "nothing" && <Welcome onSample={onSample} />}
      {selected.kind !== "loading" && Boolean(saved.deleted ?? saved.models?.length) && (
        <div className="models-alone">
          <SavedModelsSection saved={saved} onScoringSheet={addScoringSheet} />
        </div>
      )}
    </div>
  );
}
