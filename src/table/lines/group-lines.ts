// From order lines to a table with one row per customer, which all that follows reads as any other.
// The lines' columns keep their places, so that #3 means the same in both, and the figures follow.
import { atOnce, within, type Passes } from "../../common/progress";
import type { Cell } from "../cells";
import { columnNamed, placeOf } from "../columns/column-reference";
import type { Column } from "../columns/columns";
import type { RoleChoices } from "../columns/roles";
import { tallyColumn } from "../columns/tally";
import { findShape } from "../find-layout";
import type { Grid } from "../grid";
import type { Shape, ShapeChoices } from "../layout";
import { distinctNames, unquote } from "../names";
import { withGivenOrders } from "../ordered/with-orders";
import { formatOfNumbers } from "../values/column-format";
import { dayText } from "../values/day-text";
import { parseGrid, type ParseChoices } from "../values/parse-grid";
import { carry, cellOf, type Carried, type Wanted } from "./carried";
import { earliestOf } from "./days";
import { figuresOf, type Figure } from "./figures";
import { linesOf } from "./groups";
import { lineNotes } from "./line-notes";
import { LINE_COLUMNS, type LineChoices } from "./names";
import { readLines, type Lines } from "./read-lines";

export interface GroupChoices extends LineChoices, Partial<RoleChoices>, Partial<ParseChoices> {
  /** The names of a saved model's columns. */
  expected?: readonly string[];
}

/** As `findShape`, but under `groupBy` the table is that of the customers. */
export function* findGroupedShape(
  sheet: Grid,
  choices: ShapeChoices & GroupChoices,
): Passes<Shape> {
  const { groupBy, order, knownOrders = order } = choices;
  if (groupBy === undefined) return yield* findShape(sheet, choices);
  const columns = LINE_COLUMNS.flatMap((option) => choices[option] ?? []);
  const lines = yield* within(
    [0, 0.6],
    findShape(sheet, { ...choices, columns, order: undefined, knownOrders }),
  );
  if (lines.dataRows.length === 0) return lines;
  return withGivenOrders(groupLines(lines, { ...choices, groupBy }), choices);
}

export function groupLines(found: Shape, choices: GroupChoices & { groupBy: string }): Shape {
  const lines = readLines(found, choices);
  const { shape, named, groups, owners, days, asOf } = lines;
  const wanted = wantedAmong(shape.columns, choices);
  const carried = shape.columns.map((column) => carry(lines, column, wanted));
  const figures = figuresOf(lines, choices.expected ?? []);

  const namings = namingsOf(shape, carried, figures);
  const grid = atOnce(
    parseGrid(gridOf(lines, carried, figures, namings), {
      decimal: choices.decimal ?? "auto",
      missingCodes: undefined,
    }),
  );
  const dataRows = Array.from({ length: groups.size }, (_, customer) => customer + 1);
  const columns = namings.map((column) => ({
    ...column,
    tally: tallyColumn(grid.parsed[column.index], dataRows),
  }));
  const having = (kind: Carried["as"]): number[] =>
    carried.filter(({ as }) => as === kind).map(({ column }) => column.index);
  const added = columns.slice(carried.length).map(({ index }) => index);
  const headerRow = shape.headerRow === null ? null : 0;
  return {
    ...shape,
    grid,
    columns,
    headerRow,
    upperHeaderRow: null,
    headingRows: headerRow === null ? [] : [headerRow],
    dataRows,
    tableRows: dataRows,
    pivot: { ...shape.pivot, rowLabels: null, totals: [] },
    notes: lineNotes(lines, carried, figures),
    grouping: {
      lines: shape,
      owners,
      id: named.groupBy.index,
      sources: Object.values(named).map(({ index }) => index),
      figures: added,
      measures: named.dateColumn || named.amountColumn ? added : [...added, ...having("mean")],
      asOf: asOf === undefined ? null : dayText(asOf),
      daysCovered: days && asOf !== undefined ? asOf - earliestOf(days) + 1 : undefined,
    },
  };
}

/** What is not there is passed over here: it may be a figure, or be refused once roles are given. */
function wantedAmong(columns: readonly Column[], choices: GroupChoices): Wanted {
  const { value, weights, load, label, outcome, pinned, categories, tokens, expected } = choices;
  const among = (references: unknown[]): Set<Column> =>
    new Set(
      references.flat().flatMap((reference) => {
        if (typeof reference !== "string") return [];
        const name = unquote(reference);
        return (
          columns.find((column) => placeOf(column) === reference) ??
          columnNamed(columns, name) ??
          columnNamed(columns, name.replace(/^Mean /i, "")) ??
          []
        );
      }),
    );
  return {
    totals: among([value, weights, load]),
    others: among([label, outcome, pinned, categories, tokens, choices.columns, expected]),
  };
}

type Untallied = Omit<Column, "tally">;

/** Next month a column may be constant that varies today, so each answers to both of its names. */
function namingsOf({ grid }: Shape, carried: Carried[], figures: Figure[]): Untallied[] {
  const own = carried.map(({ column, as }): Untallied => {
    const mean = `Mean ${column.name}`;
    if (as === "nothing") return { ...column, kind: "ofLines", hasNumbers: false };
    if (as === "id") return { ...column, kind: "id", hasNumbers: false, numberFormat: "General" };
    if (as === "constant" || as === "agreed")
      return { ...column, plainName: column.hasNumbers ? mean : column.name };
    const numberFormat = formatOfNumbers(grid, column);
    const name = as === "mean" ? mean : column.name;
    return { ...column, name, heading: name, ownHeading: name, kind: "number", numberFormat };
  });
  const added = figures.map(({ name, numberFormat }, at): Untallied => ({
    name,
    plainName: name,
    heading: name,
    ownHeading: name,
    index: carried.length + at,
    numberFormat,
    kind: "number",
    hasHeading: true,
    hasNumbers: true,
    hasInitials: false,
    namesRows: false,
  }));
  const names = distinctNames([...added, ...own].map(({ name }) => name)).slice(added.length);
  return [...own.map((column, at) => ({ ...column, name: names[at] })), ...added];
}

/** Row 0 has the headings, and a customer's row has the number of their first line. */
function gridOf(lines: Lines, carried: Carried[], figures: Figure[], columns: Untallied[]): Grid {
  const { shape, groups, customers } = lines;
  const { grid, dataRows, headerRow } = shape;
  const cellsAt = [
    ...carried.map(({ cellAt }) => cellAt),
    ...figures.map(
      ({ values }) =>
        (customer: number): Cell =>
          cellOf(values[customer]),
    ),
  ];
  const rows = customers.map((_, customer) => cellsAt.map((cellAt) => cellAt(customer)));
  const firstRowOf = (customer: number): number => dataRows[groups.lines[groups.starts[customer]]];
  return {
    cells: [columns.map(({ name }) => name), ...rows],
    hints: {
      numberFormats: columns.map(({ numberFormat }) => numberFormat),
      decimalSeparator: grid.hints.decimalSeparator,
    },
    width: columns.length,
    turned: grid.turned,
    rowNumber: (row) => grid.rowNumber(row === 0 ? (headerRow ?? 0) : firstRowOf(row - 1)),
    columnNumber: grid.columnNumber,
    grouped: {
      lines: grid,
      nameOf: (row) => customers[row - 1],
      rowsOf: (row) => Array.from(linesOf(groups, row - 1), (line) => dataRows[line]),
    },
  };
}
