import { DefaultButton } from "@fluentui/react";
import type { ReactElement } from "react";
import { Message } from "./controls/message";
import { useTask } from "./controls/use-task";

export function Welcome({ onSample }: { onSample?: () => Promise<void> }): ReactElement {
  const { busy, problem, attempt } = useTask();
  return (
    <section className="welcome">
      <img src="assets/icon-80.png" alt="" width={80} height={80} />
      <h2>Find the groups in your data</h2>
      <p>
        Cluster Analysis sorts rows, such as customers, schools or samples, into groups that are
        alike.
      </p>
      <ol>
        <li>Click a cell in your table, or select a range.</li>
        <li>Check the columns that it will use.</li>
        <li>Run. The result goes on a new sheet.</li>
      </ol>
      {onSample && (
        <DefaultButton
          text="Insert sample data"
          disabled={busy}
          onClick={() => attempt(onSample)}
        />
      )}
      {problem && <Message kind="error">{problem}</Message>}
      <p className="hint">Your cells are never changed, and your data is not sent anywhere.</p>
    </section>
  );
}
