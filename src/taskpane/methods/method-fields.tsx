import { TextField } from "@fluentui/react";
import type { ReactElement } from "react";
import { OPTIONS } from "../../analysis/options";
import { choose } from "../choices/choose";
import { whyNot } from "../choices/in-force";
import { kHint } from "../choosing-k/k-hint";
import type { ChoiceProps, ColumnProps } from "../options/fields";
import { ValueField } from "../options/value-field";
import { CellPicker } from "../picking/cell-picker";
import { pickedCentres, pickedRows } from "../picking/picked-starts";

export function CentresField({ columns, choices, onChange }: ColumnProps): ReactElement {
  const { centroids } = choices;
  const set = (text?: string): void => onChange(choose(choices, "centroids", text));
  return (
    <div>
      <TextField
        label={OPTIONS.centroids.title}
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
