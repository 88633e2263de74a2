import { DefaultButton, Label, Link, TextField } from "@fluentui/react";
import { useEffect, useRef, type ReactElement } from "react";
import { isOpen } from "../../analysis/auto/decision";
import { OPTIONS } from "../../analysis/options/options";
import { CRITERIA } from "../../analysis/quality/criteria";
import { objectiveName } from "../../report/text/metric-words";
import type { FormProps } from "../choices/form";
import { Fold } from "../controls/fold";
import { Message } from "../controls/message";
import { NamedField } from "../options/fields";
import { kHint } from "./k-hint";
import { SuggestionView } from "./suggestion-view";
import type { Suggesting } from "./use-suggestion";

interface Props extends FormProps {
  suggesting: Suggesting;
}

/** The number of clusters, which is automatic while its field is empty, and help to choose it. */
export function KSection({ form, suggesting }: Props): ReactElement {
  const { choices, settings, edit } = form;
  const { k = "", kRange = "" } = choices;
  const { state, start, close } = suggesting;
  const { chooseBy: rule, metric } = settings;
  const range = kRange.trim() || OPTIONS.kRange.default;
  const hint = kHint(form);
  const setK = (typed?: string): void => edit({ set: { k: typed } });

  const isComparing = state.status === "comparing";
  const section = useRef<HTMLElement>(null);
  // The pane grows as the curves come, and only then can it scroll far enough to show them.
  const isDrawing = isComparing && state.scores.length > 0;
  const wasComparing = useRef(false);
  useEffect(() => {
    const hasEnded = wasComparing.current && state.status === "done";
    if (state.status === "comparing" || hasEnded)
      section.current?.scrollIntoView({ block: "start" });
    wasComparing.current = state.status === "comparing";
  }, [state.status, isDrawing]);

  return (
    <section className="k-section" ref={section}>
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
        <DefaultButton
          text={isComparing ? "Stop" : "Suggest k"}
          onClick={({ detail }) => {
            const isSecondClick = detail > 1;
            if (!isSecondClick) (isComparing ? close : start)();
          }}
        />
      </div>
      {hint && (
        <p className="hint" id="k-hint">
          {hint}
        </p>
      )}
      <Fold
        title={`Try k = ${range}, by ${isOpen(settings, "chooseBy", "method") ? "several scores" : CRITERIA[rule].label.toLowerCase()}`}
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
            start();
          }}
        />
        <NamedField name="chooseBy" label="Choose by" form={form} />
      </Fold>
      {state.status === "failed" && <Message kind="error">{state.message}</Message>}
      {state.status === "stale" && (
        <Message kind="info">
          The table or the options have changed since k was suggested.
          <Link className="fix" onClick={start}>
            Suggest again
          </Link>
        </Message>
      )}
      {(state.status === "comparing" || state.status === "done") && (
        <SuggestionView
          state={state}
          rule={rule}
          objective={objectiveName(metric)}
          picked={k === "" ? undefined : Number(k)}
          onPick={(picked) => setK(String(picked))}
          onFix={(fix) => {
            edit({ fix });
            start();
          }}
          onClose={close}
        />
      )}
    </section>
  );
}
