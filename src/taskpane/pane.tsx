import { Spinner } from "@fluentui/react";
import { useReducer, useState, type ReactElement } from "react";
import type { Workbook } from "../workbook/workbook";
import { choicesFor, reduce, type Draft } from "./choices/draft";
import { useComparison } from "./compare/use-comparison";
import { Message } from "./controls/message";
import { useSelection } from "./data/use-selection";
import { SavedModelsSection } from "./models/saved-models-section";
import { recall } from "./options/remembered";
import { PickingContext } from "./picking/cell-picker";
import { useJobs } from "./run/use-jobs";
import { TablePane } from "./table-pane";
import { Welcome } from "./welcome";

interface Props {
  workbook: Workbook;
  onSample?: () => Promise<void>;
  /** A result has been written or removed. */
  onSheetsChanged?: () => void;
}

const firstDraft = (): Draft => ({ tables: [], remembered: recall() });

/** Holds what must outlast a change of selection, and shows what suits the current one. */
export function Pane({ workbook, onSample, onSheetsChanged }: Props): ReactElement {
  const [draft, dispatch] = useReducer(reduce, undefined, firstDraft);
  const [isPicking, setReading] = useState(false);
  const jobs = useJobs(workbook, { dispatch, onSheetsChanged });
  const following = useSelection(workbook, jobs.run.state.status);
  const { selected, hold } = following;
  const current =
    selected.kind === "table"
      ? { table: selected, choices: choicesFor(draft, selected.outline).choices }
      : undefined;
  const comparison = useComparison(workbook, current, jobs.saved.models);

  if (selected.kind === "table") {
    return (
      <PickingContext.Provider value={{ workbook, table: selected.source, hold, setReading }}>
        <TablePane
          {...{ workbook, draft, dispatch, jobs, comparison, following, isPicking }}
          table={selected}
        />
      </PickingContext.Provider>
    );
  }
  const { saved, addScoringSheet } = jobs;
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
