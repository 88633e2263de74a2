// Values with a unit, and durations. They are numbers only once their column is asked for.
import { getFormatDateInfo } from "numfmt";
import { cellAt } from "../cell-store";
import { readAmount } from "./amount";
import { showsDate } from "./cell-value";
import { visibleText } from "./number-text";
import { rewrite, type ParsedGrid } from "./parse-grid";
import { Holds, type Rewriting } from "./parsed-column";

/** Of up to two words, as in 12 sq ft. 1st and 7B are names. */
const QUANTITY =
  /^(.*?\d)(?!(?:st|nd|rd|th|[A-JN-UXYZa-f])$)\s*([\p{L}°℃"″][\p{L}²³/°.·]{0,11}[23]?(?: [\p{L}.]{1,5})?)$/u;
/** A column of addresses has a "unit" for each street. */
const MOST_UNITS = 4;

const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d+))?$/;
const SPELLED =
  /^(?=\d)(?:(\d+) ?d(?:ays?)? ?)?(?:(\d+) ?h(?:rs?|ours?)? ?)?(?:(\d+) ?m(?:ins?|inutes?)? ?)?(?:(\d+) ?s(?:ecs?|econds?)?)?$/i;
const SECONDS = { day: 86_400, hour: 3_600, minute: 60 };
export const DURATION_FORMAT = "[h]:mm:ss";

export function areQuantities(texts: readonly string[]): boolean {
  const units = texts.flatMap((text) => quantityIn(text)?.unit ?? []);
  const isPlausible = (unit: string, at: number): boolean =>
    unit.length <= 4 || units.indexOf(unit) < at;
  return (
    units.length > texts.length / 2 && new Set(units).size <= MOST_UNITS && units.some(isPlausible)
  );
}

export function readQuantities(grid: ParsedGrid, index: number, rows: readonly number[]): void {
  const { holds, units } = grid.parsed[index];
  const read: [number, Rewriting][] = [];
  for (const row of rows) {
    const quantity =
      holds[row] === Holds.Text && quantityIn(String(cellAt(grid.cells, row, index)));
    if (!quantity) continue;
    read.push([row, { text: quantity.amount, reason: "unit" }]);
    if (!units.has(quantity.unit)) units.set(quantity.unit, row);
  }
  rewrite(grid, index, read);
}

/** The unit is the same for CC and cc, and for year and years. */
function quantityIn(text: string): { amount: string; unit: string } | null {
  const [, amount, unit] = QUANTITY.exec(visibleText(text)) ?? [];
  if (!unit || !readAmount(amount)) return null;
  return { amount, unit: unit.toLowerCase().replace(/(?<=\p{L}{2})s?\.?$/u, "") };
}

/** [h]:mm and mm:ss measure time, whereas h:mm may tell it. */
export function showsDuration(numberFormat: string): boolean {
  if (!showsDate(numberFormat)) return false;
  const { hours, seconds } = getFormatDateInfo(numberFormat);
  return /\[(h+|m+|s+)\]/i.test(numberFormat) || (seconds && !hours);
}

/** Without a sign that they measure time, 09:30 and 14:05 tell it. */
export function areDurations(texts: readonly string[], isHeadedAsSuch: boolean): boolean {
  const durations = texts.map(visibleText).filter((text) => secondsIn(text, false) !== null);
  const isNoTimeOfDay = (text: string): boolean =>
    CLOCK.test(text)
      ? !/^(([01]?\d|2[0-3]):\d\d|([01]\d|2[0-3]):\d\d:\d\d)$/.test(text)
      : /\d\D+\d/.test(text);
  const isLikely = (text: string): boolean =>
    isNoTimeOfDay(text) || (isHeadedAsSuch && CLOCK.test(text));
  return durations.length > texts.length / 2 && durations.some(isLikely);
}

/** In days, as Excel counts them. Beside 1:02:00, 58:30 is minutes and seconds. */
export function readDurations(grid: ParsedGrid, index: number, rows: readonly number[]): void {
  const { holds, numbers } = grid.parsed[index];
  const textAt = (row: number): string => visibleText(String(cellAt(grid.cells, row, index)));
  const written = rows.filter((row) => holds[row] === Holds.Text);
  const hasSeconds = written.some((row) => /:\d\d[:.,]/.test(textAt(row)));
  for (const row of written) {
    const seconds = secondsIn(textAt(row), hasSeconds);
    if (seconds !== null) [holds[row], numbers[row]] = [Holds.Number, seconds / SECONDS.day];
  }
}

function secondsIn(text: string, endsInSeconds: boolean): number | null {
  const total = ([days = "0", hours = "0", minutes = "0", seconds = "0"]: (
    string | undefined
  )[]): number =>
    Number(days) * SECONDS.day +
    Number(hours) * SECONDS.hour +
    Number(minutes) * SECONDS.minute +
    Number(seconds);
  const spelled = SPELLED.exec(text);
  if (spelled) return total(spelled.slice(1));
  const [, first, second, third, fraction = "0"] = CLOCK.exec(text) ?? [];
  if (first === undefined) return null;
  if (third !== undefined) return total(["0", first, second, `${third}.${fraction}`]);
  return total(endsInSeconds ? ["0", "0", first, `${second}.${fraction}`] : ["0", first, second]);
}
