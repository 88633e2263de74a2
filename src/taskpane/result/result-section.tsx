import { Link } from "@fluentui/react";
import { useEffect, useRef, type ReactElement } from "react";
import { sum } from "../../analysis/variation";
import { count } from "../../common/wording";
import { shownText } from "../../report/number-formats";
import { clusterColour, MOST_DRAWN_CLUSTERS } from "../../report/palette";
import type { ClusteredSheet } from "../../workbook/cluster-to-sheet";
import { Message } from "../message";
import { ScatterPlot } from "./scatter-plot";

interface Props {
  outcome: ClusteredSheet;
  onStandardise: () => void;
}

/** The list of columns has shown these already, and a wide table has many. */
const COLUMN_NOTES = ["column-left-out", "column-as-label"];

export function ResultSection({ outcome, onStandardise }: Props): ReactElement {
  const { analysis, plan, sheet } = outcome;
  const notes = [...analysis.notes, ...sheet.notes];
  const asides = notes.filter(({ code }) => COLUMN_NOTES.includes(code));
  const warnings = notes.filter((note) => !asides.includes(note));
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    section.current?.focus({ preventScroll: true });
    section.current?.scrollIntoView({ block: "start" });
  }, [outcome]);

  return (
    <section className="fields result" aria-label="Result" tabIndex={-1} ref={section}>
      <Message kind="success">
        Grouped {count(sum(analysis.sizes), "row")} into {count(analysis.k, "cluster")}. See the
        sheet <b>{sheet.name}</b>.
      </Message>
      {warnings.map(({ code, message }) => (
        <Message key={message} kind="warning">
          {message}
          {code === "dominant-column" && (
            <Link onClick={onStandardise}>Standardise and run again</Link>
          )}
        </Message>
      ))}
      <Sizes sizes={analysis.sizes} />
      <ScatterPlot chart={plan.charts[0]} />
      <dl className="figures">
        {plan.tables[0].columns.map(({ heading, values, numberFormat }) => (
          <div key={heading}>
            <dt>{heading}</dt>
            <dd>{shownText(values[0], numberFormat)}</dd>
          </div>
        ))}
      </dl>
      {asides.map(({ message }) => (
        <p key={message} className="hint message">
          {message}
        </p>
      ))}
    </section>
  );
}

function Sizes({ sizes }: { sizes: readonly number[] }): ReactElement {
  const largest = sizes.reduce((a, b) => Math.max(a, b));
  return (
    <table className="sizes" aria-label="Cluster sizes">
      <tbody>
        {sizes.slice(0, MOST_DRAWN_CLUSTERS).map((size, label) => (
          <tr key={label}>
            <th scope="row">Cluster {label + 1}</th>
            <td className="bar" aria-hidden>
              <div
                style={{
                  width: `${(100 * size) / largest}%`,
                  background: clusterColour(label + 1).fill,
                }}
              />
            </td>
            <td>{count(size, "row")}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
