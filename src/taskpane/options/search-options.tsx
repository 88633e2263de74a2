import { Checkbox, ChoiceGroup, DefaultButton, TextField } from "@fluentui/react";
import type { ReactElement } from "react";
import { appliesTo, resolveSearch } from "../../analysis/options/applicability";
import { choiceOf, OPTIONS } from "../../analysis/options/options";
import { withOption } from "../choices/choices";
import { asBestFit, asClassic, without } from "../choices/choose";
import { inForce } from "../choices/in-force";
import type { ChoiceProps, ColumnProps } from "./fields";
import { OptionFields } from "./option-fields";
import { UNDER_OPTIONS, UNDER_SEARCH } from "./placement";

export function SearchOptions(props: ColumnProps): ReactElement {
  const { choices, onChange } = props;
  const { settings } = inForce(choices);
  const search = resolveSearch(settings);
  return (
    <>
      {appliesTo("search", settings) && (
        <div>
          <ChoiceGroup
            label={OPTIONS.search.label}
            selectedKey={search}
            options={["best", "classic"].map((key) => ({
              key,
              text: choiceOf("search", key).label,
            }))}
            onChange={(_, option) =>
              onChange((option?.key === "best" ? asBestFit : asClassic)(choices))
            }
          />
          <p className="hint">{choiceOf("search", search).help}</p>
        </div>
      )}
      <OptionFields {...props} names={UNDER_SEARCH} />
      <DefaultButton
        text="Reset options"
        onClick={() => onChange(without(choices, UNDER_OPTIONS))}
      />
    </>
  );
}

export function StabilityOptions({ choices, onChange }: ChoiceProps): ReactElement {
  const { form } = choices;
  const isChecked = form.stability === "true";
  return (
    <>
      <div>
        <Checkbox
          label={OPTIONS.stability.label}
          checked={isChecked}
          onChange={(_, on) =>
            onChange({ ...choices, form: { ...form, stability: on ? "true" : "", resamples: "" } })
          }
        />
        <p className="hint">{OPTIONS.stability.hint}</p>
      </div>
      {isChecked && (
        <TextField
          label={OPTIONS.resamples.label}
          description={OPTIONS.resamples.hint}
          placeholder={String(OPTIONS.resamples.default)}
          inputMode="numeric"
          value={form.resamples}
          onChange={(_, typed) => onChange(withOption(choices, "resamples", typed))}
        />
      )}
    </>
  );
}
