import { ActionButton, Checkbox, DefaultButton, TextField } from "@fluentui/react";
import { useState, type ReactElement } from "react";
import { OPTIONS } from "../../analysis/options";
import { changedOptions, NEW_FORM, type Form } from "./form";

interface Props {
  form: Form;
  centroids: string;
  onChange: (form: Form) => void;
  onCentroids: (text: string) => void;
}

const NUMBER_OPTIONS = ["restarts", "seed", "maxIterations"] as const;

/** k, and the options that are folded away beneath it. */
export function OptionsSection(props: Props): ReactElement {
  const { form, centroids, onChange } = props;
  const [unfolded, setUnfolded] = useState(false);
  const changed = changedOptions(form, centroids);
  return (
    <section>
      <TextField
        label={OPTIONS.k.title}
        type="number"
        min={1}
        value={form.k}
        onChange={(_, k = "") => onChange({ ...form, k })}
      />
      <ActionButton
        className="fold"
        iconProps={{ iconName: unfolded ? "ChevronDown" : "ChevronRight" }}
        text={changed.length > 0 ? `Options (${changed.join(", ")})` : "Options"}
        aria-expanded={unfolded}
        onClick={() => setUnfolded(!unfolded)}
      />
      {unfolded && <FoldedOptions {...props} />}
    </section>
  );
}

function FoldedOptions({ form, centroids, onChange, onCentroids }: Props): ReactElement {
  const change = (name: keyof Form, text = ""): void => onChange({ ...form, [name]: text });
  const reset = (): void => {
    onChange({ ...NEW_FORM, k: form.k });
    onCentroids("");
  };
  return (
    <div className="fields">
      <div>
        <Checkbox
          label="Standardise the columns"
          checked={form.scale === "zscore"}
          onChange={(_, checked) => change("scale", checked ? "zscore" : "")}
        />
        <p className="hint">{OPTIONS.scale.help}</p>
      </div>
      {NUMBER_OPTIONS.map((name) => (
        <TextField
          key={name}
          label={OPTIONS[name].title}
          description={OPTIONS[name].help}
          placeholder={String(OPTIONS[name].default ?? "Automatic")}
          inputMode="numeric"
          value={form[name]}
          onChange={(_, text) => change(name, text)}
        />
      ))}
      <TextField
        label={OPTIONS.centroids.title}
        description={OPTIONS.centroids.help}
        placeholder="Paste cells, or type one centre per line with commas between its values"
        multiline
        value={centroids}
        onChange={(_, text = "") => onCentroids(text)}
      />
      <DefaultButton text="Reset options" onClick={reset} />
    </div>
  );
}
