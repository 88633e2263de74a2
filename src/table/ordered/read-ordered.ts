import type { Cell } from "../cells";
import type { Column, ColumnKind } from "../columns/columns";
import { tallyColumn } from "../columns/tally";
import { nameKey } from "../names";
import type { ParsedGrid } from "../values/parse-grid";
import { hasValue, Holds } from "../values/parsed-column";
import { answerText, codeTest, type Answer, type AnsweredRows, type MissingCodes } from "./answers";
import { numbersOf, type Order } from "./order";
import { isNoAnswer } from "./wording";

/** The first that has every answer, gaps apart. */
export function orderFor(answers: readonly Answer[], orders: readonly Order[]): Order | undefined {
  return orders.find((order) => {
    const { placed, strays } = fitOf(answers, order);
    return placed.length > 0 && strays.length === 0;
  });
}

/** The one that has the most of the cells, if that is more than it lacks. */
export function nearestOrder(
  answers: readonly Answer[],
  orders: readonly Order[],
): { order: Order; strays: Answer[] } | undefined {
  const cellsIn = (some: Answer[]): number => some.reduce((sum, { count }) => sum + count, 0);
  return orders
    .map((order) => ({ order, ...fitOf(answers, order) }))
    .filter(({ placed, strays }) => cellsIn(placed) > cellsIn(strays))
    .sort((a, b) => cellsIn(b.placed) - cellsIn(a.placed))
    .at(0);
}

function fitOf(answers: readonly Answer[], order: Order): { placed: Answer[]; strays: Answer[] } {
  const numbers = numbersOf(order);
  return {
    placed: answers.filter(({ key }) => (numbers.get(key) ?? 0) > 0),
    strays: answers.filter(({ key, mayBeGap }) => !mayBeGap && !numbers.has(key)),
  };
}

/**
 * Gives the column's cells the numbers of their steps. A word that is not in the order stays text
 * among numbers, and a plain number stays what it is.
 */
export function readOrdered(
  { grid, dataRows }: AnsweredRows,
  column: Column,
  order: Order,
  missingCodes: MissingCodes,
): Column {
  const parsed = grid.parsed[column.index];
  const { holds, numbers, rewritten } = parsed;
  const stepOf = stepReader(order, missingCodes);
  for (const row of dataRows) {
    if (holds[row] === Holds.Blank) continue;
    const step = stepOf(grid.cells[row][column.index]);
    if (step !== undefined) holds[row] = Number.isNaN(step) ? Holds.Missing : Holds.Number;
    else if (holds[row] === Holds.Number || holds[row] === Holds.PlainText) continue;
    else if (hasValue(holds[row])) holds[row] = Holds.Text;
    numbers[row] = step ?? NaN;
  }
  rewritten.clear();
  parsed.units.clear();
  parsed.decimal = parsed.ambiguousRow = undefined;

  const tally = tallyColumn(parsed, dataRows);
  const answered = dataRows.filter((row) => holds[row] !== Holds.Blank).length;
  const kind: ColumnKind =
    tally.numbers === 0 || answered < dataRows.length / 2
      ? "sparse"
      : tally.lowest === tally.highest
        ? "constant"
        : "number";
  return { ...column, order, tally, kind, hasNumbers: true, hasInitials: false };
}

/** Whether the respondent said "Don't know" or the like there, and did not just leave a blank. */
export function declinesToAnswer(grid: ParsedGrid, column: Column, row: number): boolean {
  return column.order !== undefined && grid.parsed[column.index].holds[row] === Holds.Missing;
}

/** NaN for a gap, and undefined for a cell that the order does not know. */
function stepReader(order: Order, missingCodes: MissingCodes): (cell: Cell) => number | undefined {
  const [numbers, isCode] = [numbersOf(order), codeTest(missingCodes)];
  const known = new Map<Cell, number | undefined>();
  return (cell) => {
    if (!known.has(cell)) {
      const text = answerText(cell);
      const step = numbers.get(nameKey(text)) ?? (isNoAnswer(text) ? NaN : undefined);
      known.set(cell, isCode(text) ? NaN : step);
    }
    return known.get(cell);
  };
}
