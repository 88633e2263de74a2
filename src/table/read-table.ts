import { emptyMatrix, LARGEST_VALUE, type Matrix } from "../common/matrix";
import type { Note } from "../common/note";
import { Refusal } from "../common/refusal";
import { count, list, quote } from "../common/wording";
import { numberIn, textReader } from "./cell-value";
import { isBlank } from "./cells";
import type { Column } from "./columns";
import { doubts } from "./doubts";
import type { Grid } from "./grid";
import { nameColumn, whyLeftOut, type Layout } from "./layout";
import { nameRows } from "./rows";

/** The lists have one entry per data row; the matrix has only the rows that were not skipped. */
export interface Table {
  matrix: Matrix;
  rowNumbers: number[];
  rowLabels: string[];
  skipReasons: (string | null)[];
  notes: Note[];
}

export function readTable(grid: Grid, layout: Layout): Table {
  requireData(grid, layout);
  const { dataRows, used } = layout;
  const { values } = emptyMatrix(dataRows.length, used.length);

  let rows = 0;
  const skipReasons = dataRows.map((row) => {
    const reason = readRow(grid, row, used, values, rows * used.length);
    if (reason === null) rows++;
    return reason;
  });
  if (rows === 0) {
    throw new Refusal(
      `No row has a number in every column that is used. For example, ${skipReasons[0]}. ` +
        "Fill the gaps, or leave out the columns that have them.",
    );
  }

  return {
    matrix: { values: values.subarray(0, rows * used.length), rows, columns: used.length },
    rowNumbers: dataRows.map(grid.rowNumber),
    rowLabels: readLabels(grid, layout),
    skipReasons,
    notes: [
      ...doubts(grid, layout),
      ...layout.notes,
      ...textNumberNote(grid, layout),
      ...skipNote(grid, layout, skipReasons),
    ],
  };
}

/** Spreads one value per matrix row over the data rows, with null for each skipped row. */
export function perDataRow<Value>(table: Table, valueAt: (row: number) => Value): (Value | null)[] {
  let row = 0;
  return table.skipReasons.map((reason) => (reason === null ? valueAt(row++) : null));
}

export function requireData(grid: Grid, { dataRows, headerRow, columns, used }: Layout): void {
  if (dataRows.length === 0) {
    const hidden = grid.hints.hiddenRows?.length ? " visible" : "";
    const place = headerRow === null ? "" : ` below the header in row ${grid.rowNumber(headerRow)}`;
    throw new Refusal(
      `There are no${hidden} rows of data${place}. Choose a range with one row for each thing to cluster.`,
    );
  }
  if (used.length === 0) {
    const [nearMiss] = columns
      .filter((column) => column.kind !== "number" && column.kind !== "empty")
      .sort((a, b) => Number(b.hasNumbers) - Number(a.hasNumbers) || b.index - a.index);
    const example = nearMiss
      ? ` Left out ${nameColumn(grid, nearMiss)}: ${whyLeftOut(grid, nearMiss)}.`
      : "";
    throw new Refusal(
      `There is no column of numbers to cluster on.${example} ` +
        "Include at least one column of plain numbers besides the label.",
    );
  }
}

/** Writes the row's numbers at `at`, or says why it has to be skipped. */
function readRow(
  grid: Grid,
  row: number,
  used: readonly Column[],
  values: Float64Array,
  at: number,
): string | null {
  for (let j = 0; j < used.length; j++) {
    const cell = grid.cells[row][used[j].index];
    const number = numberIn(cell);
    if (Math.abs(number) <= LARGEST_VALUE) {
      values[at + j] = number;
      continue;
    }
    const address = grid.address(row, used[j].index);
    if (isBlank(cell)) return `${address} is blank`;
    if (Number.isNaN(number)) return `${address} holds ${quote(cell)}, not a number`;
    throw new Refusal(
      `${address} holds ${quote(cell)}, which is too large to cluster (over 1E+140). ` +
        "Correct it, or divide the column by a large number.",
    );
  }
  return null;
}

function readLabels(grid: Grid, { label, dataRows }: Layout): string[] {
  const textOf = textReader(label?.numberFormat);
  return dataRows.map((row) => {
    const cell = label && grid.cells[row][label.index];
    return isBlank(cell) ? `Row ${grid.rowNumber(row)}` : textOf(cell);
  });
}

function textNumberNote({ cells, hints, address }: Grid, { dataRows, used }: Layout): Note[] {
  if (hints.untyped) return [];
  const converted: [row: number, column: number][] = [];
  for (const row of dataRows) {
    for (const { index } of used) {
      const cell = cells[row][index];
      if (typeof cell === "string" && !Number.isNaN(numberIn(cell))) converted.push([row, index]);
    }
  }
  if (converted.length === 0) return [];
  const where = list(converted, (cell) => address(...cell));
  const message = `Read ${count(converted.length, "number")} stored as text: ${where}.`;
  return [{ code: "numbers-as-text", message }];
}

function skipNote(grid: Grid, { dataRows }: Layout, reasons: readonly (string | null)[]): Note[] {
  const skipped = dataRows.filter((_, index) => reasons[index] !== null);
  if (skipped.length === 0) return [];
  const message =
    `Skipped ${skipped.length.toLocaleString("en-US")} of ${count(dataRows.length, "row")} ` +
    `for a missing number: ${nameRows(grid, skipped)}. ` +
    `${skipped.length === 1 ? "Cell" : "For example,"} ${reasons.find((reason) => reason !== null)}.`;
  return [{ code: "rows-skipped", message }];
}
