import type { Note } from "../../common/notes";
import { quote } from "../../common/wording";
import { nameColumn, type Column } from "../columns/columns";
import { addressOf } from "../grid";
import { readDate, unpacked, type DateReadings } from "./dates";
import type { ParsedGrid } from "./parse-grid";
import { Holds } from "./parsed-column";

/** Gives the column's dates that are text their values in days, and says how they were read. */
export function readDatesAsDays(grid: ParsedGrid, rows: readonly number[], column: Column): Note {
  const { holds, numbers } = grid.parsed[column.index];
  const textAt = (row: number): string => String(grid.cells[row][column.index]);
  for (const row of rows) numbers[row] = unpacked(numbers[row]);
  // Long tables repeat their dates.
  const known = new Map<string, DateReadings | null>();
  const dates = rows.flatMap((row) => {
    if (holds[row] !== Holds.Text) return [];
    if (!known.has(textAt(row))) known.set(textAt(row), readDate(textAt(row)));
    const readings = known.get(textAt(row));
    return readings ? [{ row, readings }] : [];
  });

  const only = (order: keyof DateReadings): number =>
    dates.filter(({ readings }) => !Number.isNaN(readings[order])).length;
  const lead = only("dayFirst") - only("monthFirst");
  const isDayFirst = lead > 0 || (lead === 0 && grid.hints.decimalSeparator === ",");
  for (const { row, readings } of dates) {
    numbers[row] = isDayFirst ? readings.dayFirst : readings.monthFirst;
    if (!Number.isNaN(numbers[row])) holds[row] = Holds.Number;
  }

  const used = `Counted the dates of ${nameColumn(grid, column)} in days.`;
  const doubtful = dates.find(({ readings }) => readings.dayFirst !== readings.monthFirst);
  if (lead !== 0 || !doubtful) return { code: "dates-as-days", message: used };
  const message =
    `${used} Read ${quote(textAt(doubtful.row))} in ${addressOf(grid, doubtful.row, column.index)} ` +
    `with the ${isDayFirst ? "day" : "month"} first, though no cell settles that. ` +
    "If it is wrong, write the dates as 2024-01-31.";
  return { code: "ambiguous-date", message };
}
