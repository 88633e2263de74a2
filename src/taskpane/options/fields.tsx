import {
  Checkbox,
  Dropdown,
  DropdownMenuItemType,
  TextField,
  type IDropdownOption,
} from "@fluentui/react";
import { useId, type ReactElement } from "react";
import { isOpen } from "../../analysis/auto/decision";
import {
  choiceOf,
  optionOf,
  OPTIONS,
  optionText,
  type OptionName,
  type Settings,
} from "../../analysis/options/options";
import { USUAL_START } from "../../engine/starts/starts";
import { isAutomatic, without } from "../choices/choices";
import type { FormProps } from "../choices/form";
import { inForce, whyNot } from "../choices/in-force";
import { inNotation, notationFor } from "../numbers/typed";

interface Props extends FormProps {
  name: OptionName;
  placeholder?: string;
}

/** What shows as chosen, for an option that has no default. */
const WHEN_UNSET: Partial<Record<OptionName, string>> = { algorithm: "auto", init: USUAL_START };
/** Their names alone are too little to choose by. */
const EXPLAINED_IN_LIST: OptionName[] = ["method", "metric"];

const AUTOMATIC = { key: "automatic", text: OPTIONS.auto.label };
const EXPERT = { key: "expert", text: "Expert", itemType: DropdownMenuItemType.Header };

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
export function NamedField(props: Props & { label?: string }): ReactElement {
  const { form, name, label = OPTIONS[name].label } = props;
  const { typed, edit } = form;
  const offersAutomatic = Boolean(optionOf(name).isAutomatic) && isAutomatic(typed);
  const valueIn = (settings: Settings): string =>
    offersAutomatic && isOpen(settings, name)
      ? AUTOMATIC.key
      : (optionText(name, settings[name] ?? WHEN_UNSET[name]) ?? "");
  const value = valueIn(form.settings);
  const helpId = useId();
  // A default may depend on other options, and must stay free to follow them.
  const preset = valueIn(inForce(without(typed, [name])).settings);
  const choose = (key: string): void => edit({ set: { [name]: key === preset ? undefined : key } });

  const listed = (areExpert: boolean): IDropdownOption[] =>
    Object.entries(OPTIONS[name].type.choices ?? {})
      .filter(([, { isExpert = false }]) => isExpert === areExpert)
      .map(([key, { label: text, help }]) => {
        const reason = whyNot(typed, name, key);
        const remark = reason ? unavailable(reason) : EXPLAINED_IN_LIST.includes(name) && help;
        return { key, text, data: remark, disabled: !!reason };
      });
  const rare = listed(true);
  return (
    <div>
      <Dropdown
        label={label}
        aria-describedby={helpId}
        selectedKey={value}
        options={[
          ...(offersAutomatic ? [AUTOMATIC] : []),
          ...listed(false),
          ...(rare.length > 0 ? [EXPERT, ...rare] : []),
        ]}
        styles={LIST_STYLES}
        onRenderOption={(option) => (
          <div className="choice">
            {option?.text}
            {option?.data && <span className="hint">{option.data}</span>}
          </div>
        )}
        onChange={(_, option) => choose(String(option?.key))}
      />
      <p className="hint" id={helpId}>
        {value === AUTOMATIC.key ? "Decided from the data." : choiceOf(name, value).help}
      </p>
    </div>
  );
}

/** An option whose text is taken as it is. */
export function TypedField({
  form,
  name,
  help,
  placeholder,
}: Props & { help?: string }): ReactElement {
  return (
    <TextField
      label={OPTIONS[name].label}
      description={help ?? optionOf(name).hint}
      placeholder={placeholder}
      spellCheck={false}
      value={form.typed[name] ?? ""}
      onChange={(_, text) => form.edit({ set: { [name]: text } })}
    />
  );
}

/** An option that is typed. */
export function ValueField({ form, name, placeholder }: Props): ReactElement {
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
  const reason = whyNot(form.typed, name, "1");
  return (
    <TextField
      label={label}
      description={reason ? unavailable(reason) : inNotation(hint, notation)}
      placeholder={inNotation(placeholder ?? option.placeholder ?? String(preset), notation)}
      disabled={reason !== undefined}
      autoComplete="off"
      spellCheck={false}
      value={notation.shown(form.typed[name] ?? "")}
      validateOnFocusOut
      onGetErrorMessage={(text) =>
        text.trim() && type.read(notation.kept(text)) === undefined
          ? `It must be ${inNotation(type.expects, notation)}.`
          : ""
      }
      onChange={(_, text = "") => form.edit({ set: { [name]: notation.kept(text) } })}
    />
  );
}

/** An option that is on or off. */
export function SwitchField({ form, name }: Props): ReactElement {
  const { label, help, hint = help } = optionOf(name);
  const reason = whyNot(form.typed, name, "true");
  return (
    <div>
      <Checkbox
        label={label}
        disabled={reason !== undefined}
        checked={!reason && form.typed[name] === "true"}
        onChange={(_, on) => form.edit({ set: { [name]: on ? "true" : undefined } })}
      />
      <p className="hint">{reason ? unavailable(reason) : hint}</p>
    </div>
  );
}
