import { DefaultButton, PrimaryButton, ProgressIndicator } from "@fluentui/react";
import { useEffect, useState, type ReactElement } from "react";
import type { Phase, Progress } from "../../common/progress";
import { Message } from "../message";
import type { Run } from "./use-run";

const PHASE_LABELS: Record<Phase, string> = {
  reading: "Reading the cells",
  preparing: "Preparing the data",
  clustering: "Finding the clusters",
  scoring: "Scoring the clusters",
  writing: "Writing the result",
};

const STALLED_AFTER_MS = 3_000;

/** Stays in view at the foot of the pane. Run submits the form around it. */
export function RunBar({ run: { state, cancel } }: { run: Run }): ReactElement {
  return (
    <div className="run-bar">
      {state.status === "failed" && <Message kind="error">{state.message}</Message>}
      {state.status === "cancelled" && <Message kind="info">Cancelled. No sheet was kept.</Message>}
      {state.status === "running" ? (
        <>
          <ProgressBar progress={state.progress} />
          <DefaultButton text="Cancel" onClick={cancel} />
        </>
      ) : (
        <PrimaryButton text="Run" type="submit" />
      )}
    </div>
  );
}

function ProgressBar({ progress }: { progress: Progress }): ReactElement {
  const [stalledAt, setStalledAt] = useState<Progress>();
  useEffect(() => {
    const timer = setTimeout(() => setStalledAt(progress), STALLED_AFTER_MS);
    return () => clearTimeout(timer);
  }, [progress]);

  const { phase, fraction } = progress;
  const waitsForExcel = stalledAt === progress && (phase === "reading" || phase === "writing");
  return (
    <ProgressIndicator
      label={PHASE_LABELS[phase]}
      description={waitsForExcel && "Waiting for Excel. If you are editing a cell, press Enter."}
      percentComplete={phase === "preparing" ? undefined : fraction}
      barHeight={4}
    />
  );
}
