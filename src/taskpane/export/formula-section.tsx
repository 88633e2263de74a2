import { DefaultButton } from "@fluentui/react";
import { useState, type ReactElement } from "react";
import { Fold } from "../controls/fold";
import { Message } from "../controls/message";
import { useTask } from "../controls/use-task";
import { Reply } from "../controls/reply";

interface Props {
  /** Says what was done. */
  onInsert: () => Promise<string>;
}

export function FormulaSection({ onInsert }: Props): ReactElement {
  const { busy, problem, attempt } = useTask();
  const [report, setReport] = useState<string>();
  return (
    <Fold title="As a formula">
      <p className="hint">
        Puts a formula into empty cells beside the table. It gives each row&apos;s cluster as in the
        result above, or else by your settings, and follows your edits.
      </p>
      <DefaultButton
        text="Insert formula"
        disabled={busy}
        allowDisabledFocus
        onClick={() => attempt(() => onInsert().then(setReport))}
      />
      {!busy && (problem ?? report) && (
        <Reply>
          <Message kind={problem ? "error" : "success"}>{problem ?? report}</Message>
        </Reply>
      )}
    </Fold>
  );
}
