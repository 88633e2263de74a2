import { Checkbox, Link } from "@fluentui/react";
import type { ReactElement } from "react";
import type { ColumnRole, InspectedColumn } from "../../analysis/inspect";
import type { Column } from "../../table/columns/columns";
import { allTicked, isClustered, NOTHING_TICKED, roleChange } from "../choices/column-choices";
import type { Corrections } from "../choices/corrections";
import { count } from "../numbers/shown";

interface Props {
  columns: readonly InspectedColumn[];
  /** They were judged from the first rows only. */
  isPartial: boolean;
  disabled: boolean;
  corrections: Corrections;
  onCorrect: (change: Corrections) => void;
}

const MOST_LISTED = 300;

const KIND_REMARKS: Record<Column["kind"], string> = {
  number: "",
  id: "an ID",
  serial: "row numbers",
  clusters: "an earlier result",
  code: "codes",
  rowLabels: "row labels",
  total: "a total",
  date: "dates",
  duration: "durations",
  quantity: "with a unit",
  year: "years",
  constant: "all the same",
  sparse: "mostly blank",
  aside: "beside the table",
  text: "text",
  empty: "empty",
};

const ROLE_REMARKS: Partial<Record<ColumnRole, string>> = {
  category: "categories",
  tokens: "tags",
  value: "value",
  outcome: "outcome",
  weights: "row weights",
  load: "load to balance",
};

export function ColumnList(props: Props): ReactElement {
  const { columns, isPartial, disabled, corrections, onCorrect } = props;
  const listed = columns.filter(
    ({ role, hasHeading, kind }) =>
      role !== "label" && (hasHeading || kind !== "empty" || isPartial),
  );
  const toggle = (column: InspectedColumn): void => {
    const ticked = column.hasNumbers ? "number" : "category";
    onCorrect(roleChange(columns, corrections, column, isClustered(column) ? "unused" : ticked));
  };

  return (
    <div role="group" aria-labelledby="columns-title">
      <div className="field-title">
        <span id="columns-title">Columns to use ({columns.filter(isClustered).length})</span>
        <Link disabled={disabled} onClick={() => onCorrect(allTicked(columns))}>
          All
        </Link>
        <Link disabled={disabled} onClick={() => onCorrect(NOTHING_TICKED)}>
          None
        </Link>
      </div>
      <ul className="column-list">
        {listed.slice(0, MOST_LISTED).map((column) => (
          <li key={column.place}>
            <Checkbox
              label={column.name}
              title={column.name}
              checked={isClustered(column)}
              disabled={disabled || (column.kind === "empty" && !isClustered(column))}
              onChange={() => toggle(column)}
            />
            <span className="hint">{ROLE_REMARKS[column.role] ?? KIND_REMARKS[column.kind]}</span>
          </li>
        ))}
        {listed.length > MOST_LISTED && (
          <li className="hint">and {count(listed.length - MOST_LISTED, "more column")}</li>
        )}
      </ul>
      {isPartial && corrections.columns !== undefined && (
        <p className="hint">Only the ticked columns are used, whatever the later rows hold.</p>
      )}
    </div>
  );
}
