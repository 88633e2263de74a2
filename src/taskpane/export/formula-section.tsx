import { DefaultButton } from "@fluentui/react";
import { useState, type ReactElement } from "react";
import { Fold } from "../controls/fold";
import { Message } from "../controls/message";
import { useTask } from "../controls/use-task";
import { Reply } from "../controls/reply";

interface Props {
  /** Gives the address of the cell. */
  onInsert: () => Promise<string>;
}

export function FormulaSection({ onInsert }: Props): ReactElement {
  const { busy, problem, attempt } = useTask();
  const [address, setAddress] = useState<string>();
  return (
    <Fold title="As a formula">
      <p className="hint">
        Puts =KMEANS with these settings into empty cells beside the table. It gives each row&apos;s
        cluster, and follows your edits.
      </p>
      <DefaultButton
        text="Insert formula"
        disabled={busy}
        allowDisabledFocus
        onClick={() => attempt(() => onInsert().then(setAddress))}
      />
      {!busy && (problem ?? address) && (
        <Reply>
          <Message kind={problem ? "error" : "success"}>
            {problem ?? `Inserted the formula at ${address}.`}
          </Message>
        </Reply>
      )}
    </Fold>
  );
}
