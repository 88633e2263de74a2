import { cellAt } from "../cell-store";
import type { Cell } from "../cells";
import type { Column, ColumnKind } from "../columns/columns";
import { tallyColumn, type Tally } from "../columns/tally";
import type { Shape } from "../layout";
import { nameKey } from "../names";
import { numberIn } from "../values/cell-value";
import type { ParsedGrid } from "../values/parse-grid";
import { Holds, type ParsedColumn } from "../values/parsed-column";
import { answersIn, answerText, codeTest, type Answer, type MissingCodes } from "./answers";
import { numbersOf, type Order } from "./order";
import { isNoAnswer } from "./wording";

/** NaN for a gap, and undefined for a cell that the order does not know. */
type StepReader = (cell: Cell) => number | undefined;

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

/** The shape with these columns as numbers. The given one stays as it is. */
export function readOrdered(
  shape: Shape,
  orders: ReadonlyMap<Column, Order>,
  missingCodes: MissingCodes,
): Shape {
  if (orders.size === 0) return shape;
  const grid = { ...shape.grid, parsed: [...shape.grid.parsed] };
  const columns = [...shape.columns];
  for (const given of new Set(orders.values())) {
    const battery = [...orders.keys()].filter((column) => orders.get(column) === given);
    const answers = battery.flatMap(({ index }) => answersIn(shape, index, missingCodes));
    const order = withGapsAmong(answers, given);
    const stepOf = stepReader(order, missingCodes);
    for (const column of battery) {
      const parsed = numbered(shape, column.index, stepOf);
      const tally = tallyColumn(parsed, shape.dataRows);
      const kind = kindOf(parsed, tally, shape.dataRows);
      grid.parsed[column.index] = parsed;
      columns[column.index] = { ...column, order, tally, kind, hasNumbers: true };
    }
  }
  return { ...shape, grid, columns };
}

/** A formula or a query knows only the gaps that its model lists. */
function withGapsAmong(answers: readonly Answer[], order: Order): Order {
  const known = numbersOf(order);
  const met = answers.filter(({ key, mayBeGap }) => mayBeGap && !known.has(key));
  const texts = new Map(met.map(({ key, text }) => [key, text]));
  return { steps: order.steps, gaps: [...order.gaps, ...texts.values()] };
}

/** A word that is not in the order stays text among numbers, and a plain number stays what it is. */
function numbered({ grid, dataRows }: Shape, index: number, stepOf: StepReader): ParsedColumn {
  const [holds, numbers] = [grid.parsed[index].holds.slice(), grid.parsed[index].numbers.slice()];
  for (const row of dataRows) {
    if (holds[row] === Holds.Blank) continue;
    const cell = cellAt(grid.cells, row, index);
    const step = stepOf(cell);
    if (step === undefined && holds[row] === Holds.Missing) continue;
    numbers[row] = step ?? numberIn(cell);
    if (!Number.isNaN(numbers[row])) holds[row] = step ? Holds.Number : Holds.PlainText;
    else holds[row] = step === undefined ? Holds.Text : Holds.Missing;
  }
  const evidence = { point: 0, comma: 0 };
  return { holds, numbers, evidence, units: new Map(), rewritten: new Map() };
}

/** A question that most did not know about is still one that they were asked. */
function kindOf({ holds }: ParsedColumn, tally: Tally, rows: readonly number[]): ColumnKind {
  const answered = rows.filter((row) => holds[row] !== Holds.Blank).length;
  if (tally.numbers === 0 || answered < rows.length / 2) return "sparse";
  return tally.lowest === tally.highest ? "constant" : "number";
}

/** Whether the respondent said "Don't know" or the like there, and did not just leave a blank. */
export function declinesToAnswer(grid: ParsedGrid, column: Column, row: number): boolean {
  return column.order !== undefined && grid.parsed[column.index].holds[row] === Holds.Missing;
}

function stepReader(order: Order, missingCodes: MissingCodes): StepReader {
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
