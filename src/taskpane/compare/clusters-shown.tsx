import type { ReactElement } from "react";
import type { Portrait } from "../../analysis/compare/portrait";
import { sum } from "../../common/numbers";
import { formatFor } from "../../report/style/number-formats";
import { shadeFor } from "../../report/style/palette";
import { meanFormat } from "../../report/tables/profile";
import { outcomeTitle } from "../../report/text/outcome-title";
import { count, shownShare, shownText } from "../numbers/shown";
import { Swatch } from "../result/swatch";
import { Across, ClusterHeadings, MOST_ACROSS } from "./across";

/** The names and sizes, and the columns that tell the clusters apart. */
export function ClustersShown({ portrait }: { portrait: Portrait }): ReactElement {
  const { names, sizes, value, valueShares } = portrait;
  return (
    <>
      <table className="compared-clusters" aria-label="Sizes">
        <thead>
          <tr>
            <th scope="col">Cluster</th>
            <th scope="col">Rows</th>
            {valueShares && <th scope="col">{value?.column}</th>}
          </tr>
        </thead>
        <tbody>
          {names.slice(0, MOST_ACROSS).map((name, label) => (
            <tr key={label}>
              <th scope="row">
                <div>
                  <Swatch cluster={label + 1} /> {name}
                </div>
              </th>
              <td>
                {shownShare(sizes[label] / sum(sizes))}
                <small>{shownText(sizes[label], "#,##0")}</small>
              </td>
              {valueShares && <td>{shownShare(valueShares[label])}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {names.length > MOST_ACROSS ? (
        <p className="hint">And {count(names.length - MOST_ACROSS, "more cluster")}.</p>
      ) : (
        <Profile portrait={portrait} />
      )}
    </>
  );
}

/** A column's name has a line of its own, which leaves the pane's width to the figures. */
function Profile({ portrait: { names, profile, outcome } }: { portrait: Portrait }): ReactElement {
  const rows = profile.map((column) => ({ ...column, format: meanFormat(column, 1) }));
  const ofOutcome = outcome && {
    name: outcomeTitle(outcome),
    overall: outcome.overall,
    means: outcome.means,
    departures: [],
    format: formatFor(outcome.means, outcome.numberFormat),
  };
  return (
    <Across label="Profile">
      <thead>
        <tr>
          <ClusterHeadings k={names.length} />
        </tr>
      </thead>
      {[...rows, ...(ofOutcome ? [ofOutcome] : [])].map((row, at) => (
        <tbody key={at}>
          <tr>
            <th scope="rowgroup" colSpan={names.length}>
              {row.name} <span>· average {shownText(row.overall ?? "n/a", row.format)}</span>
            </th>
          </tr>
          <tr>
            {row.means.map((mean, label) => {
              const background = shadeFor(row.departures[label] ?? null);
              return (
                <td key={label} style={background ? { background, color: "#000" } : undefined}>
                  {shownText(mean ?? "n/a", row.format)}
                </td>
              );
            })}
          </tr>
        </tbody>
      ))}
    </Across>
  );
}
