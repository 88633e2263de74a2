import { Checkbox, TextField } from "@fluentui/react";
import type { ReactElement } from "react";
import type { Inspection } from "../../analysis/inspect";
import { methodOf } from "../../analysis/options/options";
import { list, quote } from "../../common/wording";
import { sizeOf } from "../../workbook/source";
import { ChangeList } from "../choices/change-list";
import type { Choices } from "../choices/choices";
import { roleChange } from "../choices/column-choices";
import type { Form } from "../choices/form";
import { KSection } from "../choosing-k/k-section";
import { ColumnGrid } from "../columns/column-grid";
import { Message } from "../controls/message";
import { LinesSection } from "../lines/lines-section";
import { GridSizeField } from "../methods/method-fields";
import { AutomaticSection } from "../notes/decisions";
import { NotesSection } from "../notes/notes-section";
import type { Preview } from "../notes/use-preview";
import { count } from "../numbers/shown";
import { ColumnPicker } from "./column-picker";
import type { SelectedTable } from "./use-selection";
import type { TypedRange } from "./use-typed-range";

interface Props {
  table: SelectedTable;
  form: Form;
  preview: Preview;
  typedRange: TypedRange;
  onCompare: () => void;
  /** The columns that had choices, and are gone. */
  lost: readonly string[];
}

/** All that a first run needs, then what was understood of the table and the means to correct it. */
export function DataTab(props: Props): ReactElement {
  const { table, form, preview, typedRange, onCompare, lost } = props;
  const { choices, settings, columns, edit } = form;
  const { inspection } = preview;
  const correct = (change: Choices): void => edit({ columns: change });
  return (
    <>
      <div>
        <RangeField typed={typedRange} />
        <p className="hint" role="status">
          {inspection && describeRows(inspection, props)}
        </p>
      </div>
      <LinesSection form={form} inspection={inspection} />
      {inspection && (
        <Checkbox
          label="Has a header row"
          checked={inspection.headerRow !== null}
          onChange={(_, header) => edit({ set: { header: String(header) } })}
        />
      )}
      {table.sample.hidesRows && (
        <Checkbox
          label="Include hidden and filtered rows"
          checked={choices.hiddenRows === "include"}
          onChange={(_, include) => edit({ set: { hiddenRows: include ? "include" : undefined } })}
        />
      )}
      {inspection && (
        <ColumnPicker
          label="Label column"
          none="None (use row numbers)"
          columns={columns.filter(({ kind }) => kind !== "ofLines")}
          picked={columns.find(({ role }) => role === "label")}
          onPick={(column) =>
            correct(column ? roleChange(columns, choices, column, "label") : { label: "none" })
          }
        />
      )}
      {methodOf(settings).k === "given" ? (
        <KSection form={form} onCompare={onCompare} />
      ) : (
        <GridSizeField form={form} />
      )}
      <AutomaticSection form={form} notes={inspection?.notes ?? []} />
      {lost.length > 0 && (
        <Message kind="info">
          This table has no {list(lost, quote)}, so what you chose for{" "}
          {lost.length === 1 ? "it" : "them"} is left out.
        </Message>
      )}
      {inspection && <ColumnGrid preview={preview} form={form} />}
      <div className="notes">
        <ChangeList form={form} />
        <NotesSection preview={preview} onFix={(fix) => edit({ fix })} />
      </div>
    </>
  );
}

function describeRows(inspection: Inspection, { table, preview, form }: Props): string {
  const { choices } = form;
  if (choices.transpose === "true") return `${count(inspection.rows, "column")} to cluster`;
  const { source, sample } = table;
  const unread = preview.isPartial ? sizeOf(source).rows - sample.cells.length : 0;
  const knowsHidden = sample.hints.hiddenRows !== undefined || choices.hiddenRows === "include";
  const atMost = unread === 0 && knowsHidden ? "" : "Up to ";
  if (inspection.lines !== undefined) {
    const lines = `${preview.isPartial ? "the first " : ""}${count(inspection.lines, "line")}`;
    return `${count(inspection.rows, "customer")} in ${lines}`;
  }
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
