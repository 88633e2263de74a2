import { Spinner } from "@fluentui/react";
import { useState, type FormEvent, type ReactElement } from "react";
import { clusterToSheet, type ClusteredSheet } from "../workbook/cluster-to-sheet";
import { sourceAddress, type Source } from "../workbook/source";
import type { Workbook } from "../workbook/workbook";
import { workerAnalyst } from "../workers/analyst";
import { DataSection, type Corrections } from "./data/data-section";
import { useSelection } from "./data/use-selection";
import { Message } from "./message";
import { optionsOf, type Form } from "./options/form";
import { OptionsSection } from "./options/options-section";
import { recallForm, rememberForm } from "./options/remembered";
import { ResultSection } from "./result/result-section";
import { RunBar } from "./run/run-bar";
import { useRun } from "./run/use-run";
import { Welcome } from "./welcome";

interface Props {
  workbook: Workbook;
  onSample: () => Promise<void>;
  onResult?: (outcome: ClusteredSheet) => void;
}

export function Pane({ workbook, onSample, onResult }: Props): ReactElement {
  const run = useRun();
  const running = run.state.status === "running";
  const selected = useSelection(workbook, running);
  const [form, setForm] = useState(recallForm);
  const [corrections, setCorrections] = useState<Corrections>({});

  // What belongs to one table is dropped for the next, but survives a stray click on a blank cell.
  const [address, setAddress] = useState<string>();
  if (selected.kind === "table" && sourceAddress(selected.source) !== address) {
    setAddress(sourceAddress(selected.source));
    setCorrections({});
    run.clear();
  }

  const start = (source: Source, chosen: Form): void =>
    run.start(async (control) => {
      const options = { ...optionsOf(chosen, corrections), ...control };
      const outcome = await clusterToSheet(workbook, workerAnalyst(), source, options);
      rememberForm(chosen);
      onResult?.(outcome);
      return outcome;
    });

  if (selected.kind !== "table") {
    return (
      <div className="pane">
        {selected.kind === "loading" && <Spinner label="Reading the selection" />}
        {selected.kind === "problem" && <Message kind="warning">{selected.message}</Message>}
        {selected.kind === "nothing" && <Welcome onSample={onSample} />}
      </div>
    );
  }

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    start(selected.source, form);
  };
  const standardise = (): void => {
    const standardised = { ...form, scale: "zscore" };
    setForm(standardised);
    start(selected.source, standardised);
  };

  return (
    <form className="pane" noValidate onSubmit={submit}>
      <div className="pane-body">
        <fieldset className="fields" disabled={running}>
          <DataSection
            key={address}
            workbook={workbook}
            table={selected}
            corrections={corrections}
            onChange={setCorrections}
          />
          <OptionsSection form={form} onChange={setForm} />
        </fieldset>
        {run.state.status === "done" && (
          <ResultSection outcome={run.state.outcome} onStandardise={standardise} />
        )}
      </div>
      <RunBar run={run} />
    </form>
  );
}
