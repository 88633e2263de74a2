import type { FormEvent, ReactElement } from "react";
import { methodOf } from "../analysis/options/options";
import type { Fix } from "../common/notes";
import { sourceAddress, type Source } from "../workbook/source";
import type { Workbook } from "../workbook/workbook";
import type { AddToTable } from "./adding/use-adding";
import { ChangeList } from "./choices/change-list";
import { withCorrections, withFix, type Choices } from "./choices/choices";
import { inForce } from "./choices/in-force";
import { KSection } from "./choosing-k/k-section";
import type { Suggesting } from "./choosing-k/use-suggestion";
import { DataSection } from "./data/data-section";
import type { Following, SelectedTable } from "./data/use-selection";
import { useTypedRange } from "./data/use-typed-range";
import { FormulaSection } from "./export/formula-section";
import type { InsertFormula } from "./export/insert-formula";
import { GridSizeField } from "./methods/method-fields";
import { MethodSection } from "./methods/method-section";
import { AssignedSection } from "./models/assigned-section";
import { reopen } from "./models/reopen";
import type { AddScoringSheet, Outcome, Reuse, TableActions } from "./models/reuse";
import { SavedModelsSection } from "./models/saved-models-section";
import type { SavedModels } from "./models/use-saved-models";
import { AutomaticSection } from "./notes/decisions";
import { NotesSection } from "./notes/notes-section";
import { usePreview } from "./notes/use-preview";
import { OptionsSection } from "./options/options-section";
import { ResultSection } from "./result/on-demand";
import type { RenameCluster } from "./result/result-section";
import { RunBar } from "./run/run-bar";
import type { Run } from "./run/use-run";

/**
 * The source comes as a promise, since a range that was just typed is not yet selected.
 * Without `choices`, the run takes those that its table has.
 */
export type StartRun = (
  source: Promise<Source>,
  comparesK: (source: Source) => boolean,
  choices?: Choices,
) => void;

export type StartReuse = (source: Promise<Source>, reuse: Reuse, choices?: Choices) => void;

interface Props {
  workbook: Workbook;
  table: SelectedTable;
  choices: Choices;
  run: Run;
  suggesting: Suggesting;
  onSelect: Following["select"];
  onChange: (choices: Choices) => void;
  onStart: StartRun;
  onRename: RenameCluster;
  saved: SavedModels;
  onReuse: StartReuse;
  onFormula?: InsertFormula;
  onAdd: AddToTable;
  onRemove: (outcome: Outcome) => Promise<void>;
  onScoringSheet: AddScoringSheet;
}

export function TableForm(props: Props): ReactElement {
  const { workbook, table, choices, run, suggesting, onSelect, onChange, onStart, onRename } =
    props;
  const { saved, onReuse, onFormula, onAdd, onRemove, onScoringSheet } = props;
  const typedRange = useTypedRange(table.source, onSelect);
  const preview = usePreview(workbook, table, choices);
  const columns = preview.inspection?.columns ?? [];
  const field = { choices, columns, isStale: preview.isStale, onChange };
  const { state } = run;
  const { outcome } = state;
  const clustered = outcome && "result" in outcome ? outcome : undefined;

  const stopOtherWork = (): void => {
    if (preview.check.isBusy) preview.check.cancel();
    if (suggesting.state.status === "comparing") suggesting.close();
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    stopOtherWork();
    const { status } = suggesting.state;
    // The sheet gets the comparison that is on show, unless another range was just typed.
    onStart(
      typedRange.commit(),
      (source) => status === "done" && sourceAddress(source) === sourceAddress(table.source),
    );
  };
  const fixAndRun = (fix: Fix): void => {
    const fixed = withFix(choices, fix);
    onChange(fixed);
    if (outcome?.reuse) return onReuse(Promise.resolve(table.source), outcome.reuse, fixed);
    const comparedK = Boolean(clustered?.result.analysis.kChoice);
    onStart(Promise.resolve(table.source), () => comparedK, fixed);
  };
  // The range's field shows why a typed range fails.
  const suggest = (): void => void typedRange.commit().then(suggesting.start, () => undefined);
  const tableActions: TableActions = {
    address: sourceAddress(table.source),
    choices,
    reuse(reuse) {
      stopOtherWork();
      onReuse(typedRange.commit(), reuse);
    },
    reopen: (model) => reopen(workbook, table, model, choices.corrections).then(onChange),
  };

  return (
    <form className="pane" noValidate onSubmit={submit}>
      <div className="pane-body">
        <fieldset className="fields" disabled={state.status === "running"}>
          <DataSection
            table={table}
            preview={preview}
            typedRange={typedRange}
            choices={choices}
            corrections={choices.corrections}
            onCorrect={(change) => onChange(withCorrections(choices, change))}
          />
          <AutomaticSection {...field} notes={preview.inspection?.notes ?? []} />
          <div className="notes">
            <ChangeList choices={choices} columns={columns} onChange={onChange} />
            <NotesSection preview={preview} onFix={(fix) => onChange(withFix(choices, fix))} />
          </div>
          <MethodSection {...field} />
          {methodOf(inForce(choices).settings).k !== "given" ? (
            <GridSizeField choices={choices} onChange={onChange} />
          ) : (
            <KSection
              choices={choices}
              columns={columns}
              suggesting={{ ...suggesting, start: suggest }}
              onChange={onChange}
            />
          )}
          <OptionsSection {...field} />
          <section className="options">
            {onFormula && <FormulaSection onInsert={() => typedRange.commit().then(onFormula)} />}
            <SavedModelsSection
              saved={saved}
              table={tableActions}
              onScoringSheet={onScoringSheet}
            />
          </section>
        </fieldset>
        {outcome && "prediction" in outcome && (
          <AssignedSection
            key={outcome.sheet.name}
            outcome={outcome}
            onFix={fixAndRun}
            onAdd={onAdd}
            onRemove={() => onRemove(outcome)}
          />
        )}
        {clustered && (
          <ResultSection
            key={clustered.sheet.name}
            outcome={clustered}
            onFix={fixAndRun}
            onAdd={onAdd}
            onRemove={() => onRemove(clustered)}
            onRename={onRename}
            onScoringSheet={onScoringSheet}
          />
        )}
      </div>
      <RunBar state={state} onCancel={run.cancel} />
    </form>
  );
}
