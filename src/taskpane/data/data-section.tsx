import { Checkbox, Dropdown } from "@fluentui/react";
import { useMemo, type ReactElement } from "react";
import { withDefaults, type Options } from "../../analysis/options";
import { count } from "../../common/wording";
import { placeOf } from "../../table/column-reference";
import { findLayout, type Layout } from "../../table/layout";
import type { Workbook } from "../../workbook/workbook";
import { ColumnList } from "./column-list";
import { RangeField } from "./range-field";
import type { SelectedTable } from "./use-selection";

/** Only what the user changed; the rest is decided at the run, from all of the rows. */
export type Corrections = Pick<Options, "header" | "label" | "columns" | "hiddenRows">;

interface Props {
  workbook: Workbook;
  table: SelectedTable;
  corrections: Corrections;
  onChange: (corrections: Corrections) => void;
}

/** What was understood of the selection, and the means to correct it. */
export function DataSection({ workbook, table, corrections, onChange }: Props): ReactElement {
  const { source, sample } = table;
  const layout = useMemo(
    () => findLayout(sample, withDefaults(corrections)),
    [sample, corrections],
  );
  const correct = (change: Corrections): void => onChange({ ...corrections, ...change });
  const chooseLabel = (label: string): void =>
    correct({ label, columns: corrections.columns?.filter((place) => place !== label) });
  const mayHideRows = sample.hints.hiddenRows?.length || unreadRows(table) > 0;

  return (
    <section className="fields">
      <div>
        <RangeField workbook={workbook} source={source} />
        <p className="hint" role="status">
          {describeRows(table, layout)}
        </p>
      </div>
      <Checkbox
        label="Has a header row"
        checked={layout.headerRow !== null}
        onChange={(_, header) => correct({ header })}
      />
      {mayHideRows && (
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

function describeRows(table: SelectedTable, { dataRows, headerRow }: Layout): string {
  const unread = unreadRows(table);
  const rows = `${unread > 0 ? "Up to " : ""}${count(dataRows.length + unread, "row")} of data`;
  if (headerRow === null) return `${rows}, with no header`;
  return `${rows}, under the header in row ${table.sample.rowNumber(headerRow)}`;
}

function unreadRows({ source, sample }: SelectedTable): number {
  return source.area.rows - sample.cells.length;
}
