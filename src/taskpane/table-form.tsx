import type { FormEvent, ReactElement } from "react";
import type { Source } from "../workbook/source";
import { DataSection } from "./data/data-section";
import type { Following, SelectedTable } from "./data/use-selection";
import type { TableChoices } from "./data/use-table-choices";
import { useTypedRange } from "./data/use-typed-range";
import type { Form } from "./options/form";
import { OptionsSection } from "./options/options-section";
import { ResultSection } from "./result/result-section";
import { RunBar } from "./run/run-bar";
import { stateFor, type Run } from "./run/use-run";

/** The source comes as a promise, since a range that was just typed is not yet selected. */
export type Start = (source: Promise<Source>, form: Form) => void;

interface Props {
  table: SelectedTable;
  choices: TableChoices;
  form: Form;
  run: Run;
  onSelect: Following["select"];
  onChoose: (change: Partial<TableChoices>) => void;
  onFill: (form: Form) => void;
  onStart: Start;
}

export function TableForm(props: Props): ReactElement {
  const { table, choices, form, run, onSelect, onChoose, onFill, onStart } = props;
  const typedRange = useTypedRange(table.source, onSelect);
  const state = stateFor(table.source, run.state);

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    onStart(typedRange.commit(), form);
  };
  const standardise = (): void => {
    const standardised = { ...form, scale: "zscore" };
    onFill(standardised);
    onStart(typedRange.commit(), standardised);
  };

  return (
    <form className="pane" noValidate onSubmit={submit}>
      <div className="pane-body">
        <fieldset className="fields" disabled={state.status === "running"}>
          <DataSection
            table={table}
            typedRange={typedRange}
            corrections={choices.corrections}
            onChange={(corrections) => onChoose({ corrections })}
          />
          <OptionsSection
            form={form}
            centroids={choices.centroids}
            onChange={onFill}
            onCentroids={(centroids) => onChoose({ centroids })}
          />
        </fieldset>
        {state.status === "done" && (
          <ResultSection outcome={state.outcome} onStandardise={standardise} />
        )}
      </div>
      <RunBar state={state} onCancel={run.cancel} />
    </form>
  );
}
