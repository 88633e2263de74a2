import { cellAddress, columnLetters } from "./address";
import { widthOf, type Cells, type Hints } from "./cells";

/** Cells that know where they stand, so that a message can name them as the user sees them. */
export interface Grid {
  cells: Cells;
  hints: Hints;
  width: number;
  rowNumber: (row: number) => number;
  letters: (column: number) => string;
  address: (row: number, column: number) => string;
}

export function createGrid(cells: Cells, hints: Hints = {}): Grid {
  const origin = hints.origin ?? { row: 0, column: 0 };
  return {
    cells,
    hints,
    width: widthOf(cells),
    rowNumber: (row) => origin.row + row + 1,
    letters: (column) => columnLetters(origin.column + column),
    address: (row, column) =>
      cellAddress({ row: origin.row + row, column: origin.column + column }),
  };
}
