import type { Note } from "../common/notes";
import { within, type Passes } from "../common/progress";
import { cellAt } from "./cell-store";
import { columnNotes } from "./columns/column-notes";
import { describeColumns, type Column } from "./columns/columns";
import { nameColumns } from "./columns/naming";
import { chooseRoles } from "./columns/roles";
import type { Grid } from "./grid";
import type { Layout, LayoutChoices, Shape, ShapeChoices } from "./layout";
import { withGroupedRoles } from "./lines/roles";
import { ruleInForce } from "./missing";
import { unusedOrderNotes } from "./ordered/order-notes";
import { withGivenOrders, withNamedOrders } from "./ordered/with-orders";
import { findPivot } from "./pivot";
import { filledIn, filledRowsOf, findBody } from "./rows/body";
import { findRows, namedHeaderRow, type RowChoices } from "./rows/find-rows";
import { RowSieve } from "./rows/row-sieve";
import { requireSpansInGrid } from "./rows/spans";
import { findTotals } from "./rows/totals";
import { showsDate, textReader } from "./values/cell-value";
import { dropMissingCodes, parseGrid, type ParsedGrid } from "./values/parse-grid";

/** With `leftOut`, the user did not name the columns, and those have a note of their own. */
export function withRoles(found: Shape, given: LayoutChoices, leftOut?: Column[]): Layout {
  const choices = withGroupedRoles(found, given);
  const shape = withNamedOrders(found, choices);
  const layout = { ...shape, ...chooseRoles(shape.grid, shape.dataRows, shape.columns, choices) };
  const told = leftOut ? { ...choices, columns: undefined } : choices;
  const notes = [...unusedOrderNotes(layout, told), ...columnNotes(layout, told, leftOut)];
  return { ...layout, notes: [...shape.notes, ...notes] };
}

export function* findShape(sheet: Grid, choices: ShapeChoices): Passes<Shape> {
  requireSpansInGrid(sheet, "keepRows", choices.keepRows, choices.transpose);
  requireSpansInGrid(sheet, "skipRows", choices.skipRows, choices.transpose);
  const upright = yield* within([0, 0.4], parseGrid(sheet, choices));
  if (!choices.transpose) return yield* shapeOf(upright, choices, []);
  const { grid, notes } = transposed(upright, choices);
  const turned = yield* within([0.4, 0.5], parseGrid(grid, choices));
  return yield* shapeOf(turned, { ...choices, headerRow: undefined }, notes);
}

function* shapeOf(grid: ParsedGrid, choices: ShapeChoices, earlierNotes: Note[]): Passes<Shape> {
  yield 0.5;
  const rows = findRows(grid, { knownOrders: choices.order, ...choices });
  yield 0.9;
  dropMissingCodes(grid, choices.missingCodes);
  const pivot = findPivot(grid, rows);
  const { namings, isShort, notes } = nameColumns(grid, rows, choices);
  const gapsAreZero = ruleInForce(choices.missing, pivot) === "zero";
  const shape = {
    ...rows,
    grid,
    pivot,
    hasShortHeader: isShort,
    columns: describeColumns(grid, namings, { rows, pivot, gapsAreZero }),
    notes: [...earlierNotes, ...notes, ...rows.notes],
  };
  return withGivenOrders(shape, choices);
}

const MOST_CELLS_IN_A_REMARK = 3;

/**
 * Makes the columns rows. What belongs to the sheet's rows goes first, while it still can be told:
 * titles, footnotes, totals and hidden rows.
 */
function transposed(upright: ParsedGrid, choices: RowChoices): { grid: Grid; notes: Note[] } {
  const filledRows = filledRowsOf(upright);
  const body = findBody(upright, filledRows);
  const isTableRow = (row: number): boolean => {
    const filled = filledIn(upright, row, body.columns).length;
    return filled > MOST_CELLS_IN_A_REMARK || 2 * filled > body.columns.length;
  };
  const tableRows = filledRows.filter(isTableRow);
  const top = choices.headerRow ? namedHeaderRow(upright, choices.headerRow) : tableRows[0];
  const bottom = tableRows[tableRows.length - 1];

  const sieve = new RowSieve(upright, filledRows, choices);
  sieve.leaveOut(
    "title-rows",
    "above the table",
    filledRows.filter((row) => row < top),
  );
  sieve.leaveOut(
    "remark-rows",
    "a remark, not data",
    filledRows.filter((row) => row > bottom),
  );
  sieve.leaveOutTotals((rows) => findTotals(body, rows.slice(1)));
  sieve.leaveOutUnwanted();
  return { grid: turn(upright, sieve.rows), notes: sieve.notes };
}

function turn(upright: Grid, rows: readonly number[]): Grid {
  const { numberFormats, untyped, decimalSeparator, delimiter } = upright.hints;
  const cells = Array.from({ length: upright.width }, (_, column) => {
    const format = numberFormats?.[column] ?? "General";
    const values = rows.map((row) => cellAt(upright.cells, row, column));
    return showsDate(format) ? values.map(textReader(format)) : values;
  });
  return {
    cells,
    hints: { untyped, decimalSeparator, delimiter },
    width: rows.length,
    turned: true,
    rowNumber: upright.columnNumber,
    columnNumber: (column) => upright.rowNumber(rows[column]),
  };
}
