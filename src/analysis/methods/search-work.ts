// What a search for centres typically takes, for a forecast. The counts of passes are from timed runs.
import { sampleSize, timesAt } from "../../engine/search/plan";
import type { Workload } from "../prepare/workload";
import type { SharedSettings } from "../options/shared";
import type { Attempt } from "./method";

const PASSES = { ofRun: 30, toFinish: 30, onAll: 50, searching: 500 };
/** Fetching a row takes as long as trying it at so many centres. */
const FETCHING = 3;

export function searchWork(
  { rows, trial }: Workload,
  { k, isBestFit, restarts }: Attempt,
  { effort }: SharedSettings,
): number {
  if (!isBestFit) return restarts * PASSES.ofRun * rows * (k + FETCHING) * trial.classic;
  const sample = sampleSize(rows, k, effort);
  const searched = PASSES.searching * (sample ?? rows) + (sample ? PASSES.onAll * rows : 0);
  return (PASSES.toFinish * rows + timesAt(effort) * searched) * (k + FETCHING) * trial.best;
}
