import { ProgressIndicator } from "@fluentui/react";
import { useEffect, useState, type ReactElement } from "react";
import type { Phase, Progress } from "../../common/progress";
import { Announced } from "../access/announced";

const PHASE_LABELS: Record<Phase, string> = {
  reading: "Reading the cells",
  preparing: "Preparing the data",
  comparing: "Comparing numbers of clusters",
  clustering: "Finding the clusters",
  scoring: "Scoring the clusters",
  resampling: "Checking stability",
  writing: "Writing the result",
};

const STALLED_AFTER_MS = 3_000;

export function ProgressBar({ progress }: { progress: Progress }): ReactElement {
  const [stalledAt, setStalledAt] = useState<Progress>();
  useEffect(() => {
    const timer = setTimeout(() => setStalledAt(progress), STALLED_AFTER_MS);
    return () => clearTimeout(timer);
  }, [progress]);

  const { phase, fraction } = progress;
  const waitsForExcel = stalledAt === progress && (phase === "reading" || phase === "writing");
  return (
    <ProgressIndicator
      label={<span role="status">{PHASE_LABELS[phase]}</span>}
      description={
        waitsForExcel && (
          <Announced>Waiting for Excel. If you are editing a cell, press Enter.</Announced>
        )
      }
      percentComplete={fraction}
      barHeight={4}
    />
  );
}
