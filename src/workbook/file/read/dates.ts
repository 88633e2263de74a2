import { dateToSerial, getFormatDateInfo } from "numfmt";
import type { FileSheet } from "../file-sheet";

/** 1 January 1904 as a serial number of the 1900 system. */
export const START_OF_1904 = 1462;

const SECONDS_PER_DAY = 86_400;
const ISO_DATE = /^(?:(\d{4})-(\d\d)-(\d\d))?T?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?Z?$/;

/** Moves dates to the 1900 system. Times of day and durations are the same in both. */
export function shiftDatesFrom1904({ cells, numberFormats }: FileSheet): void {
  numberFormats.forEach((rowFormats, row) => {
    rowFormats?.forEach((format, column) => {
      const value = cells[row][column];
      if (typeof value === "number" && format && showsCalendarDate(format)) {
        cells[row][column] = value + START_OF_1904;
      }
    });
  });
}

/** An ISO 8601 date, time or both as a serial number counted from `epoch`; null for other text. */
export function serialOfIsoDate(text: string, epoch: number): number | null {
  const fields = ISO_DATE.exec(text)?.slice(1);
  if (!fields) return null;
  const [year, month, day, hours, minutes, seconds] = fields.map((field) => Number(field ?? 0));
  const days = year === 0 ? 0 : Number(dateToSerial([year, month, day])) - epoch;
  return days + (hours * 3600 + minutes * 60 + seconds) / SECONDS_PER_DAY;
}

function showsCalendarDate(format: string): boolean {
  const { year, month, day, seconds } = getFormatDateInfo(format);
  // numfmt also reports a month for the minutes of "mm:ss".
  return year || day || (month && !seconds);
}
