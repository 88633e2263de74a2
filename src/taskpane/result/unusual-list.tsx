import type { ReactElement } from "react";
import type { RunResult } from "../../analysis/analyze";
import {
  describeUnusual,
  NOTHING_UNUSUAL,
  oddestByColumn,
  unusualCount,
} from "../../report/text/unusual-rows";
import { count, shownText } from "../numbers/shown";

export function UnusualList({ result }: { result: RunResult }): ReactElement {
  const { analysis } = result;
  const rows = oddestByColumn(analysis);
  if (rows.length === 0) return <p className="hint">{NOTHING_UNUSUAL}</p>;
  return (
    <div>
      <p className="verdict">{unusualCount(analysis, count)}.</p>
      <ul className="unusual" aria-label="Unusual rows">
        {rows.map((row) => (
          <li key={row.column}>{describeUnusual(result, row, shownText)}.</li>
        ))}
      </ul>
      {rows.length < analysis.unusualRowCount && (
        <p className="hint">The sheet lists more, under Unusual rows.</p>
      )}
    </div>
  );
}
