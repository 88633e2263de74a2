import type { ReactElement } from "react";
import type { Model } from "../../analysis/model/model";
import { roughFormat } from "../../report/style/number-formats";
import { count, shownText } from "../numbers/shown";

const MOST = { clusters: 50, columns: 100 };

/** A cluster to a column, since a narrow pane has more room downwards. */
export function CentroidTable({ model }: { model: Model }): ReactElement {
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
