// What becomes numbers only once its column is asked for, by the user or by a model.
import type { Note } from "../../common/notes";
import { cellAt } from "../cell-store";
import { nameColumn, type Column } from "../columns/columns";
import { quoteCell } from "../grid";
import { textReader } from "./cell-value";
import { dateOrder, readDate, asDays, type DateReadings } from "./dates";
import { readAllMarks } from "./marks";
import type { ParsedGrid } from "./parse-grid";
import { hasValue, Holds } from "./parsed-column";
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
      : ` Read ${quoteCell(grid, row, index)} as ${textReader(DURATION_FORMAT)(grid.parsed[index].numbers[row])}.`;
  const message = `Counted the durations of ${nameColumn(grid, column)} in days, as Excel does: 12 hours are 0.5.${example}`;
  return [{ code: "durations", message }];
}

/** Gives the column's dates that are text their values in days, and says how they were read. */
function readDatesAsDays(grid: ParsedGrid, rows: readonly number[], column: Column): Note {
  const { holds, numbers } = grid.parsed[column.index];
  const textAt = (row: number): string => String(cellAt(grid.cells, row, column.index));
  for (const row of rows) {
    numbers[row] = asDays(numbers[row]);
    if (hasValue(holds[row]) && Number.isNaN(numbers[row])) holds[row] = Holds.Text;
  }
  // Long tables repeat their dates.
  const known = new Map<string, DateReadings | null>();
  const dates = rows.flatMap((row) => {
    if (holds[row] !== Holds.Text) return [];
    if (!known.has(textAt(row))) known.set(textAt(row), readDate(textAt(row)));
    const readings = known.get(textAt(row));
    return readings ? [{ row, dayFirst: readings.dayFirst, monthFirst: readings.monthFirst }] : [];
  });

  const { order, first, isGuess } = dateOrder(dates, grid.hints.decimalSeparator);
  for (const date of dates) {
    numbers[date.row] = date[order];
    if (!Number.isNaN(date[order])) holds[date.row] = Holds.Number;
  }

  const used = `Counted the dates of ${nameColumn(grid, column)} in days.`;
  const doubtful = dates.find(({ dayFirst, monthFirst }) => dayFirst !== monthFirst);
  if (!isGuess || !doubtful) return { code: "dates-as-days", message: used };
  const message =
    `${used} Read ${quoteCell(grid, doubtful.row, column.index)} ` +
    `with the ${first} first, though no cell settles that. ` +
    "If it is wrong, write the dates as 2024-01-31.";
  return { code: "ambiguous-date", message };
}
