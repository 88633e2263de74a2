// What becomes numbers only once its column is asked for, by the user or by a model.
import type { Note } from "../../common/notes";
import { quote } from "../../common/wording";
import { cellAt } from "../cell-store";
import { nameColumn, type Column } from "../columns/columns";
import { addressOf } from "../grid";
import { textReader } from "./cell-value";
import { readDate, unpacked, type DateReadings } from "./dates";
import { readAllMarks } from "./marks";
import type { ParsedGrid } from "./parse-grid";
import { Holds } from "./parsed-column";
import { DURATION_FORMAT, readDurations, readQuantities } from "./quantities";

/** Reading changes the grid, so a second one would have less to tell. */
const notesOfRead = new WeakMap<Column, Note[]>();

export function readWantedColumn(
  grid: ParsedGrid,
  rows: readonly number[],
  column: Column,
): Note[] {
  const notes = notesOfRead.get(column) ?? read(grid, rows, column);
  notesOfRead.set(column, notes);
  return notes;
}

function read(grid: ParsedGrid, rows: readonly number[], column: Column): Note[] {
  const { kind, index } = column;
  if (kind === "date") return [readDatesAsDays(grid, rows, column)];
  if (kind === "quantity") readQuantities(grid, index, rows);
  if (kind === "quantity" || kind === "text") readAllMarks(grid, index, rows);
  if (kind !== "duration") return [];

  readDurations(grid, index, rows);
  const row = rows.find(
    (at) => typeof cellAt(grid.cells, at, index) === "string" && grid.parsed[index].numbers[at] > 0,
  );
  const example =
    row === undefined
      ? ""
      : ` Read ${quote(cellAt(grid.cells, row, index))} in ${addressOf(grid, row, index)} as ${textReader(DURATION_FORMAT)(grid.parsed[index].numbers[row])}.`;
  const message = `Counted the durations of ${nameColumn(grid, column)} in days, as Excel does: 12 hours are 0.5.${example}`;
  return [{ code: "durations", message }];
}

/** Gives the column's dates that are text their values in days, and says how they were read. */
function readDatesAsDays(grid: ParsedGrid, rows: readonly number[], column: Column): Note {
  const { holds, numbers } = grid.parsed[column.index];
  const textAt = (row: number): string => String(cellAt(grid.cells, row, column.index));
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
