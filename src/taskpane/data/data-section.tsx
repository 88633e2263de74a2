import { Checkbox, TextField } from "@fluentui/react";
import type { ReactElement } from "react";
import type { Inspection } from "../../analysis/inspect";
import { sizeOf } from "../../workbook/source";
import type { Choices } from "../choices/choices";
import { roleChange } from "../choices/column-choices";
import type { Corrections } from "../choices/corrections";
import { ColumnGrid } from "../columns/column-grid";
import type { Preview } from "../notes/use-preview";
import { count } from "../numbers/shown";
import { ColumnPicker } from "./column-picker";
import type { SelectedTable } from "./use-selection";
import type { TypedRange } from "./use-typed-range";

interface Props {
  table: SelectedTable;
  preview: Preview;
  typedRange: TypedRange;
  choices: Choices;
  corrections: Corrections;
  onCorrect: (change: Corrections) => void;
}

/** What was understood of the selection, and the means to correct it. */
export function DataSection(props: Props): ReactElement {
  const { table, preview, typedRange, choices, corrections, onCorrect } = props;
  const { inspection } = preview;
  return (
    <section className="fields">
      <div>
        <RangeField typed={typedRange} />
        <p className="hint" role="status">
          {inspection && describeRows(inspection, props)}
        </p>
      </div>
      {inspection && (
        <Checkbox
          label="Has a header row"
          checked={inspection.headerRow !== null}
          onChange={(_, header) => onCorrect({ header: String(header) })}
        />
      )}
      {table.sample.hidesRows && (
        <Checkbox
          label="Include hidden and filtered rows"
          checked={corrections.hiddenRows === "include"}
          onChange={(_, include) => onCorrect({ hiddenRows: include ? "include" : undefined })}
        />
      )}
      {inspection && (
        <>
          <ColumnPicker
            label="Label column"
            none="None (use row numbers)"
            columns={inspection.columns}
            picked={inspection.columns.find(({ role }) => role === "label")}
            onPick={(column) =>
              onCorrect(
                column
                  ? roleChange(inspection.columns, corrections, column, "label")
                  : { label: "none" },
              )
            }
          />
          <ColumnGrid preview={preview} choices={choices} onCorrect={onCorrect} />
        </>
      )}
    </section>
  );
}

function describeRows(inspection: Inspection, { table, preview, corrections }: Props): string {
  if (corrections.transpose === "true") return `${count(inspection.rows, "column")} to cluster`;
  const { source, sample } = table;
  const unread = preview.isPartial ? sizeOf(source).rows - sample.cells.length : 0;
  const knowsHidden = sample.hints.hiddenRows !== undefined || corrections.hiddenRows === "include";
  const atMost = unread === 0 && knowsHidden ? "" : "Up to ";
  const rows = `${atMost}${count(inspection.rows + unread, "row")} of data`;
  if (inspection.headerRow === null) return `${rows}, with no header`;
  return `${rows}, under the header in row ${inspection.headerRow}`;
}

/** Shows the selected range, and selects another that is typed into it. */
function RangeField({ typed }: { typed: TypedRange }): ReactElement {
  // A failure comes back as `typed.problem`.
  const commit = (): void => void typed.commit().catch(() => undefined);
  return (
    <TextField
      label="Range"
      value={typed.text}
      errorMessage={typed.problem}
      spellCheck={false}
      onChange={(_, text = "") => typed.type(text)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === "Escape") typed.discard();
        if (event.key !== "Enter") return;
        event.preventDefault();
        commit();
      }}
    />
  );
}
