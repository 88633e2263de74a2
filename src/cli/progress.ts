import bars from "cli-progress";
import { worded } from "../common/message";
import { PHASE_LABELS, type Control, type Phase } from "../common/progress";
import { forecastLine, timeLeftWatch } from "../common/time-left";
import type { Terminal } from "./flags";

export interface Reporter extends Control {
  /** Comes before anything else is printed. */
  clear: () => void;
}

/** A shorter run would only flicker. */
const BAR_AFTER_MS = 1_000;

/** Without `isVerbose`, nothing is printed unless a person is watching. */
export function reporterFor({ err, screen }: Terminal, isVerbose = false): Reporter {
  const start = Date.now();
  const timeLeft = timeLeftWatch();
  const bar =
    screen &&
    new bars.SingleBar({
      stream: screen,
      format: (options, { progress }, { text }: { text: string }) =>
        `${bars.Format.BarFormat(progress, options)} ${Math.floor(100 * progress)}%  ${text}`,
      // With the longest words, the line fits 80 columns.
      barsize: 8,
      barCompleteChar: "#",
      clearOnComplete: true,
      // Or Ctrl-C would leave the terminal with its wrapping off.
      linewrap: true,
    });
  const clear = (): void => bar?.stop();
  const print = (line: string): void => {
    clear();
    err(`${line}\n`);
  };
  let current: Phase | undefined;
  return {
    clear,
    onProgress(progress) {
      const { phase, fraction, forecast } = progress;
      const passed = Date.now() - start;
      if (isVerbose && phase !== current) print(`${(passed / 1000).toFixed(2)} s  ${phase}`);
      current = phase;
      if (!bar) return;
      if (forecast) print(worded(forecastLine(forecast)));
      const payload = { text: `${PHASE_LABELS[phase]}  ${timeLeft(progress)}` };
      if (bar.isActive) bar.update(fraction, payload);
      else if (passed >= BAR_AFTER_MS) bar.start(1, fraction, payload);
    },
  };
}
