import { Checkbox, Link } from "@fluentui/react";
import type { ReactElement } from "react";
import { count } from "../../common/wording";
import type { Column, ColumnKind } from "../../table/columns";
import type { Layout } from "../../table/layout";

interface Props {
  layout: Layout;
  onChange: (used: Column[]) => void;
}

const MOST_LISTED = 300;

const REMARKS: Record<ColumnKind, string> = {
  number: "",
  id: "an ID",
  clusters: "an earlier result",
  code: "codes",
  date: "dates",
  sparse: "mostly blank",
  text: "text",
  empty: "empty",
};

export function ColumnList({ layout: { columns, label, used }, onChange }: Props): ReactElement {
  const listed = columns.filter(
    (column) => column !== label && (column.hasHeading || column.kind !== "empty"),
  );
  const numbers = listed.filter(({ kind }) => kind === "number");
  const toggle = (toggled: Column): void =>
    onChange(listed.filter((column) => used.includes(column) !== (column === toggled)));

  return (
    <div role="group" aria-labelledby="columns-title">
      <div className="field-title">
        <span id="columns-title">Columns to use ({used.length})</span>
        <Link onClick={() => onChange(numbers)}>All</Link>
        <Link onClick={() => onChange([])}>None</Link>
      </div>
      <ul className="column-list">
        {listed.slice(0, MOST_LISTED).map((column) => (
          <li key={column.index}>
            <Checkbox
              label={column.name}
              title={column.name}
              checked={used.includes(column)}
              disabled={!column.hasNumbers && !used.includes(column)}
              onChange={() => toggle(column)}
            />
            <span className="hint">{REMARKS[column.kind]}</span>
          </li>
        ))}
        {listed.length > MOST_LISTED && (
          <li className="hint">and {count(listed.length - MOST_LISTED, "more column")}</li>
        )}
      </ul>
    </div>
  );
}
