import { Spinner } from "@fluentui/react";
import { useState, type ReactElement } from "react";
import { clusterToSheet, type ClusteredSheet } from "../workbook/cluster-to-sheet";
import type { Workbook } from "../workbook/workbook";
import { workerAnalyst } from "../workers/analyst";
import { useSelection } from "./data/use-selection";
import { useTableChoices } from "./data/use-table-choices";
import { Message } from "./message";
import { optionsOf } from "./options/form";
import { recallForm, rememberForm } from "./options/remembered";
import { useRun } from "./run/use-run";
import { TableForm, type Start } from "./table-form";
import { Welcome } from "./welcome";

interface Props {
  workbook: Workbook;
  onSample?: () => Promise<void>;
  onResult?: (outcome: ClusteredSheet) => void;
}

/** Holds what must outlast a change of selection, and shows what suits the current one. */
export function Pane({ workbook, onSample, onResult }: Props): ReactElement {
  const run = useRun();
  const { selected, select } = useSelection(workbook, run.state.status);
  const [form, setForm] = useState(recallForm);
  const choices = useTableChoices();

  const start: Start = (coming, chosen) =>
    run.start(coming, async (source, control) => {
      const options = { ...optionsOf(chosen, choices.of(source)), ...control };
      const outcome = await clusterToSheet(workbook, workerAnalyst(), source, options);
      rememberForm(chosen);
      onResult?.(outcome);
      return outcome;
    });

  if (selected.kind === "table") {
    return (
      <TableForm
        table={selected}
        choices={choices.of(selected.source)}
        form={form}
        run={run}
        onSelect={select}
        onChoose={(change) => choices.change(selected.source, change)}
        onFill={setForm}
        onStart={start}
      />
    );
  }
  return (
    <div className="pane">
      {selected.kind === "loading" && <Spinner label="Reading the selection" />}
      {selected.kind === "problem" && <Message kind="warning">{selected.message}</Message>}
      {selected.kind === "nothing" && <Welcome onSample={onSample} />}
    </div>
  );
}
