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
  const sheetRow = (row: number): number => hints.sheetRows?.[row] ?? origin.row + row;
  const sheetColumn = (column: number): number =>
    hints.sheetColumns?.[column] ?? origin.column + column;
  return {
    cells,
    hints,
    width: widthOf(cells),
    rowNumber: (row) => sheetRow(row) + 1,
    letters: (column) => columnLetters(sheetColumn(column)),
    address: (row, column) => cellAddress({ row: sheetRow(row), column: sheetColumn(column) }),
  };
}
