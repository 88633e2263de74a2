import { DefaultButton, Link, Spinner } from "@fluentui/react";
import { useState, type ReactElement } from "react";
import type { Addition } from "../../jobs/add-columns";
import { sourceAddress } from "../../workbook/source";
import { Message } from "../controls/message";
import { Reply } from "../controls/reply";
import { useTask } from "../controls/use-task";

interface Props {
  onAdd: () => Promise<Addition>;
  /** Called at the press, since by the end of the work the user may have gone to another table. */
  onShowTable: () => void;
}

export function AddButton({ onAdd, onShowTable }: Props): ReactElement {
  const { busy, problem, attempt } = useTask();
  const [addition, setAddition] = useState<Addition>();
  const [isAsking, setAsking] = useState(false);
  const isDone = addition && !busy && !problem && !isAsking;
  const press = (): void => {
    const asksFirst = addition !== undefined && !isAsking;
    setAsking(asksFirst);
    if (asksFirst) return;
    onShowTable();
    attempt(async () => setAddition(await onAdd()));
  };
  return (
    <div className="adding">
      <DefaultButton
        primary={!addition}
        text={
          isAsking
            ? "Yes, add two more columns"
            : addition
              ? "Add to my table again"
              : "Add to my table"
        }
        disabled={busy}
        allowDisabledFocus
        // The second click of a double click would add a second pair.
        onClick={({ detail }) => detail < 2 && press()}
      />
      {busy && <Spinner label="Checking the rows, and writing" labelPosition="right" />}
      {addition && isAsking && (
        <Reply>
          <Message kind="warning">
            This result was already added at {sourceAddress(addition.cells)}. Add it again, in two
            more columns? <Link onClick={() => setAsking(false)}>No, leave it</Link>
          </Message>
        </Reply>
      )}
      {problem && (
        <Reply>
          <Message kind="error">{problem}</Message>
        </Reply>
      )}
      {isDone && (
        <Reply>
          <Message kind="success">{[addition.message, ...addition.remarks].join(" ")}</Message>
        </Reply>
      )}
      {!addition && !busy && !problem && (
        <p className="hint">Puts each row’s cluster and its name in two new columns.</p>
      )}
    </div>
  );
}
