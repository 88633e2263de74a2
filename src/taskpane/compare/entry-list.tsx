import { Fragment, type ReactElement } from "react";
import { clusterColour } from "../../report/style/palette";
import { shownText } from "../numbers/shown";
import type { Entry } from "./entries";

interface Props {
  entries: readonly Entry[];
  shown: Entry;
  onShow: (entry: Entry) => void;
}

/** A click anywhere on a row shows it. The button in it is for the keyboard. */
export function EntryList({ entries, shown, onShow }: Props): ReactElement {
  const hasScores = entries.some(({ scores }) => scores);
  const hasBic = entries.some(({ scores }) => scores?.bic !== undefined);
  return (
    <table className="entries" aria-label="What is compared">
      <thead>
        <tr>
          <th scope="col">{hasScores ? "k" : "Result"}</th>
          <th scope="col">Sizes</th>
          {hasScores && <th scope="col">{hasBic ? "BIC" : "Explained"}</th>}
          {hasScores && <th scope="col">Silhouette</th>}
        </tr>
      </thead>
      <tbody>
        {entries.map((entry, at) => {
          const { title, brief, portrait, method, scores, isAdvised } = entry;
          const fit = hasBic ? scores?.bic : scores?.explained;
          return (
            <Fragment key={title}>
              {method !== entries[at - 1]?.method && (
                <tr className="entry-group">
                  <td colSpan={4}>{method ? `By ${method}` : "Saved results"}</td>
                </tr>
              )}
              <tr className={entry === shown ? "picked" : undefined} onClick={() => onShow(entry)}>
                <th scope="row">
                  <button
                    type="button"
                    aria-label={`Show ${title}${isAdvised ? ", the advice" : ""}`}
                    aria-pressed={entry === shown}
                  >
                    {brief}
                    {isAdvised && <span className="advice-mark"> ◆</span>}
                  </button>
                </th>
                <td>
                  <SizeBar sizes={portrait.sizes} />
                </td>
                {hasScores && <td>{shownText(fit ?? "–", hasBic ? "#,##0" : "0.0%")}</td>}
                {hasScores && <td>{shownText(scores?.silhouette ?? "–", "0.000")}</td>}
              </tr>
            </Fragment>
          );
        })}
      </tbody>
    </table>
  );
}

function SizeBar({ sizes }: { sizes: readonly number[] }): ReactElement {
  const label = `From ${Math.min(...sizes)} to ${Math.max(...sizes)} rows`;
  return (
    <span className="size-bar" role="img" aria-label={label} title={label}>
      {sizes.map((size, at) => (
        <i key={at} style={{ flexGrow: size, background: clusterColour(at + 1).fill }} />
      ))}
    </span>
  );
}
