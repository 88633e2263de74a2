import { Dropdown, type IDropdownOption } from "@fluentui/react";
import type { ReactElement } from "react";
import { OPTIONS } from "../../analysis/options/options";
import { isAutomatic, withCorrections } from "../choices/choices";
import { logChange, loggedColumns, withDecidedLogs } from "../choices/column-choices";
import { whyNot } from "../choices/in-force";
import { NamedField, unavailable, type ColumnProps } from "./fields";

const ALL = "all";

/** What puts the columns on an equal footing. */
export function ScalingOptions({ columns, choices, onChange }: ColumnProps): ReactElement {
  const corrections = withDecidedLogs(columns, choices.corrections);
  const numbers = columns.filter(({ role }) => role === "number");
  const logged = loggedColumns(numbers, corrections);
  const isAll = corrections.log === ALL;
  const reason = whyNot(choices, "log", ALL);
  const toggle = ({ key, selected = false }: IDropdownOption): void => {
    const column = numbers.find(({ place }) => place === key);
    const change = column
      ? logChange(columns, corrections, [column], selected)
      : { log: selected ? ALL : undefined, signedLog: undefined };
    // Left unset, Automatic would take its own again.
    const log = change.log ?? (isAutomatic(choices) ? "none" : undefined);
    onChange(withCorrections(choices, { ...change, log }));
  };

  return (
    <>
      <NamedField name="scale" choices={choices} onChange={onChange} />
      <div>
        <Dropdown
          label="Take the logarithm of"
          placeholder="No column"
          multiSelect
          disabled={numbers.length === 0 || reason !== undefined}
          selectedKeys={[...(isAll ? [ALL] : []), ...logged.map(({ place }) => place)]}
          options={[
            { key: ALL, text: "All columns" },
            ...numbers.map(({ place, name }) => ({ key: place, text: name })),
          ]}
          onRenderTitle={isAll ? () => <>All columns</> : undefined}
          onChange={(_, option) => option && toggle(option)}
        />
        <p className="hint">{reason ? unavailable(reason) : OPTIONS.log.hint}</p>
      </div>
      <NamedField name="extremeRows" choices={choices} onChange={onChange} />
    </>
  );
}
