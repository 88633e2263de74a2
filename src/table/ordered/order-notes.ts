import { say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { list, quote } from "../../common/wording";
import { cellAt } from "../cell-store";
import type { Cell } from "../cells";
import { nameColumn, type Column } from "../columns/columns";
import { addressOf } from "../grid";
import type { Layout, Shape } from "../layout";
import { Holds } from "../values/parsed-column";
import { answersIn, answerText } from "./answers";
import type { Scale } from "./find-scales";
import { haveSameSteps, ordersOf, stepsInWords, type Order, type OrderChoices } from "./order";
import { nearestOrder } from "./read-ordered";
import { wordColumns } from "./with-orders";

/** The orders that these columns were read by, each once. */
function scalesOf(columns: readonly Column[]): Scale[] {
  return ordersOf(columns).map((order) => ({
    order,
    columns: columns.filter((column) => column.order && haveSameSteps(column.order, order)),
  }));
}

/** States each order, and says which cells were no step of it. */
export function orderNotes(shape: Shape, used: readonly Column[]): Note[] {
  return scalesOf(used).flatMap(({ order, columns }) => {
    const textsThat = (holds: number): [string, string][] => differentTexts(shape, columns, holds);
    const located = (holds: number): string =>
      list(textsThat(holds), ([text, address]) => `${quote(text)} in ${address}`);
    const has = (what: "texts" | "numbersAsText"): boolean =>
      columns.some(({ tally }) => tally[what] > 0);

    const names = list(columns, (column) => nameColumn(shape.grid, column));
    const gaps = textsThat(Holds.Missing).map(([text]) => text);
    const missing = gaps.length > 0 ? ` Took ${list(gaps.sort(), quote)} for missing.` : "";
    const message = `Counted the answers of ${names} as ${stepsInWords(order)}.${missing}`;
    const doubts = [
      has("texts") &&
        `The order ${fromTo(order)} does not have ${located(Holds.Text)}, which counted as ` +
          "missing. Correct the cells, or cluster again with an order that has every answer.",
      has("numbersAsText") &&
        `Took numbers among the answers as they stand: ${located(Holds.PlainText)}. ` +
          `Check that they count from 1 to ${order.steps.length} too, ${fromTo(order)}.`,
    ];
    return [
      { code: "ordered-answers", message },
      ...doubts.flatMap((doubt): Note[] =>
        doubt ? [{ code: "unknown-answer", message: doubt }] : [],
      ),
    ];
  });
}

/** Of the cells that hold one kind of thing, each with the address of its first. */
function differentTexts(
  { grid, dataRows }: Shape,
  columns: readonly Column[],
  held: number,
): [text: string, address: string][] {
  const addresses = new Map<Cell, string>();
  for (const { index } of columns) {
    const { holds } = grid.parsed[index];
    for (const row of dataRows) {
      if (holds[row] === held && !addresses.has(cellAt(grid.cells, row, index)))
        addresses.set(cellAt(grid.cells, row, index), addressOf(grid, row, index));
    }
  }
  return [...addresses].map(([cell, address]) => [answerText(cell), address]);
}

function fromTo({ steps }: Order): string {
  return `from ${quote(steps[0][0])} to ${quote(steps[steps.length - 1][0])}`;
}

/** Where a given order was of no use, or of none to a column that it was surely meant for. */
export function unusedOrderNotes(layout: Layout, choices: OrderChoices): Note[] {
  const { order: orders, missingCodes } = choices;
  if (!orders) return [];
  const { grid, columns } = layout;
  const misses = wordColumns(layout, choices).flatMap((column) => {
    const near = nearestOrder(answersIn(layout, column.index, missingCodes), orders);
    return near ? [{ column, ...near }] : [];
  });
  // Whoever names the columns knows which are left out.
  const nearNotes = (choices.columns ? [] : misses).map(({ column, strays }) => {
    const cells = list(
      strays,
      ({ text, firstRow }) => `${quote(text)} in ${addressOf(grid, firstRow, column.index)}`,
    );
    return note(
      "unknown-answer",
      say`Did not count the answers of ${nameColumn(grid, column)}, since {order} does not have
      ${cells}. Correct the cells, or add the words to {order} or to {missingCodes}.`,
    );
  });
  const used = ordersOf([...columns, ...misses]);
  const idle = orders.filter((order) => !used.some((one) => haveSameSteps(one, order)));
  const idleNotes = idle.map((order) =>
    note(
      "option-unused",
      say`No column was read by the {order} ${fromTo(order)}. Check that it has all of a column's
      answers, spelt as they are there.`,
    ),
  );
  return [...nearNotes, ...idleNotes];
}
