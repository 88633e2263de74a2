import { dateToSerial, parseDate, parseTime } from "numfmt";

/** What text such as "01/02/2024" means in each order, as Excel's count of days; NaN for nothing. */
export interface DateReadings {
  dayFirst: number;
  monthFirst: number;
}

/** With a year, since the parser takes "1-2" and the gene MARCH1 for dates of this year. */
const DATE = /^(\d{1,4}[-/. ]+(\d\d?|\p{L}{3,9})|\p{L}{3,9}\.? \d\d?,?)[-/. ]+\d{1,4}(?!\d)/u;
const TIME = /^\d\d?:\d\d/;

/** Null for text that is neither a date nor a time of day. */
export function readDate(text: string): DateReadings | null {
  const trimmed = text.trim();
  if (TIME.test(trimmed)) {
    const time = parseTime(trimmed)?.value;
    return time === undefined ? null : { dayFirst: time, monthFirst: time };
  }
  if (!DATE.test(trimmed)) return null;

  const typed = trimmed
    .replace(/^(\d+)\.(\d+)\.(?=\d)/, "$1/$2/")
    .replace(/(\d)T(\d.*?)(Z|[-+]\d\d:?\d\d)?$/, "$1 $2");
  const [dayFirst, monthFirst] = ["en-GB", "en-US"].map(
    (locale) => parseDate(typed, { locale })?.value ?? NaN,
  );
  if (Number.isNaN(dayFirst) && Number.isNaN(monthFirst)) return null;
  // Nobody who separates with points puts the month first.
  return { dayFirst, monthFirst: /^\d\d?\.\d/.test(trimmed) ? dayFirst : monthFirst };
}

/** The order that reads more of them. Where that is a tie, those who write decimal commas put the day first. */
export function dateOrder(
  dates: readonly DateReadings[],
  decimalSeparator: string | undefined,
): { order: keyof DateReadings; first: "day" | "month"; isGuess: boolean } {
  const readable = (order: keyof DateReadings): number =>
    dates.filter((date) => !Number.isNaN(date[order])).length;
  const lead = readable("dayFirst") - readable("monthFirst");
  const isDayFirst = lead > 0 || (lead === 0 && decimalSeparator === ",");
  return {
    order: isDayFirst ? "dayFirst" : "monthFirst",
    first: isDayFirst ? "day" : "month",
    isGuess: lead === 0,
  };
}

/** Dates that have lost their format, or are written as 20240131. */
export function areDateNumbers({ lowest, highest }: { lowest: number; highest: number }): boolean {
  return (lowest >= 10_000 && highest < 80_000) || (isPacked(lowest) && isPacked(highest));
}

/** Whether it is a day of the calendar, written as 20240131. */
export function isPackedDate(date: number): boolean {
  const [month, day] = [Math.floor(date / 100) % 100, date % 100];
  return isPacked(date) && month >= 1 && month <= 12 && day >= 1 && day <= 31;
}

/** 20240131 as a count of days, and NaN for 20240230 or 20249999; any other number as it is. */
export function asDays(date: number): number {
  if (!isPacked(date)) return date;
  const [year, month, day] = [Math.floor(date / 1e4), Math.floor(date / 100) % 100, date % 100];
  const exists = isPackedDate(date) && day <= new Date(Date.UTC(year, month, 0)).getUTCDate();
  return exists ? (dateToSerial([year, month, day]) ?? NaN) : NaN;
}

function isPacked(date: number): boolean {
  return Number.isInteger(date) && date >= 19_000_101 && date <= 21_001_231;
}
