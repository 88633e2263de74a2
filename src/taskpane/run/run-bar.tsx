import { DefaultButton, type IButton } from "@fluentui/react";
import { useEffect, useRef, type MouseEvent, type ReactElement, type ReactNode } from "react";
import { Message } from "../controls/message";
import { ProgressBar } from "./progress-bar";
import type { RunState } from "./use-run";

interface Props {
  state: RunState;
  /** Beside a result, Add to my table is the main button. */
  isMain: boolean;
  mustWait: boolean;
  onCancel: () => void;
  /** What there is to say before a run. */
  children?: ReactNode;
}

/** Stays in view at the foot of the pane. Run and Cancel are one button, which keeps the focus. */
export function RunBar({ state, isMain, mustWait, onCancel, children }: Props): ReactElement {
  const running = state.status === "running";
  const button = useRef<IButton>(null);
  useEffect(() => {
    if (running) button.current?.focus();
  }, [running]);

  const click = (event: MouseEvent<unknown>): void => {
    const isSecondClick = event.detail > 1;
    if (running || isSecondClick) event.preventDefault();
    if (running && !isSecondClick) onCancel();
  };

  return (
    <div className="run-bar">
      {state.status === "failed" && <Message kind="error">{state.message}</Message>}
      {state.status === "removed" && <Message kind="success">{state.message}</Message>}
      {state.status === "cancelled" && <Message kind="info">Cancelled. No sheet was kept.</Message>}
      {!running && children}
      {running && <ProgressBar progress={state.progress} />}
      <DefaultButton
        componentRef={button}
        type="submit"
        disabled={mustWait && !running}
        primary={isMain && !running}
        text={running ? "Cancel" : "Run"}
        onClick={click}
        // A key that is held down would run and cancel by turns.
        onKeyDown={(event) => event.repeat && event.key === "Enter" && event.preventDefault()}
      />
    </div>
  );
}
