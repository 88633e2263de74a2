import { extent } from "../../common/numbers";
import { shortenInMiddle } from "../../common/wording";
import { fixedFormat, shownText } from "../style/number-formats";
import type { Axis } from "../plan/chart";

const MOST_STEPS = 7;
const MOST_WHOLE_STEPS = 12;
const LONGEST_TITLE = 36;
/** Of the values' span, so that no marker is cut by the chart's edge. */
const MARGIN = 0.02;
/** Of the values' size. A finer step would be lost to rounding. */
const FINEST_SPAN = 1e-13;

/** Round bounds close to the values. Left to itself, Excel starts at 0 and squeezes the points. */
export function axisFor(title: string, values: readonly number[], userFormat: string): Axis {
  const { lowest, highest } = extent(values);
  const largest = Math.max(Math.abs(lowest), Math.abs(highest));
  const span = Math.max(highest - lowest || largest || 1, largest * FINEST_SPAN);
  const step = roundStep(span / MOST_STEPS);

  const tick = (index: number): number => Number((index * step).toPrecision(15));
  const first = Math.floor((lowest - span * MARGIN) / step);
  const min = lowest >= 0 ? Math.max(tick(first), 0) : tick(first);
  const max = tick(Math.ceil((highest + span * MARGIN) / step));

  const labels = [0, 1, 2].map((steps) => shownText(min + steps * step, userFormat));
  const suitsTicks = userFormat !== "General" && new Set(labels).size === labels.length;
  const decimals = -Math.floor(Math.log10(step));
  const numberFormat = suitsTicks ? userFormat : fixedFormat(Math.max(-min, max), decimals);
  return { title: shortenInMiddle(title, LONGEST_TITLE), min, max, step, numberFormat };
}

/** For whole numbers, such as k. */
export function wholeAxis(title: string, values: readonly number[]): Axis {
  const { lowest, highest } = extent(values);
  const step = Math.max(roundStep((highest - lowest || 1) / MOST_WHOLE_STEPS), 1);
  const [min, max] = [Math.floor((lowest - 1) / step), Math.ceil((highest + 1) / step)];
  return { title, min: min * step, max: max * step, step, numberFormat: "0" };
}

/** For a chart of one column, whose points stand at their cluster's number. */
export function clusterAxis(k: number): Axis {
  const step = Math.max(roundStep(k / MOST_STEPS), 1);
  // The format's last two sections hide the tick at 0, which is no cluster.
  return { title: "Cluster", min: 0, max: k + 0.5, step, numberFormat: "0;;" };
}

/** The least of 1, 2, 5, 10, 20 and so on that is at least `rough`. */
export function roundStep(rough: number): number {
  const exponent = Math.floor(Math.log10(rough));
  const steps = [1, 2, 5].map((digit) => Number(`${digit}e${exponent}`));
  return steps.find((step) => step >= rough) ?? Number(`1e${exponent + 1}`);
}
