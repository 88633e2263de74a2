import { Checkbox } from "@fluentui/react";
import type { ReactElement } from "react";
import type { InspectedColumn } from "../../analysis/inspect";
import { OPTIONS } from "../../analysis/options/options";
import { withCorrections, withOption } from "../choices/choices";
import { roleChange } from "../choices/column-choices";
import { ColumnPicker } from "../data/column-picker";
import { TypedField, type ColumnProps } from "./fields";

/** Which rows are clustered, and how much each counts. */
export function RowOptions(props: ColumnProps): ReactElement {
  const { columns, isStale, ...field } = props;
  const { choices, onChange } = field;
  const { corrections } = choices;
  const isTurned = corrections.transpose === "true";
  const weighBy = (column?: InspectedColumn): void => {
    const change = column && roleChange(columns, corrections, column, "weights");
    onChange(withCorrections(choices, change ?? { weights: undefined }));
  };
  return (
    <>
      <div>
        <Checkbox
          label={OPTIONS.transpose.label}
          checked={isTurned}
          onChange={(_, on) => onChange(withOption(choices, "transpose", on ? "true" : undefined))}
        />
        <p className="hint">
          {isTurned
            ? "The columns listed above are now the sheet's rows."
            : "Turns the table, so that each column becomes a row."}
        </p>
      </div>
      <TypedField {...field} name="headerRow" placeholder="Automatic" />
      <TypedField {...field} name="keepRows" />
      <TypedField
        {...field}
        name="skipRows"
        help={`Row numbers and spans, such as 12, 40-60${isTurned ? "; or columns, as F" : ""}.`}
      />
      <div>
        <ColumnPicker
          label={OPTIONS.weights.label}
          none="None (all count the same)"
          columns={columns.filter(({ hasNumbers }) => hasNumbers)}
          picked={columns.find(({ role }) => role === "weights")}
          disabled={isStale}
          onPick={weighBy}
        />
        <p className="hint">{OPTIONS.weights.hint}</p>
      </div>
    </>
  );
}
