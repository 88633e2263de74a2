import { TextField } from "@fluentui/react";
import type { FormEvent, ReactElement } from "react";
import { OPTIONS } from "../analysis/options";
import type { Fix } from "../common/note";
import type { Source } from "../workbook/source";
import type { Workbook } from "../workbook/workbook";
import { ChangeList } from "./choices/change-list";
import { withCorrections, withFix, withOption, type Choices } from "./choices/choices";
import { DataSection } from "./data/data-section";
import type { Following, SelectedTable } from "./data/use-selection";
import { useTypedRange } from "./data/use-typed-range";
import { NotesSection } from "./notes/notes-section";
import { usePreview } from "./notes/use-preview";
import { OptionsSection } from "./options/options-section";
import { ResultSection } from "./result/result-section";
import { RunBar } from "./run/run-bar";
import { stateFor, type Run } from "./run/use-run";

/**
 * The source comes as a promise, since a range that was just typed is not yet selected.
 * Without `choices`, the run takes those that its table has.
 */
export type Start = (source: Promise<Source>, choices?: Choices) => void;

interface Props {
  workbook: Workbook;
  table: SelectedTable;
  choices: Choices;
  run: Run;
  onSelect: Following["select"];
  onChange: (choices: Choices) => void;
  onStart: Start;
}

export function TableForm(props: Props): ReactElement {
  const { workbook, table, choices, run, onSelect, onChange, onStart } = props;
  const typedRange = useTypedRange(table.source, onSelect);
  const preview = usePreview(workbook, table, choices);
  const columns = preview.inspection?.columns ?? [];
  const state = stateFor(table.source, run.state);

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (preview.check.isBusy) preview.check.cancel();
    onStart(typedRange.commit());
  };
  const fixAndRun = (fix: Fix): void => {
    const fixed = withFix(choices, fix);
    onChange(fixed);
    onStart(Promise.resolve(table.source), fixed);
  };

  return (
    <form className="pane" noValidate onSubmit={submit}>
      <div className="pane-body">
        <fieldset className="fields" disabled={state.status === "running"}>
          <DataSection
            table={table}
            preview={preview}
            typedRange={typedRange}
            corrections={choices.corrections}
            onCorrect={(change) => onChange(withCorrections(choices, change))}
          />
          <TextField
            label={OPTIONS.k.title}
            type="number"
            min={1}
            value={choices.form.k}
            onChange={(_, k) => onChange(withOption(choices, "k", k))}
          />
          <div className="notes">
            <ChangeList choices={choices} columns={columns} onChange={onChange} />
            <NotesSection preview={preview} onFix={(fix) => onChange(withFix(choices, fix))} />
          </div>
          <OptionsSection
            choices={choices}
            columns={columns}
            isStale={preview.isStale}
            onChange={onChange}
          />
        </fieldset>
        {state.status === "done" && <ResultSection outcome={state.outcome} onFix={fixAndRun} />}
      </div>
      <RunBar state={state} onCancel={run.cancel} />
    </form>
  );
}
