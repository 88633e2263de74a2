import type { ReactElement } from "react";
import type { Analysis } from "../../analysis/analyze";
import { formatFor } from "../../report/style/number-formats";
import { clusterColour, MOST_DRAWN_CLUSTERS } from "../../report/style/palette";
import { balancesLoad } from "../../report/tables/clusters";
import { outcomeTitle } from "../../report/text/outcome-title";
import { count, shownText } from "../numbers/shown";
import { Swatch } from "./swatch";

interface Props {
  analysis: Analysis;
  /** As typed. */
  names: readonly string[];
  onRename: (label: number, name: string) => void;
  onEnter: () => void;
}

export function ClusterList({ analysis, names, onRename, onEnter }: Props): ReactElement {
  const { k, sizes, shares, stability } = analysis;
  const loads = balancesLoad(analysis) ? analysis.balance?.totals : undefined;
  const loadFormat = loads && formatFor(loads);
  const largest = sizes.reduce((a, b) => Math.max(a, b));
  return (
    <ol className="clusters" aria-label="Clusters">
      {sizes.slice(0, MOST_DRAWN_CLUSTERS).map((size, label) => (
        <li key={label}>
          <Swatch cluster={label + 1} />
          <div className="name" data-text={names[label] || analysis.names[label]}>
            <textarea
              aria-label={`Name of cluster ${label + 1}`}
              rows={1}
              spellCheck={false}
              placeholder={analysis.names[label]}
              value={names[label]}
              onChange={({ target }) => onRename(label, target.value.replace(/\s*\n\s*/g, " "))}
              onKeyDown={(event) => {
                if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
                event.preventDefault();
                onEnter();
              }}
            />
          </div>
          <span className="size">
            {count(size, "row")}, {shownShare(shares[label])}
            {loads && `, load ${shownText(loads[label], loadFormat)}`}
            {worthTexts(analysis, label).map((text) => ` · ${text}`)}
            {stability && <b> · {stability.verdicts[label]}</b>}
          </span>
          <span className="bar" aria-hidden>
            <i
              style={{
                width: `${(100 * size) / largest}%`,
                background: clusterColour(label + 1).fill,
              }}
            />
          </span>
        </li>
      ))}
      {k > MOST_DRAWN_CLUSTERS && (
        <li className="hint more">
          The sheet has {count(k - MOST_DRAWN_CLUSTERS, "more cluster")}.
        </li>
      )}
    </ol>
  );
}

/** Such as "68% of Revenue" and "Churn: Yes 12%". */
function worthTexts({ value, valueShares, outcome }: Analysis, label: number): string[] {
  const texts: string[] = [];
  if (value) {
    const { column, totals, numberFormat } = value;
    texts.push(
      valueShares
        ? `${shownShare(valueShares[label])} of ${column}`
        : `${column} ${shownText(totals[label], formatFor(totals, numberFormat))}`,
    );
  }
  const mean = outcome?.means[label] ?? null;
  if (outcome && mean !== null) {
    const shown = shownText(mean, formatFor(outcome.means, outcome.numberFormat));
    texts.push(`${outcomeTitle(outcome)} ${shown}`);
  }
  return texts;
}

/** A cluster that has rows is never said to hold 0% of them. */
function shownShare(share: number): string {
  return share > 0 && share < 0.01 ? "under 1%" : shownText(share, "0%");
}
