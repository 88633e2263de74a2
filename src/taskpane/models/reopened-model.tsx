import type { ReactElement } from "react";
import type { Model } from "../../analysis/model/model";
import { optionsWith } from "../../analysis/options/options";
import { roughFormat } from "../../report/style/number-formats";
import { Message } from "../controls/message";
import { Reply } from "../controls/reply";
import type { Task } from "../controls/use-task";
import { count, shownText } from "../numbers/shown";

interface Props {
  model: Model;
  /** That of putting the options back. */
  task: Task;
  hasTable: boolean;
}

export function ReopenedModel({ model, task, hasTable }: Props): ReactElement {
  const namedRows = optionsWith("scope", "rows").some((name) => name in model.options);
  // The key brings it into view again, once its message has appeared.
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
          Its options are back on the Data and Settings tabs. Change any, and press Run.
          {namedRows && " Choices of rows by their number were not put back."}
        </Message>
      )}
      <CentroidTable model={model} />
    </Reply>
  );
}

const MOST = { clusters: 50, columns: 100 };

/** A cluster to a column, since a narrow pane has more room downwards. */
function CentroidTable({ model }: { model: Model }): ReactElement {
  const centroids = model.centroids.slice(0, MOST.clusters);
  const columns = model.columns.slice(0, MOST.columns);
  const isCut = centroids.length < model.centroids.length || columns.length < model.columns.length;
  return (
    <div className="model-centroids" role="group" aria-label="Centres of the clusters" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">Centre of</th>
            {centroids.map((_, label) => (
              <th key={label} scope="col">
                {label + 1}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {columns.map(({ name, source }, at) => {
            const values = centroids.map((centroid) => centroid[at]);
            const format = source?.role === "category" ? "0%" : roughFormat(values);
            return (
              <tr key={at}>
                <th scope="row">{name}</th>
                {values.map((value, label) => (
                  <td key={label}>{shownText(value, format)}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {isCut && (
        <p className="hint">
          Only the first {count(centroids.length, "cluster")} and {count(columns.length, "column")}{" "}
          are shown.
        </p>
      )}
    </div>
  );
}
