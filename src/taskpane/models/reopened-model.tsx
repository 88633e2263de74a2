import type { ReactElement } from "react";
import type { Model } from "../../analysis/model/model";
import { Message } from "../controls/message";
import type { Task } from "../controls/use-task";
import { CentroidTable } from "./centroid-table";
import { Reply } from "../controls/reply";

interface Props {
  model: Model;
  /** That of putting the options back. */
  task: Task;
  hasTable: boolean;
}

const OF_ITS_OWN_ROWS = ["keepRows", "skipRows", "headerRow", "startRows"];

export function ReopenedModel({ model, task, hasTable }: Props): ReactElement {
  const namedRows = OF_ITS_OWN_ROWS.some((name) => name in model.options);
  // The key brings it into view again, once the form above has grown.
  return (
    <Reply key={String(task.busy)}>
      {!hasTable && (
        <Message kind="info">
          To put its options back too, click a cell in a table and press Reopen again.
        </Message>
      )}
      {task.problem && <Message kind="error">{task.problem}</Message>}
      {hasTable && !task.busy && !task.problem && (
        <Message kind="success">
          Its options are back in the form above. Change any, and press Run.
          {namedRows && " Choices of rows by their number were not put back."}
        </Message>
      )}
      <CentroidTable model={model} />
    </Reply>
  );
}
