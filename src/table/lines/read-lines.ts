// What each order line says, and whose it is.
import { Refusal, say } from "../../common/message";
import type { Note } from "../../common/notes";
import { whyLeftOut } from "../columns/column-notes";
import { findColumn } from "../columns/column-reference";
import { nameColumn, type Column } from "../columns/columns";
import { requireOneRole } from "../columns/roles";
import type { Shape } from "../layout";
import { distinctNames } from "../names";
import { dayOf, dayText } from "../values/day-text";
import { requireSummable } from "../values/parse-grid";
import { readWantedColumn } from "../values/wanted-column";
import { latestOf, readDays } from "./days";
import { distinctIn, inOrder, NONE, type Distinct } from "./distinct";
import { groupsOf, type Groups } from "./groups";
import { FIGURES, LINE_COLUMNS, type LineChoices, type LineColumn } from "./names";

export interface Lines {
  shape: Shape;
  named: Partial<Record<LineColumn, Column>> & { groupBy: Column };
  ids: Distinct;
  /** Those with a line that counts, in the order of their IDs. */
  customers: string[];
  /** Of the lines that count, which those after `asOf` do not. */
  groups: Groups;
  /** These have one entry for each line, and NaN or `NONE` for a gap. */
  owners: Int32Array;
  days?: Float64Array;
  amounts?: Float64Array;
  orders?: Distinct;
  categories?: Distinct;
  asOf?: number;
  notes: Note[];
}

export function readLines(found: Shape, choices: LineChoices & { groupBy: string }): Lines {
  const shape = givingWayToFigures(found);
  const named = namedColumns(shape, choices);
  const { groupBy, dateColumn, amountColumn, orderColumn, sharesOf } = named;
  const { days, notes = [] } = dateColumn ? readDays(shape, dateColumn) : {};
  const asOf = days && (choices.asOf ? dayOf(choices.asOf) : latestOf(days));

  const ids = distinctIn(shape, groupBy);
  const isLate = (line: number): boolean => asOf !== undefined && (days?.[line] ?? 0) > asOf;
  const counts = new Uint8Array(ids.names.length);
  ids.codes.forEach((code, line) => {
    if (code !== NONE && !isLate(line)) counts[code] = 1;
  });
  const kept = inOrder(ids).filter((code) => counts[code]);
  if (kept.length === 0) throw noCustomer(shape, groupBy, ids.names.length > 0 ? asOf : undefined);
  const places = new Int32Array(counts.length).fill(NONE);
  kept.forEach((code, place) => (places[code] = place));
  const owners = ids.codes.map((code) => (code === NONE ? NONE : places[code]));

  return {
    shape,
    named,
    ids,
    customers: kept.map((code) => ids.names[code]),
    groups: groupsOf(
      owners.map((owner, line) => (isLate(line) ? NONE : owner)),
      kept.length,
    ),
    owners,
    days,
    amounts: amountColumn && readAmounts(shape, amountColumn),
    orders: orderColumn && distinctIn(shape, orderColumn),
    categories: sharesOf && distinctIn(shape, sharesOf),
    asOf,
    notes,
  };
}

/** One for each line. */
export function numbersOf({ grid, dataRows }: Shape, { index }: Column): Float64Array {
  requireSummable(grid, dataRows, index);
  const [{ numbers }, values] = [grid.parsed[index], new Float64Array(dataRows.length)];
  for (let line = 0; line < values.length; line++) values[line] = numbers[dataRows[line]];
  return values;
}

/** A column that is headed like a figure becomes "Frequency (2)", and answers to both. */
function givingWayToFigures(shape: Shape): Shape {
  const ours = Object.values(FIGURES);
  const names = distinctNames([...ours, ...shape.columns.map(({ name }) => name)]);
  const columns = shape.columns.map((one, at) => ({ ...one, name: names[ours.length + at] }));
  return { ...shape, columns };
}

function namedColumns({ columns }: Shape, choices: LineChoices): Lines["named"] {
  const named = LINE_COLUMNS.flatMap((option) => {
    const choice = choices[option];
    return choice === undefined ? [] : [[option, findColumn(columns, choice, option)] as const];
  });
  requireOneRole(Object.fromEntries(named.map(([option, column]) => [option, [column]])));
  return Object.fromEntries(named) as Lines["named"];
}

function readAmounts(shape: Shape, column: Column): Float64Array {
  const { grid, dataRows } = shape;
  if (column.kind !== "date" && column.hasNumbers) {
    readWantedColumn(grid, dataRows, column);
    if (column.kind !== "text") return numbersOf(shape, column);
  }
  throw new Refusal(
    say`{amountColumn} names ${nameColumn(grid, column)}, but ${String(whyLeftOut(grid, column))}.
    Name a column of amounts, such as sales.`,
  );
}

function noCustomer({ grid }: Shape, column: Column, asOf: number | undefined): Refusal {
  return new Refusal(
    asOf === undefined
      ? say`{groupBy} names ${nameColumn(grid, column)}, which has no values. Name the column that
        says whose each line is.`
      : say`{asOf is ${dayText(asOf)}}, but every line is later. Give a later day, or leave it empty.`,
  );
}
