import { ProgressIndicator } from "@fluentui/react";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import { PHASE_LABELS, type Progress } from "../../common/progress";
import { timeLeftWatch } from "../../common/time-left";
import { Announced } from "../access/announced";

const STALLED_AFTER_MS = 3_000;

export function ProgressBar({ progress }: { progress: Progress }): ReactElement {
  const [timeLeftAt] = useState(() => timeLeftWatch());
  const timeLeft = useMemo(() => timeLeftAt(progress), [timeLeftAt, progress]);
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
        waitsForExcel ? (
          <Announced>Waiting for Excel. If you are editing a cell, press Enter.</Announced>
        ) : (
          timeLeft
        )
      }
      percentComplete={fraction}
      barHeight={4}
    />
  );
}
