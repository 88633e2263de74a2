import { DefaultButton, PrimaryButton, type IButton } from "@fluentui/react";
import { useEffect, useId, useRef, type ReactElement } from "react";

interface Props {
  /** The names of the files. They are the same when a text file is to be read in another way. */
  current: string;
  next: string;
  onDownload: () => void;
  onDiscard: () => void;
  onCancel: () => void;
}

export function DiscardQuestion(props: Props): ReactElement {
  const { current, next, onDownload, onDiscard, onCancel } = props;
  const textId = useId();
  const safest = useRef<IButton>(null);
  useEffect(() => safest.current?.focus(), []);
  return (
    <div
      className="discard-question"
      role="alertdialog"
      aria-label="Download the results first?"
      aria-describedby={textId}
      onKeyDown={({ key }) => key === "Escape" && onCancel()}
    >
      <p id={textId}>
        <b>{current}</b> has results that you have not downloaded. Opening{" "}
        {next === current ? "it again" : <b>{next}</b>} discards them. Their models stay under Saved
        models until you leave this page.
      </p>
      <PrimaryButton text="Download, then open" onClick={onDownload} />
      <DefaultButton text="Discard and open" onClick={onDiscard} />
      <DefaultButton componentRef={safest} text="Cancel" onClick={onCancel} />
    </div>
  );
}
