import { columnOf, indexes, pickRows, type Matrix } from "../common/matrix";
import type { Note } from "../common/notes";
import { capitalised } from "../common/wording";
import { cellAt } from "./cell-store";
import { comparedNumbers, readCompared, type Compared } from "./columns/compared";
import { amountColumns, numberColumns, type Input, type RoleChoices } from "./columns/roles";
import { doubts } from "./doubts";
import { encode, findFeatures, placesByOrigin, type Feature } from "./features/features";
import { findGaps, type Gaps } from "./gaps";
import { addressOf, rowMark, rowWord } from "./grid";
import type { Layout } from "./layout";
import { orderNotes } from "./ordered/order-notes";
import { ruleInForce, withZeroedGaps, type GapChoices, type MissingRule } from "./missing";
import { readPins, type Pins } from "./pins";
import { requireData, requireNumbers } from "./require-data";
import { checkedAmounts, listedAmounts, type AmountOption } from "./scaling/weights";
import { textReader } from "./values/cell-value";
import { formatOfNumbers, SHARE } from "./values/column-format";
import { conversionNotes } from "./values/conversions";
import { Holds } from "./values/parsed-column";
import { readWantedColumn } from "./values/wanted-column";

export interface Table {
  /** The rows that were not skipped. A value that is missing is NaN. */
  matrix: Matrix;
  /** The rule for missing values that was followed. */
  missing: MissingRule;
  features: readonly Feature[];
  /** For each feature. */
  numberFormats: string[];
  /** These two for each row of the matrix. */
  weights: Float64Array | undefined;
  loads: Float64Array | undefined;
  pins: Pins | undefined;
  compared: Compared;
  /** For each row of the matrix, its row in the grid. */
  gridRows: number[];
  /** These have one entry per data row. */
  rowNumbers: number[];
  rowLabels: string[];
  skipReasons: (string | null)[];
  notes: Note[];
}

export interface TableChoices
  extends GapChoices, Partial<Pick<RoleChoices, AmountOption | "pinned">> {
  auto?: boolean;
  /** Those of a saved model. */
  features?: readonly Feature[];
}

export function readTable(layout: Layout, choices: TableChoices): Table {
  requireData(layout, choices);
  const { grid, dataRows, inputs } = layout;
  const numbers = numberColumns(layout);
  const read = [...new Set([...numbers, ...amountColumns(layout), ...comparedNumbers(layout)])];
  const readingNotes = read.flatMap((column) => readWantedColumn(grid, dataRows, column));
  if (!choices.features) requireNumbers(layout);

  const missing = ruleInForce(choices.missing, layout.pivot);
  const gaps = findGaps(layout, { ...choices, missing });
  const features = choices.features ?? findFeatures(grid, inputs, gaps.rows);
  const { matrix, notes } = encode(grid, inputs, features, gaps.rows);
  const { compared, notes: comparedNotes } = readCompared(layout, gaps.rows);
  return {
    matrix: withZeroedGaps(matrix, missing),
    missing,
    features,
    numberFormats: placesByOrigin(features).flatMap((places, at) =>
      places.map((j) => formatOf(layout, inputs[at], matrix, j)),
    ),
    weights: readAmounts("weights", layout, gaps, choices),
    loads: readAmounts("load", layout, gaps, choices),
    pins: readPins(layout, gaps, choices.pinned),
    compared,
    gridRows: gaps.rows,
    rowNumbers: dataRows.map(grid.rowNumber),
    rowLabels: readLabels(layout),
    skipReasons: gaps.skipReasons,
    notes: [
      ...doubts(layout, numbers),
      ...layout.notes,
      ...conversionNotes(
        layout,
        read.filter(({ order }) => !order),
      ),
      ...orderNotes(layout, read),
      ...readingNotes,
      ...notes,
      ...gaps.notes,
      ...comparedNotes,
    ],
  };
}

/** Spreads one value per matrix row over the data rows, with null for each skipped row. */
export function perDataRow<Value>(table: Table, valueAt: (row: number) => Value): (Value | null)[] {
  const { skipReasons } = table;
  const values = new Array<Value | null>(skipReasons.length);
  for (let at = 0, row = 0; at < values.length; at++)
    values[at] = skipReasons[at] === null ? valueAt(row++) : null;
  return values;
}

/** Without some more of the matrix's rows. */
export function skipping(table: Table, isSkipped: (row: number) => boolean, why: string): Table {
  const isKept = (_: number, row: number): boolean => !isSkipped(row);
  let row = 0;
  return {
    ...table,
    matrix: pickRows(table.matrix, indexes(table.matrix.rows).filter(isKept)),
    weights: table.weights?.filter(isKept),
    loads: table.loads?.filter(isKept),
    pins: table.pins && { ...table.pins, codes: table.pins.codes.filter(isKept) },
    gridRows: table.gridRows.filter(isKept),
    skipReasons: table.skipReasons.map((reason) => reason ?? (isSkipped(row++) ? why : null)),
  };
}

/** For each row of the matrix. */
export function keptLabels({ rowLabels, skipReasons, matrix }: Table): readonly string[] {
  if (matrix.rows === rowLabels.length) return rowLabels;
  return rowLabels.filter((_, row) => skipReasons[row] === null);
}

/** For each row of the matrix, its place among the data rows. */
export function keptPlaces({ skipReasons }: Table): number[] {
  return [...skipReasons.keys()].filter((row) => skipReasons[row] === null);
}

/** For each row of the matrix. The table's own weights are 0 for the rows that were set aside. */
export function givenWeights(
  layout: Layout,
  { gridRows, skipReasons }: Table,
  choices: TableChoices,
): Float64Array | undefined {
  return readAmounts("weights", layout, { rows: gridRows, skipReasons }, choices);
}

function readAmounts(
  option: AmountOption,
  { grid, dataRows, [option]: column }: Layout,
  { rows, skipReasons }: Pick<Gaps, "rows" | "skipReasons">,
  { [option]: choice }: TableChoices,
): Float64Array | undefined {
  if (column) {
    const { numbers } = grid.parsed[column.index];
    const values = Float64Array.from(rows, (row) => numbers[row]);
    return checkedAmounts(option, values, (at) => addressOf(grid, rows[at], column.index));
  }
  if (choice === undefined || typeof choice === "string") return undefined;
  const kept = listedAmounts(option, choice, dataRows.length).filter(
    (_, at) => skipReasons[at] === null,
  );
  return checkedAmounts(option, kept, String);
}

/** How the feature's centroids are shown. The mean of ones and zeros is a share. */
function formatOf({ grid }: Layout, { column, role }: Input, matrix: Matrix, j: number): string {
  if (role === "category") return SHARE;
  if (role === "tokens")
    return columnOf(matrix, j).every((one) => one === 0 || one === 1) ? SHARE : "General";
  return formatOfNumbers(grid, column);
}

function readLabels({ grid, label, dataRows }: Layout): string[] {
  const textOf = textReader(label?.numberFormat);
  const word = capitalised(rowWord(grid));
  return dataRows.map((row) =>
    label && grid.parsed[label.index].holds[row] !== Holds.Blank
      ? textOf(cellAt(grid.cells, row, label.index))
      : `${word} ${rowMark(grid, row)}`,
  );
}
