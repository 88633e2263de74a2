import { Checkbox, Dropdown, TextField } from "@fluentui/react";
import { useId, type ReactElement } from "react";
import { isOpen } from "../../analysis/auto/decision";
import type { InspectedColumn } from "../../analysis/inspect";
import {
  choiceOf,
  optionOf,
  OPTIONS,
  optionText,
  type OptionName,
} from "../../analysis/options/options";
import { USUAL_START } from "../../engine/starts/starts";
import { isAutomatic, typedValue, withOption, type Choices } from "../choices/choices";
import { choose } from "../choices/choose";
import type { CorrectionName } from "../choices/corrections";
import { inForce, whyNot } from "../choices/in-force";
import { inNotation, notationFor } from "../numbers/typed";

export interface ChoiceProps {
  choices: Choices;
  onChange: (choices: Choices) => void;
}

export interface ColumnProps extends ChoiceProps {
  columns: readonly InspectedColumn[];
  /** Their roles lag behind the choices, so no new role can be worked out from them. */
  isStale: boolean;
}

/** What shows as chosen, for an option that has no default. */
const WHEN_UNSET: Partial<Record<OptionName, string>> = { algorithm: "auto", init: USUAL_START };
/** Their names alone are too little to choose by. */
const EXPLAINED_IN_LIST: OptionName[] = ["method", "metric"];

const AUTOMATIC = { key: "automatic", text: OPTIONS.auto.label };

const GROWING_ITEM = { height: "auto", minHeight: 36 };
const LIST_STYLES = {
  dropdownItem: GROWING_ITEM,
  dropdownItemSelected: GROWING_ITEM,
  dropdownItemDisabled: GROWING_ITEM,
};

export function unavailable(reason: string): string {
  return `Not available: ${reason}.`;
}

/** One of an option's values, with a line on what the chosen one does. */
export function NamedField(
  props: ChoiceProps & { name: OptionName; label?: string },
): ReactElement {
  const { name, label = OPTIONS[name].label, choices, onChange } = props;
  const offersAutomatic = Boolean(optionOf(name).isAutomatic) && isAutomatic(choices);
  const valueIn = (some: Choices): string => {
    const { settings } = inForce(some);
    if (offersAutomatic && isOpen(settings, name)) return AUTOMATIC.key;
    return optionText(name, settings[name] ?? WHEN_UNSET[name]) ?? "";
  };
  const value = valueIn(choices);
  const helpId = useId();
  // A default may depend on other options, and must stay free to follow them.
  const preset = valueIn(withOption(choices, name));
  const options = Object.entries(OPTIONS[name].type.choices ?? {}).map(
    ([key, { label: text, help }]) => {
      const reason = whyNot(choices, name, key);
      const remark = reason ? unavailable(reason) : EXPLAINED_IN_LIST.includes(name) && help;
      return { key, text, data: remark, disabled: !!reason, ariaLabel: reason ? undefined : text };
    },
  );
  return (
    <div>
      <Dropdown
        label={label}
        aria-describedby={helpId}
        selectedKey={value}
        options={offersAutomatic ? [AUTOMATIC, ...options] : options}
        styles={LIST_STYLES}
        onRenderOption={(option) => (
          <div className="choice">
            {option?.text}
            {option?.data && <span className="hint">{option.data}</span>}
          </div>
        )}
        onChange={(_, option) =>
          onChange(
            choose(
              choices,
              name,
              [preset, AUTOMATIC.key].includes(String(option?.key))
                ? undefined
                : String(option?.key),
            ),
          )
        }
      />
      <p className="hint" id={helpId}>
        {value === AUTOMATIC.key ? "Decided from the data." : choiceOf(name, value).help}
      </p>
    </div>
  );
}

interface TypedProps extends ChoiceProps {
  name: CorrectionName;
  help?: string;
  placeholder?: string;
}

export function TypedField({ name, help, choices, onChange, ...text }: TypedProps): ReactElement {
  return (
    <TextField
      {...text}
      label={OPTIONS[name].label}
      description={help ?? optionOf(name).hint}
      spellCheck={false}
      value={choices.corrections[name] ?? ""}
      onChange={(_, typed) => onChange(withOption(choices, name, typed || undefined))}
    />
  );
}

interface Props extends ChoiceProps {
  name: OptionName;
  placeholder?: string;
}

/** An option that is typed. */
export function ValueField({ name, placeholder, choices, onChange }: Props): ReactElement {
  const {
    label,
    type,
    help,
    hint = help,
    default: preset = "Automatic",
    ...option
  } = optionOf(name);
  const notation = notationFor(type);
  // Whether a field may be filled does not depend on the number in it.
  const reason = whyNot(choices, name, "1");
  return (
    <TextField
      label={label}
      description={reason ? unavailable(reason) : inNotation(hint, notation)}
      placeholder={inNotation(placeholder ?? option.placeholder ?? String(preset), notation)}
      disabled={reason !== undefined}
      autoComplete="off"
      spellCheck={false}
      value={notation.shown(typedValue(choices, name))}
      validateOnFocusOut
      onGetErrorMessage={(text) =>
        text.trim() && type.read(notation.kept(text)) === undefined
          ? `It must be ${inNotation(type.expects, notation)}.`
          : ""
      }
      onChange={(_, text = "") => onChange(choose(choices, name, notation.kept(text) || undefined))}
    />
  );
}

/** An option that is on or off. */
export function SwitchField({ name, choices, onChange }: Props): ReactElement {
  const { label, help, hint = help } = optionOf(name);
  const reason = whyNot(choices, name, "true");
  return (
    <div>
      <Checkbox
        label={label}
        disabled={reason !== undefined}
        checked={!reason && typedValue(choices, name) === "true"}
        onChange={(_, on) => onChange(choose(choices, name, on ? "true" : undefined))}
      />
      <p className="hint">{reason ? unavailable(reason) : hint}</p>
    </div>
  );
}
