import { DefaultButton, Spinner } from "@fluentui/react";
import { useState, type ReactElement } from "react";
import type { NamedModel } from "../../jobs/saved-models";
import type { AddedSheet } from "../../workbook/workbook";
import { Message } from "../controls/message";
import { Reply } from "../controls/reply";
import { useTask } from "../controls/use-task";
import type { AddScoringSheet } from "../models/reuse";

interface Props {
  saved: NamedModel;
  onAdd: AddScoringSheet;
}

export function ScoringButton({ saved, onAdd }: Props): ReactElement {
  const { busy, problem, attempt } = useTask();
  const [sheet, setSheet] = useState<AddedSheet>();
  return (
    <>
      <DefaultButton
        text="Scoring sheet"
        ariaLabel={`Scoring sheet: ${saved.name}`}
        disabled={busy}
        allowDisabledFocus
        onClick={() => attempt(() => onAdd(saved).then(setSheet))}
      />
      {busy && (
        <Reply>
          <Spinner label="Writing the scoring sheet" labelPosition="right" />
        </Reply>
      )}
      {problem && (
        <Reply>
          <Message kind="error">{problem}</Message>
        </Reply>
      )}
      {sheet && !busy && !problem && (
        <Reply>
          <Message kind="success">
            Added <b>{sheet.name}</b>. Type or paste rows into its yellow cells.
          </Message>
          {sheet.notes.map(({ message }) => (
            <Message key={message} kind="warning">
              {message}
            </Message>
          ))}
        </Reply>
      )}
    </>
  );
}
