import { Dropdown } from "@fluentui/react";
import type { ReactElement } from "react";
import type { InspectedColumn } from "../../analysis/inspect";

interface Props {
  label: string;
  /** The text of the choice of no column, if that is one. */
  none?: string;
  columns: readonly InspectedColumn[];
  picked: InspectedColumn | undefined;
  disabled?: boolean;
  onPick: (column: InspectedColumn | undefined) => void;
}

export function ColumnPicker({ none, columns, picked, onPick, ...field }: Props): ReactElement {
  return (
    <Dropdown
      {...field}
      selectedKey={picked?.place ?? "none"}
      options={[
        ...(none ? [{ key: "none", text: none }] : []),
        ...columns.map(({ place, name }) => ({ key: place, text: name })),
      ]}
      onChange={(_, option) => onPick(columns.find(({ place }) => place === option?.key))}
    />
  );
}
