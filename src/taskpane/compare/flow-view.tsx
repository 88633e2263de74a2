import { useMemo, type ReactElement } from "react";
import { flowBetween, flowInWords } from "../../analysis/compare/flow";
import { sum } from "../../common/numbers";
import { shownText } from "../numbers/shown";
import { Swatch } from "../result/swatch";
import { Across, ClusterHeadings, MOST_ACROSS } from "./across";
import type { Entry } from "./entries";

/** Deeper than this, the text would not read in both themes. */
const DEEPEST = 0.45;

export function FlowView({ from, to }: { from: Entry; to: Entry }): ReactElement {
  const [before, after] = [from.portrait, to.portrait];
  const isTooLarge = Math.max(before.sizes.length, after.sizes.length) > MOST_ACROSS;
  const flow = useMemo(
    () => (isTooLarge ? undefined : flowBetween(before, after)),
    [before, after, isTooLarge],
  );
  if (!flow) return <p className="hint">This is shown for up to {MOST_ACROSS} clusters.</p>;

  const [[, ...newcomers], ...rows] = flow;
  const losesRows = rows.some(([lost]) => lost > 0);
  const cells = ([lost, ...counts]: number[]): ReactElement[] =>
    [...counts, ...(losesRows ? [lost] : [])].map((moved, at) => (
      <td
        key={at}
        style={{
          background: `rgba(0, 120, 212, ${(DEEPEST * moved) / (sum(counts) + lost || 1)})`,
        }}
      >
        {moved > 0 && shownText(moved, "#,##0")}
      </td>
    ));
  return (
    <>
      <ul className="flow-words">
        {flowInWords(flow).map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
      <Across label="Rows that go from each cluster to each">
        <caption>
          Down: {from.title}. Across: {to.title}.
        </caption>
        <thead>
          <tr>
            <td />
            <ClusterHeadings k={after.sizes.length} />
            {losesRows && <th scope="col">None</th>}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, label) => (
            <tr key={label}>
              <th scope="row" title={before.names[label]}>
                <Swatch cluster={label + 1} />
              </th>
              {cells(row)}
            </tr>
          ))}
          {sum(newcomers) > 0 && (
            <tr>
              <th scope="row">None</th>
              {cells(flow[0])}
            </tr>
          )}
        </tbody>
      </Across>
    </>
  );
}
