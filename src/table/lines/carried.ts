// What becomes of the lines' own columns in a table of customers.
import { cellAt } from "../cell-store";
import type { Cell } from "../cells";
import type { Column } from "../columns/columns";
import { cellKey } from "../names";
import { Holds } from "../values/parsed-column";
import { linesOf, meanOf, summarised, totalOf } from "./groups";
import { numbersOf, type Lines } from "./read-lines";

export interface Carried {
  column: Column;
  as: "id" | "constant" | "agreed" | "mean" | "total" | "nothing";
  /** For each customer. */
  cellAt: (customer: number) => Cell;
}

/** The columns that options or a model name. */
export interface Wanted {
  totals: ReadonlySet<Column>;
  others: ReadonlySet<Column>;
}

const MEASURES = ["number", "constant", "sparse", "total"];

export function carry(lines: Lines, column: Column, { totals, others }: Wanted): Carried {
  const { shape, named, groups, customers } = lines;
  const carried = (as: Carried["as"], cellAt: Carried["cellAt"]): Carried => ({
    column,
    as,
    cellAt,
  });
  const ofNumbers = (as: Carried["as"], figureOf: typeof totalOf): Carried => {
    const values = summarised(groups, numbersOf(shape, column), figureOf);
    return carried(as, (customer) => cellOf(values[customer]));
  };
  if (column === named.groupBy) return carried("id", (customer) => customers[customer]);

  const { kind, tally } = column;
  const isWanted = totals.has(column) || others.has(column);
  if (column === named.amountColumn && isWanted) return ofNumbers("total", totalOf);
  if (Object.values(named).includes(column)) return carried("nothing", () => null);

  const isMeasure =
    MEASURES.includes(kind) || (isWanted && kind !== "date" && tally.numbers > tally.texts);
  const cells = agreedCells(lines, column, isMeasure, false);
  if (cells) return carried("constant", (customer) => cells[customer]);
  if (isMeasure)
    return totals.has(column) ? ofNumbers("total", totalOf) : ofNumbers("mean", meanOf);
  const agreed = isWanted && agreedCells(lines, column, false, true);
  return agreed
    ? carried("agreed", (customer) => agreed[customer])
    : carried("nothing", () => null);
}

export function cellOf(value: number): Cell {
  return Number.isNaN(value) ? null : value;
}

/** Null if some customer's lines differ, unless `isLenient`, which leaves that customer a gap. */
function agreedCells(
  { shape: { grid, dataRows }, groups }: Lines,
  { index, hasInitials }: Column,
  asNumbers: boolean,
  isLenient: boolean,
): Cell[] | null {
  const { holds, numbers } = grid.parsed[index];
  const cellIn = (row: number): Cell => {
    if (asNumbers) return cellOf(numbers[row]);
    const isGap = holds[row] === Holds.Blank || (holds[row] === Holds.Missing && !hasInitials);
    return isGap ? null : cellAt(grid.cells, row, index);
  };
  const cells = new Array<Cell>(groups.size).fill(null);
  for (let customer = 0; customer < groups.size; customer++) {
    let agreed: Cell = null;
    for (const line of linesOf(groups, customer)) {
      const cell = cellIn(dataRows[line]);
      if (cell === null || cell === agreed) continue;
      if (agreed !== null && cellKey(cell) !== cellKey(agreed)) {
        if (!isLenient) return null;
        agreed = null;
        break;
      }
      // The same spelling, whichever line comes first.
      if (agreed === null || String(cell) < String(agreed)) agreed = cell;
    }
    cells[customer] = agreed;
  }
  return cells;
}
