import { Checkbox, Dropdown } from "@fluentui/react";
import { useMemo, type ReactElement } from "react";
import { withDefaults } from "../../analysis/options";
import { count } from "../../common/wording";
import { placeOf } from "../../table/column-reference";
import { findLayout, type Layout } from "../../table/layout";
import { sizeOf } from "../../workbook/gather";
import { ColumnList } from "./column-list";
import { RangeField } from "./range-field";
import type { SelectedTable } from "./use-selection";
import type { Corrections } from "./use-table-choices";
import type { TypedRange } from "./use-typed-range";

interface Props {
  table: SelectedTable;
  typedRange: TypedRange;
  corrections: Corrections;
  onChange: (corrections: Corrections) => void;
}

/** What was understood of the selection, and the means to correct it. */
export function DataSection({ table, typedRange, corrections, onChange }: Props): ReactElement {
  const { sample, hidesRows } = table;
  const layout = useMemo(
    () => findLayout(sample, withDefaults(corrections)),
    [sample, corrections],
  );
  const correct = (change: Corrections): void => onChange({ ...corrections, ...change });
  const chooseLabel = (label: string): void =>
    correct({ label, columns: corrections.columns?.filter((place) => place !== label) });

  return (
    <section className="fields">
      <div>
        <RangeField typed={typedRange} />
        <p className="hint" role="status">
          {describeRows(table, layout, corrections)}
        </p>
      </div>
      <Checkbox
        label="Has a header row"
        checked={layout.headerRow !== null}
        onChange={(_, header) => correct({ header })}
      />
      {hidesRows && (
        <Checkbox
          label="Include hidden and filtered rows"
          checked={corrections.hiddenRows === "include"}
          onChange={(_, include) => correct({ hiddenRows: include ? "include" : "skip" })}
        />
      )}
      <Dropdown
        label="Label column"
        selectedKey={layout.label ? placeOf(layout.label) : "none"}
        options={[
          { key: "none", text: "None (use row numbers)" },
          ...layout.columns.map((column) => ({ key: placeOf(column), text: column.name })),
        ]}
        onChange={(_, option) => chooseLabel(String(option?.key))}
      />
      <ColumnList layout={layout} onChange={(used) => correct({ columns: used.map(placeOf) })} />
    </section>
  );
}

function describeRows(table: SelectedTable, layout: Layout, corrections: Corrections): string {
  const { source, sample, hidesRows } = table;
  const unread = sizeOf(source).rows - sample.cells.length;
  const isExact = unread === 0 && (!hidesRows || corrections.hiddenRows === "include");
  const rows = `${isExact ? "" : "Up to "}${count(layout.dataRows.length + unread, "row")} of data`;
  if (layout.headerRow === null) return `${rows}, with no header`;
  return `${rows}, under the header in row ${sample.rowNumber(layout.headerRow)}`;
}
