import { Link, TextField } from "@fluentui/react";
import { useId, type ReactElement } from "react";
import { OPTIONS } from "../../analysis/options/options";
import type { InspectedColumn } from "../../analysis/inspect";
import { LINE_COLUMNS, type LineColumn } from "../../table/lines/names";
import { clearing } from "../choices/edit";
import type { FormProps } from "../choices/form";
import { ColumnPicker } from "../data/column-picker";

/** Which column of the order lines is which. */
export function LineFields({ form }: FormProps): ReactElement {
  const { choices, typed, edit } = form;
  const titleId = useId();
  const columns = form.columns.flatMap(({ nameInLines, ...column }): InspectedColumn[] =>
    nameInLines === null ? [] : [{ ...column, name: nameInLines ?? column.name }],
  );
  const pickerOf = (name: LineColumn): ReactElement => {
    const taken = LINE_COLUMNS.filter((other) => other !== name).map((other) => choices[other]);
    return (
      <ColumnPicker
        key={name}
        label={OPTIONS[name].label}
        none="None"
        columns={columns.filter(({ place }) => !taken.includes(place))}
        picked={columns.find(({ place }) => place === choices[name])}
        onPick={(column) => edit({ set: { [name]: column?.place } })}
      />
    );
  };
  if (!choices.groupBy) return pickerOf("groupBy");
  return (
    <div className="line-fields" role="group" aria-labelledby={titleId}>
      <div className="field-title">
        <span id={titleId}>One row per customer</span>
        <Link
          aria-label="Undo one row per customer"
          onClick={() => edit(clearing([...LINE_COLUMNS, "asOf"]))}
        >
          Undo
        </Link>
      </div>
      {LINE_COLUMNS.map(pickerOf)}
      <TextField
        label={OPTIONS.asOf.label}
        placeholder="Latest date"
        title={OPTIONS.asOf.hint}
        disabled={!choices.dateColumn}
        autoComplete="off"
        spellCheck={false}
        value={typed.asOf ?? ""}
        validateOnFocusOut
        onGetErrorMessage={(text) =>
          text.trim() && !OPTIONS.asOf.type.read(text)
            ? `It must be ${OPTIONS.asOf.type.expects}.`
            : ""
        }
        onChange={(_, asOf) => edit({ set: { asOf } })}
      />
    </div>
  );
}
