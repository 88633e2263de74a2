import { cellAt } from "../cell-store";
import { cellKey } from "../names";
import type { ParsedGrid } from "../values/parse-grid";
import { hasValue, Holds } from "../values/parsed-column";

/** The table's outline, as its first rows show it. What lies beside it is not part of it. */
export interface Body {
  grid: ParsedGrid;
  sample: readonly number[];
  /** The columns that are mostly numbers. */
  measures: number[];
  /** Those, and the others that are mostly filled. */
  columns: number[];
}

const SAMPLED_ROWS = 200;

/** `isNumberToBe` tells text that will be read as a number, once the header is known. */
export function findBody(
  grid: ParsedGrid,
  filledRows: readonly number[],
  isNumberToBe?: (text: string) => boolean,
): Body {
  const sample = filledRows.slice(0, SAMPLED_ROWS);
  const tallies = grid.parsed.map(({ holds }, column) => {
    const held = sample.map((row) =>
      holds[row] === Holds.Text && isNumberToBe?.(String(cellAt(grid.cells, row, column)))
        ? Holds.Amount
        : holds[row],
    );
    const fromFirstNumber = held.slice(Math.max(held.findIndex(hasValue), 0));
    const numbers = held.filter(hasValue).length;
    const texts = fromFirstNumber.filter((one) => one === Holds.Text).length;
    const filled = held.filter((one) => one !== Holds.Blank).length;
    return { numbers: numbers >= texts ? numbers : 0, filled };
  });
  const mostNumbers = tallies.reduce((most, { numbers }) => Math.max(most, numbers), 1);
  const mostFilled = tallies.reduce((most, { filled }) => Math.max(most, filled), 1);
  const all = [...tallies.keys()];
  const isMeasure = (column: number): boolean => tallies[column].numbers >= mostNumbers / 2;
  return {
    grid,
    sample,
    measures: all.filter(isMeasure),
    columns: all.filter((column) => isMeasure(column) || tallies[column].filled > mostFilled / 2),
  };
}

export function filledRowsOf({ cells, parsed }: ParsedGrid): number[] {
  const rows = new Array<number>(cells.length);
  let filled = 0;
  for (let row = 0; row < cells.length; row++) {
    let column = 0;
    while (column < parsed.length && parsed[column].holds[row] === Holds.Blank) column++;
    if (column < parsed.length) rows[filled++] = row;
  }
  rows.length = filled;
  return rows;
}

export function numbersIn({ grid, measures }: Body, row: number): number {
  let numbers = 0;
  for (const column of measures) if (hasValue(grid.parsed[column].holds[row])) numbers++;
  return numbers;
}

/** Those of `columns` in which the row holds text. */
export function textsIn({ parsed }: ParsedGrid, row: number, columns: readonly number[]): number[] {
  return columns.filter((column) => parsed[column].holds[row] === Holds.Text);
}

export function filledIn(
  { parsed }: ParsedGrid,
  row: number,
  columns: readonly number[],
): number[] {
  return columns.filter((column) => parsed[column].holds[row] !== Holds.Blank);
}

/** Whether the two rows read the same in `columns`, but for case and spaces. */
export function readAlike(
  { cells }: ParsedGrid,
  [a, b]: [number, number],
  columns: readonly number[],
): boolean {
  return columns.every(
    (column) => cellKey(cellAt(cells, a, column)) === cellKey(cellAt(cells, b, column)),
  );
}
