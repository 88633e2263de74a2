import { DefaultButton, TextField } from "@fluentui/react";
import type { ReactElement } from "react";
import { OPTIONS } from "../../analysis/options";
import { withOption } from "../choices/choices";
import type { ChoiceProps } from "./fields";
import { NEW_FORM, SEARCH_OPTIONS } from "./form";

export function SearchOptions({ choices, onChange }: ChoiceProps): ReactElement {
  const { form, centroids } = choices;
  return (
    <>
      {SEARCH_OPTIONS.map((name) => (
        <TextField
          key={name}
          label={OPTIONS[name].title}
          description={OPTIONS[name].help}
          placeholder={String(OPTIONS[name].default ?? "Automatic")}
          inputMode="numeric"
          value={form[name]}
          onChange={(_, text) => onChange(withOption(choices, name, text))}
        />
      ))}
      <TextField
        label={OPTIONS.centroids.title}
        description={OPTIONS.centroids.help}
        placeholder="Paste cells, or type one centre per line with commas between its values"
        multiline
        value={centroids}
        onChange={(_, text = "") => onChange({ ...choices, centroids: text })}
      />
      <DefaultButton
        text="Reset options"
        onClick={() => onChange({ ...choices, form: { ...NEW_FORM, k: form.k }, centroids: "" })}
      />
    </>
  );
}
