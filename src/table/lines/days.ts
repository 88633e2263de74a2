import { Refusal, say } from "../../common/message";
import type { Note } from "../../common/notes";
import { quote } from "../../common/wording";
import { nameColumn, type Column } from "../columns/columns";
import { addressOf } from "../grid";
import type { Shape } from "../layout";
import { areDateNumbers, readDate, unpacked, type DateReadings } from "../values/dates";
import { dayText, LATEST_DAY } from "../values/day-text";
import { Holds } from "../values/parsed-column";

const TIME_OF_DAY = /[ T,]+\d\d?:\d\d.*/;
const NO_DATE: DateReadings = { dayFirst: NaN, monthFirst: NaN };

/** Each line's day of the calendar, as Excel counts them; NaN where it has none. */
export function readDays(lines: Shape, column: Column): { days: Float64Array; notes: Note[] } {
  const { grid, dataRows } = lines;
  const { holds, numbers } = grid.parsed[column.index];
  const days = new Float64Array(dataRows.length);
  // Without their times, a million lines have a few hundred dates to parse.
  const texts = new Map<string, DateReadings & { row: number }>();
  const readings = new Array<DateReadings | undefined>(days.length);
  let hasTimes = false;
  for (let line = 0; line < days.length; line++) {
    const row = dataRows[line];
    if (holds[row] === Holds.Text) {
      const text = String(grid.cells[row][column.index]);
      const date = text.includes(":") ? text.replace(TIME_OF_DAY, "") : text;
      if (!texts.has(date)) texts.set(date, { ...(readDate(date) ?? NO_DATE), row });
      readings[line] = texts.get(date);
      hasTimes ||= date !== text;
    } else {
      days[line] = Math.floor(unpacked(numbers[row]));
      hasTimes ||= numbers[row] % 1 > 0;
    }
  }

  const dates = [...texts.values()];
  const readable = (order: keyof DateReadings): number =>
    dates.filter((date) => date[order] >= 1).length;
  const lead = readable("dayFirst") - readable("monthFirst");
  const isDayFirst = lead > 0 || (lead === 0 && grid.hints.decimalSeparator === ",");
  const order = isDayFirst ? "dayFirst" : "monthFirst";
  for (let line = 0; line < days.length; line++) {
    const day = readings[line]?.[order] ?? days[line];
    days[line] = day >= 1 && day <= LATEST_DAY ? day : NaN;
  }
  requireDates(lines, column, days);

  const name = nameColumn(grid, column);
  const notes: Note[] = [];
  const dated = dates.filter((date) => date[order] >= 1);
  const doubtful = dated.find(({ dayFirst, monthFirst }) => dayFirst !== monthFirst);
  const example = doubtful ?? dated.at(0);
  if (example) {
    const cell = `${quote(grid.cells[example.row][column.index])} in ${addressOf(grid, example.row, column.index)}`;
    const read = `Read the text of ${name} as dates, such as ${cell} as ${dayText(example[order])}`;
    const doubt = `${read}, though no cell settles that the ${isDayFirst ? "day" : "month"} comes first. If it is wrong, write the dates as 2024-01-31.`;
    notes.push(
      doubtful && lead === 0
        ? { code: "ambiguous-date", message: doubt }
        : { code: "dates-as-days", message: `${read}.` },
    );
  }
  if (hasTimes) {
    const message = `Counted whole days of the calendar, and passed over the times of day in ${name}.`;
    notes.push({ code: "times-of-day", message });
  }
  return { days, notes };
}

/** Whole numbers may be a count of days, but years and amounts are not. */
function requireDates({ grid }: Shape, column: Column, days: Float64Array): void {
  const { kind, tally } = column;
  const isOther = kind !== "date" && tally.hasFractions && !areDateNumbers(tally);
  if (kind !== "year" && !isOther && days.some(Boolean)) return;
  throw new Refusal(
    say`{dateColumn} names ${nameColumn(grid, column)}, which holds no dates. Name the column with the
    day of each line, such as 2024-01-31.`,
  );
}
