import { TextField } from "@fluentui/react";
import type { ReactElement } from "react";
import type { InspectedColumn } from "../../analysis/inspect";
import { gridText } from "../../analysis/options/option";
import { methodOf, OPTIONS } from "../../analysis/options/options";
import { withCorrections } from "../choices/choices";
import { choose } from "../choices/choose";
import { roleChange } from "../choices/column-choices";
import { inForce, whyNot } from "../choices/in-force";
import { kHint } from "../choosing-k/k-hint";
import { ColumnPicker } from "../data/column-picker";
import { ValueField, type ChoiceProps, type ColumnProps } from "../options/fields";
import { CellPicker } from "../picking/cell-picker";
import { pickedCentres, pickedRows } from "../picking/picked-starts";

export function CentresField({ columns, choices, onChange }: ColumnProps): ReactElement {
  const { centroids } = choices;
  const set = (text?: string): void => onChange(choose(choices, "centroids", text));
  return (
    <div>
      <TextField
        label={OPTIONS.centroids.label}
        description={(centroids.trim() && kHint(choices, columns)) || OPTIONS.centroids.help}
        placeholder="Paste cells, or type one centre per line with commas between its values"
        multiline
        wrap={centroids ? "off" : undefined}
        value={centroids}
        onChange={(_, text) => set(text)}
      />
      <CellPicker
        title="Pick centres from the sheet"
        label="Cells with the centres"
        help="Select them, or type their address. One row for each centre, with or without headings."
        read={pickedCentres}
        onPicked={set}
      />
    </div>
  );
}

export function StartRowsField({ choices, onChange }: ChoiceProps): ReactElement {
  return (
    <div>
      <ValueField name="startRows" choices={choices} onChange={onChange} />
      {!whyNot(choices, "startRows", "1") && (
        <CellPicker
          title="Pick rows from the sheet"
          label="Cells of the rows"
          help="Select rows of your table, or type cells such as A2, A9. Cells elsewhere are read as row numbers."
          read={(workbook, picked, table) => pickedRows(workbook, picked, table, choices)}
          onPicked={(rows) => onChange(choose(choices, "startRows", rows))}
        />
      )}
    </div>
  );
}

export function LoadField({ columns, isStale, choices, onChange }: ColumnProps): ReactElement {
  const { corrections } = choices;
  const balance = (column?: InspectedColumn): void => {
    const change = column && roleChange(columns, corrections, column, "load");
    onChange(withCorrections(choices, change ?? { load: undefined, maxLoad: undefined }));
  };
  return (
    <div>
      <ColumnPicker
        label={OPTIONS.load.label}
        none="None (count the rows)"
        columns={columns.filter(({ hasNumbers }) => hasNumbers)}
        picked={columns.find(({ place }) => place === corrections.load)}
        disabled={isStale}
        onPick={balance}
      />
      <p className="hint">{OPTIONS.load.hint}</p>
    </div>
  );
}

/** Stands in the place of k, for a method whose clusters are the cells of a grid. */
export function GridSizeField(props: ChoiceProps): ReactElement | null {
  const { settings } = inForce(props.choices);
  const method = methodOf(settings);
  if (method.k !== "gridded") return null;
  return <ValueField {...props} name="gridSize" placeholder={gridText(method.gridOf(settings))} />;
}
