import { Dropdown, TextField } from "@fluentui/react";
import type { ReactElement } from "react";
import { OPTIONS } from "../../analysis/options";
import { withOption, type Choices } from "../choices/choices";
import type { Column } from "../choices/column-choices";
import type { CorrectionName } from "../choices/corrections";
import { PLAIN_NAMES, type Named } from "../choices/plain-names";

export interface ChoiceProps {
  choices: Choices;
  onChange: (choices: Choices) => void;
}

export interface ColumnProps extends ChoiceProps {
  columns: readonly Column[];
  /** Their roles lag behind the choices, so no new role can be worked out from them. */
  isStale: boolean;
}

/** One of an option's values, with a line on what the chosen one does. */
export function NamedField(props: ChoiceProps & { name: Named; label: string }): ReactElement {
  const { name, label, choices, onChange } = props;
  const preset = OPTIONS[name].default ?? "auto";
  const value = { ...choices.form, ...choices.corrections }[name] || preset;
  const choose = (key: string): void =>
    onChange(withOption(choices, name, key === preset ? undefined : key));
  return (
    <div>
      <Dropdown
        label={label}
        selectedKey={value}
        options={Object.entries(PLAIN_NAMES[name]).map(([key, { text }]) => ({ key, text }))}
        onChange={(_, option) => choose(String(option?.key))}
      />
      <p className="hint">{PLAIN_NAMES[name][value].help}</p>
    </div>
  );
}

interface TypedProps extends ChoiceProps {
  name: CorrectionName;
  label: string;
  help: string;
  placeholder?: string;
}

export function TypedField({ name, help, choices, onChange, ...text }: TypedProps): ReactElement {
  return (
    <TextField
      {...text}
      description={help}
      spellCheck={false}
      value={choices.corrections[name] ?? ""}
      onChange={(_, typed) => onChange(withOption(choices, name, typed || undefined))}
    />
  );
}
