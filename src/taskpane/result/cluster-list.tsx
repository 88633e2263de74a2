import { useMemo, type ReactElement } from "react";
import type { Analysis, RunResult } from "../../analysis/analyze";
import { sum } from "../../common/numbers";
import { formatFor } from "../../report/style/number-formats";
import { clusterColour, MOST_DRAWN_CLUSTERS } from "../../report/style/palette";
import { balancesLoad, hasTraits } from "../../report/tables/clusters";
import { NOTHING_MARKED } from "../../report/text/findings";
import { outcomeTitle } from "../../report/text/outcome-title";
import { rowNoun } from "../../report/text/row-noun";
import { count, shownShare, shownText } from "../numbers/shown";
import { figuresOf, type Figure } from "./figures";
import { NameField } from "./name-field";
import { Swatch } from "./swatch";

interface Props {
  result: RunResult;
  /** Says what could not be changed. */
  onRename: (label: number, name: string) => Promise<string[]>;
}

export function ClusterList({ result, onRename }: Props): ReactElement {
  const { analysis } = result;
  const { k, names, sizes, shares, stability } = analysis;
  const loads = balancesLoad(analysis) ? analysis.balance?.totals : undefined;
  const loadFormat = loads && formatFor(loads);
  const wholeLoad = sum(loads ?? []);
  const bars = loads?.map((load) => load / wholeLoad) ?? shares;
  const marked = useMemo(() => hasTraits(result.analysis) && figuresOf(result), [result]);
  return (
    <ol className="clusters" aria-label="Clusters">
      {sizes.slice(0, MOST_DRAWN_CLUSTERS).map((size, label) => (
        <li key={label} className="cluster-card">
          <Swatch cluster={label + 1} />
          <NameField
            cluster={label + 1}
            name={names[label]}
            onRename={(name) => onRename(label, name)}
          />
          <span className="size">
            {count(size, rowNoun(analysis))}, {shownShare(shares[label])}
            {loads && `, load ${shownText(loads[label], loadFormat)}`}
            {worthTexts(analysis, label).map((text) => ` · ${text}`)}
            {stability && <b> · {stability.verdicts[label]}</b>}
          </span>
          <span className="bar" aria-hidden>
            <i
              style={{
                width: `${100 * bars[label]}%`,
                background: clusterColour(label + 1).fill,
              }}
            />
          </span>
          {marked && size > 0 && <MarkedMeans means={marked[label]} />}
        </li>
      ))}
      {k > MOST_DRAWN_CLUSTERS && (
        <li className="hint">The sheet has {count(k - MOST_DRAWN_CLUSTERS, "more cluster")}.</li>
      )}
    </ol>
  );
}

function MarkedMeans({ means }: { means: readonly Figure[] }): ReactElement {
  if (means.length === 0) return <p className="hint">{NOTHING_MARKED}.</p>;
  return (
    <dl className="marked">
      {means.map(({ title, own, overall, numberFormat, departure, isOfPattern }) => (
        <div key={title}>
          <dt>
            <span className="arrow" aria-hidden>
              {departure > 0 ? "▲" : "▼"}
            </span>
            {title}
          </dt>
          <dd>
            <b>{shownText(own, numberFormat)}</b>
            <span>
              {isOfPattern
                ? ` · ${departure > 0 ? "high" : "low"} for its level`
                : ` · average ${shownText(overall, numberFormat)}`}
            </span>
          </dd>
        </div>
      ))}
    </dl>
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
