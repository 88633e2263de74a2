import { TextField } from "@fluentui/react";
import type { ReactElement } from "react";
import { gridText } from "../../analysis/options/value-types";
import { methodOf, OPTIONS } from "../../analysis/options/options";
import type { FormProps } from "../choices/form";
import { whyNot } from "../choices/in-force";
import { kHint } from "../choosing-k/k-hint";
import { ColumnPicker } from "../data/column-picker";
import { ValueField } from "../options/fields";
import { CellPicker } from "../picking/cell-picker";
import { pickedCentres, pickedRows } from "../picking/picked-starts";

export function CentresField({ form }: FormProps): ReactElement {
  const { centroids = "" } = form.typed;
  const set = (text?: string): void => form.edit({ set: { centroids: text } });
  return (
    <div>
      <TextField
        label={OPTIONS.centroids.label}
        description={(centroids.trim() && kHint(form)) || OPTIONS.centroids.help}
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

export function StartRowsField({ form }: FormProps): ReactElement {
  const { typed, edit } = form;
  return (
    <div>
      <ValueField name="startRows" form={form} />
      {!whyNot(typed, "startRows", "1") && (
        <CellPicker
          title="Pick rows from the sheet"
          label="Cells of the rows"
          help="Select rows of your table, or type cells such as A2, A9. Cells elsewhere are read as row numbers."
          read={(workbook, picked, table) => pickedRows(workbook, picked, table, typed)}
          onPicked={(startRows) => edit({ set: { startRows } })}
        />
      )}
    </div>
  );
}

export function LoadField({ form }: FormProps): ReactElement {
  const { columns, choices, edit } = form;
  return (
    <div>
      <ColumnPicker
        label={OPTIONS.load.label}
        none="None (count the rows)"
        columns={columns.filter(({ hasNumbers }) => hasNumbers)}
        picked={columns.find(({ place }) => place === choices.load)}
        onPick={(column) =>
          edit({ set: column ? { load: column.place } : { load: undefined, maxLoad: undefined } })
        }
      />
      <p className="hint">{OPTIONS.load.hint}</p>
    </div>
  );
}

/** Stands in the place of k, for a method whose clusters are the cells of a grid. */
export function GridSizeField({ form }: FormProps): ReactElement | null {
  const { settings } = form;
  const method = methodOf(settings);
  if (method.k !== "gridded") return null;
  return <ValueField form={form} name="gridSize" placeholder={gridText(method.gridOf(settings))} />;
}
