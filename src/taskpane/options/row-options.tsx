import { Checkbox } from "@fluentui/react";
import type { ReactElement } from "react";
import { withCorrections, withOption } from "../choices/choices";
import { roleChange, type Column } from "../choices/column-choices";
import { ColumnPicker } from "../data/column-picker";
import { TypedField, type ColumnProps } from "./fields";

/** Which rows are clustered, and how much each counts. */
export function RowOptions(props: ColumnProps): ReactElement {
  const { columns, isStale, ...field } = props;
  const { choices, onChange } = field;
  const { corrections } = choices;
  const isTurned = corrections.transpose === "true";
  const weighBy = (column?: Column): void => {
    const change = column && roleChange(columns, corrections, column, "weights");
    onChange(withCorrections(choices, change ?? { weights: undefined }));
  };
  return (
    <>
      <div>
        <Checkbox
          label="Cluster the columns instead"
          checked={isTurned}
          onChange={(_, on) => onChange(withOption(choices, "transpose", on ? "true" : undefined))}
        />
        <p className="hint">
          {isTurned
            ? "The columns listed above are now the sheet's rows."
            : "Turns the table, so that each column becomes a row."}
        </p>
      </div>
      <TypedField
        {...field}
        name="headerRow"
        label="Header row number"
        placeholder="Automatic"
        help="The rows above it are left out."
      />
      <TypedField
        {...field}
        name="keepRows"
        label="Rows to keep"
        help="They count as data, even if they look like totals or notes."
      />
      <TypedField
        {...field}
        name="skipRows"
        label="Rows to leave out"
        help={`Row numbers and spans, such as 12, 40-60${isTurned ? "; or columns, as F" : ""}.`}
      />
      <div>
        <ColumnPicker
          label="Row weights"
          none="None (all count the same)"
          columns={columns.filter(({ hasNumbers }) => hasNumbers)}
          picked={columns.find(({ role }) => role === "weights")}
          disabled={isStale}
          onPick={weighBy}
        />
        <p className="hint">A row with a weight of 2 counts as that row twice.</p>
      </div>
    </>
  );
}
