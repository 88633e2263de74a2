// Which columns of words are read as numbers.
import { findColumns } from "../columns/column-reference";
import type { Column, ColumnKind } from "../columns/columns";
import type { Shape } from "../layout";
import { answersIn, type MissingCodes } from "./answers";
import { findScales } from "./find-scales";
import type { Order } from "./order";
import { nearestOrder, orderFor, readOrdered } from "./read-ordered";

export interface OrderChoices {
  order?: readonly Order[];
  missingCodes: MissingCodes;
  columns?: readonly string[];
  categories?: readonly string[];
  tokens?: readonly string[];
}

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

function withOrders(
  shape: Shape,
  candidates: readonly Column[],
  missingCodes: MissingCodes,
  orderOf: (column: Column) => Order | undefined,
): Shape {
  const columns = shape.columns.map((column) => {
    const order = candidates.includes(column) && orderOf(column);
    return order ? readOrdered(shape, column, order, missingCodes) : column;
  });
  return { ...shape, columns };
}
