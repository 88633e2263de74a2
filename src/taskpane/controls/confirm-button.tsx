import { DefaultButton, type IButton } from "@fluentui/react";
import { useEffect, useId, useRef, useState, type ReactElement, type ReactNode } from "react";
import { Message } from "./message";
import { useTask } from "./use-task";
import { Reply } from "./reply";

interface Props {
  text: string;
  ariaLabel?: string;
  /** In short. The children put it in full. */
  question: string;
  /** On the button that goes ahead. */
  answer: string;
  children: ReactNode;
  onConfirm: () => Promise<void>;
}

/** Asks in the pane, since Office blocks window.confirm. */
export function ConfirmButton(props: Props): ReactElement {
  const { text, ariaLabel, question, answer, children, onConfirm } = props;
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
        text={text}
        ariaLabel={ariaLabel}
        aria-expanded={isAsking}
        onClick={() => setAsking(true)}
      />
      {isAsking && (
        <Reply>
          <div
            className="model-question"
            role="alertdialog"
            aria-label={question}
            aria-describedby={questionId}
            onKeyDown={({ key }) => key === "Escape" && !busy && keep()}
          >
            <p id={questionId}>{children}</p>
            <DefaultButton
              text={answer}
              disabled={busy}
              allowDisabledFocus
              onClick={() => attempt(onConfirm)}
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
