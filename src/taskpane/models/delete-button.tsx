import { DefaultButton, type IButton } from "@fluentui/react";
import { useEffect, useId, useRef, useState, type ReactElement } from "react";
import { Message } from "../controls/message";
import { useTask } from "../controls/use-task";
import { Reply } from "../controls/reply";

interface Props {
  name: string;
  onDelete: () => Promise<void>;
}

/** Asks in the pane, since Office blocks window.confirm. */
export function DeleteButton({ name, onDelete }: Props): ReactElement {
  const [isAsking, setAsking] = useState(false);
  const { busy, problem, attempt } = useTask();
  const questionId = useId();
  const opener = useRef<IButton>(null);
  const keeper = useRef<IButton>(null);
  useEffect(() => keeper.current?.focus(), [isAsking]);

  const keep = (): void => {
    setAsking(false);
    opener.current?.focus();
  };
  return (
    <>
      <DefaultButton
        componentRef={opener}
        text="Delete"
        ariaLabel={`Delete: ${name}`}
        aria-expanded={isAsking}
        onClick={() => setAsking(true)}
      />
      {isAsking && (
        <Reply>
          <div
            className="model-question"
            role="alertdialog"
            aria-label="Delete this model?"
            aria-describedby={questionId}
            onKeyDown={({ key }) => key === "Escape" && !busy && keep()}
          >
            <p id={questionId}>
              Delete the model <b>{name}</b>? Formulas that name it will stop working, and this
              cannot be undone. Its result sheet and scoring sheets stay.
            </p>
            <DefaultButton
              text="Delete it"
              disabled={busy}
              allowDisabledFocus
              onClick={() => attempt(onDelete)}
            />
            <DefaultButton
              componentRef={keeper}
              primary
              text="Keep it"
              disabled={busy}
              onClick={keep}
            />
          </div>
          {problem && <Message kind="error">{problem}</Message>}
        </Reply>
      )}
    </>
  );
}
