import { Refusal, say } from "../../common/message";
import type { Note } from "../../common/notes";
import { cellAt } from "../cell-store";
import { nameColumn, type Column } from "../columns/columns";
import { quoteCell } from "../grid";
import type { Shape } from "../layout";
import { areDateNumbers, dateOrder, readDate, asDays, type DateReadings } from "../values/dates";
import { dayText, LATEST_DAY } from "../values/day-text";
import { Holds } from "../values/parsed-column";

const TIME_OF_DAY = /[ T,]+\d\d?:\d\d.*/;
const STRAYS = { mostShare: 0.01, leastGap: 90 };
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
      const text = String(cellAt(grid.cells, row, column.index));
      const date = text.includes(":") ? text.replace(TIME_OF_DAY, "") : text;
      if (!texts.has(date)) texts.set(date, { ...(readDate(date) ?? NO_DATE), row });
      readings[line] = texts.get(date);
      hasTimes ||= date !== text;
    } else {
      days[line] = Math.floor(asDays(numbers[row]));
      hasTimes ||= numbers[row] % 1 > 0;
    }
  }

  const dates = [...texts.values()];
  const { order, first, isGuess } = dateOrder(dates, grid.hints.decimalSeparator);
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
    const [written, day] = [cellAt(grid.cells, example.row, column.index), dayText(example[order])];
    const cell = quoteCell(grid, example.row, column.index);
    const read = `Read the text of ${name} as dates, such as ${cell}${written === day ? "" : ` as ${day}`}`;
    const doubt = `${read}, though no cell settles that the ${first} comes first. If it is wrong, write the dates as 2024-01-31.`;
    notes.push(
      doubtful && isGuess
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

export function earliestOf(days: Float64Array): number {
  return days.reduce((earliest, day) => (day < earliest ? day : earliest), Infinity);
}

export function latestOf(days: Float64Array): number {
  return days.reduce((latest, day) => (day > latest ? day : latest), -Infinity);
}

/** The last day before a few lines that come long after all others, as a mistyped year does. */
export function dayBeforeStrays(days: Float64Array): number | undefined {
  const linesOn = new Map<number, number>();
  for (const day of days) if (day >= 1) linesOn.set(day, (linesOn.get(day) ?? 0) + 1);
  const latestFirst = [...linesOn].sort(([a], [b]) => b - a);
  let [later, found]: [number, number?] = [0];
  for (let at = 1; at < latestFirst.length; at++) {
    const [[next, lines], [day]] = [latestFirst[at - 1], latestFirst[at]];
    later += lines;
    if (later > STRAYS.mostShare * days.length) break;
    if (next - day > STRAYS.leastGap) found = day;
  }
  return found;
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
