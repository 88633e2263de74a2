// Which columns of words are read as numbers.
import { findColumns } from "../columns/column-reference";
import type { Column, ColumnKind } from "../columns/columns";
import type { Shape } from "../layout";
import { answersIn, type MissingCodes } from "./answers";
import { findScales, MOST_ANSWERS } from "./find-scales";
import type { Order, OrderChoices } from "./order";
import { nearestOrder, orderFor, readOrdered } from "./read-ordered";

const NO_QUESTIONS: ColumnKind[] = ["aside", "rowLabels", "total", "clusters"];

/** Each column whose answers belong to one of the given orders. */
export function withGivenOrders(shape: Shape, choices: OrderChoices): Shape {
  const { order: orders, missingCodes } = choices;
  if (!orders) return shape;
  return withOrders(shape, wordColumns(shape, choices), missingCodes, ({ index }) =>
    orderFor(answersIn(shape, index, missingCodes), orders),
  );
}

/** To name a column is to ask for numbers: by a given order that nearly fits, or else by its own. */
export function withNamedOrders(shape: Shape, choices: OrderChoices): Shape {
  const { order: orders = [], missingCodes, columns = [] } = choices;
  if (columns.length === 0) return shape;
  const words = wordColumns(shape, choices);
  const named = findColumns(shape.columns, columns, "columns").filter((one) => words.includes(one));
  if (named.length === 0) return shape;
  const scales = findScales(shape, missingCodes);
  return withOrders(
    shape,
    named,
    missingCodes,
    (column) =>
      nearestOrder(answersIn(shape, column.index, missingCodes), orders)?.order ??
      scales.find((scale) => scale.columns.includes(column))?.order,
  );
}

/** What a user can start from, for each column of words that is not counted. */
export function possibleOrders(shape: Shape, missingCodes: MissingCodes): Map<Column, Order> {
  const scales = findScales(shape, missingCodes);
  const entries = wordColumns(shape, { missingCodes }).flatMap((column): [Column, Order][] => {
    const recognised = scales.find(({ columns }) => columns.includes(column));
    if (recognised) return [[column, recognised.order]];
    const answers = answersIn(shape, column.index, missingCodes);
    const steps = answers.filter(({ mayBeGap }) => !mayBeGap).map(({ text }) => [text]);
    const gaps = answers.filter(({ mayBeGap }) => mayBeGap).map(({ text }) => text);
    const repeats = answers.some(({ count }) => count > 1);
    const mayBeScale = repeats && steps.length > 1 && answers.length <= MOST_ANSWERS;
    return mayBeScale ? [[column, { steps, gaps }]] : [];
  });
  return new Map(entries);
}

/** Those that have words, and were given no other way to become numbers. */
export function wordColumns({ columns }: Shape, choices: OrderChoices): Column[] {
  const encoded = (["categories", "tokens"] as const).flatMap((option) =>
    findColumns(columns, choices[option] ?? [], option),
  );
  return columns.filter(
    (column) =>
      column.tally.texts > 0 &&
      !column.order &&
      !NO_QUESTIONS.includes(column.kind) &&
      !encoded.includes(column),
  );
}

/** Reads those of the columns that `orderOf` has an order for. */
export function withOrders(
  shape: Shape,
  columns: readonly Column[],
  missingCodes: MissingCodes,
  orderOf: (column: Column) => Order | undefined,
): Shape {
  const orders = new Map<Column, Order>();
  for (const column of columns) {
    const order = orderOf(column);
    if (order) orders.set(column, order);
  }
  return readOrdered(shape, orders, missingCodes);
}
