import { DefaultButton, Label, Link, TextField } from "@fluentui/react";
import type { ReactElement } from "react";
import { isOpen } from "../../analysis/auto/decision";
import { OPTIONS } from "../../analysis/options/options";
import { CRITERIA } from "../../analysis/quality/criteria";
import type { FormProps } from "../choices/form";
import { Fold } from "../controls/fold";
import { NamedField } from "../options/fields";
import { kHint } from "./k-hint";

interface Props extends FormProps {
  onCompare: () => void;
}

/** The number of clusters, which is automatic while its field is empty, and help to choose it. */
export function KSection({ form, onCompare }: Props): ReactElement {
  const { choices, settings, edit } = form;
  const { k = "", kRange = "" } = choices;
  const { chooseBy: rule } = settings;
  const range = kRange.trim() || OPTIONS.kRange.default;
  const hint = kHint(form);
  const setK = (typed?: string): void => edit({ set: { k: typed } });

  return (
    <section className="k-section">
      <div className="k-title">
        <Label htmlFor="k">{OPTIONS.k.label}</Label>
        {k !== "" && <Link onClick={() => setK()}>Back to automatic</Link>}
      </div>
      <div className="k-field">
        <TextField
          id="k"
          aria-describedby={hint ? "k-hint" : undefined}
          inputMode="numeric"
          autoComplete="off"
          placeholder="Automatic"
          value={k}
          onChange={(_, typed) => setK(typed?.trim())}
        />
        <DefaultButton text="Compare" onClick={onCompare} />
      </div>
      {hint && (
        <p className="hint" id="k-hint">
          {hint}
        </p>
      )}
      <Fold
        title={`Try k = ${range}, by ${isOpen(settings, "chooseBy", "method") ? "several scores" : CRITERIA[rule].label.replace(/^./, (first) => first.toLowerCase())}`}
      >
        <TextField
          label={OPTIONS.kRange.label}
          description={OPTIONS.kRange.hint}
          placeholder={OPTIONS.kRange.default}
          value={kRange}
          onChange={(_, typed) => edit({ set: { kRange: typed } })}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            onCompare();
          }}
        />
        <NamedField name="chooseBy" label="Choose by" form={form} />
      </Fold>
    </section>
  );
}
