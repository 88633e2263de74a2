import { parseDate, parseTime } from "numfmt";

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
