// Times as the user is told them. Nothing but words goes by the clock.
import { say, type MessageParts } from "./message";
import type { Forecast, Progress } from "./progress";
import { count } from "./wording";

/** A phase's pace is judged after so long, and a shorter rest is not worth telling. */
const LEAST_SECONDS = { watched: 3, left: 5 };
/** The first steps may be much slower than the rest, so until this share is done a forecast must agree. */
const EARLY = { share: 0.03, timesForecast: 2 };
/** From the largest. A time is given in the first unit of which it has `from`. */
const UNITS = [
  { name: "day", seconds: 86_400, from: 2 },
  { name: "hour", seconds: 3_600, from: 1.5 },
  { name: "minute", seconds: 60, from: 0.95 },
  { name: "second", seconds: 1, from: 0 },
];

/** No more exact than an estimate can be. */
export function roughTime(seconds: number): string {
  const unit = UNITS.find((one) => seconds >= one.from * one.seconds) ?? UNITS[UNITS.length - 1];
  const amount = seconds / unit.seconds;
  const step = amount < 10 && unit.seconds > 1 ? 1 : 5;
  return count(step * Math.max(Math.round(amount / step), 1), unit.name);
}

export function forecastLine({ seconds, remedy }: Forecast): MessageParts {
  return say`This run may take about ${roughTime(seconds)}. ${remedy}`;
}

/** Gives a function that is told each report, and says how long the phase will go on at its pace so far. */
export function timeLeftWatch(
  now = (): number => performance.now(),
): (progress: Progress) => string {
  let first: (Progress & { at: number }) | undefined;
  let foreseen = Infinity;
  return ({ phase, fraction, forecast }) => {
    foreseen = forecast?.seconds ?? foreseen;
    if (phase !== first?.phase || fraction < first.fraction) first = { phase, fraction, at: now() };
    const watched = (now() - first.at) / 1000;
    const left = (watched * (1 - fraction)) / (fraction - first.fraction);
    const isLikely = fraction >= EARLY.share || left <= EARLY.timesForecast * foreseen;
    const isKnown = watched >= LEAST_SECONDS.watched && left < Infinity && isLikely;
    return isKnown && left >= LEAST_SECONDS.left
      ? `About ${roughTime(left)} left in this step`
      : "";
  };
}
