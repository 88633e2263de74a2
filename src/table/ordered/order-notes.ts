import { say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { list, quote } from "../../common/wording";
import { nameColumn, type Column } from "../columns/columns";
import { addressOf } from "../grid";
import type { Layout, Shape } from "../layout";
import { Holds } from "../values/parsed-column";
import { answersIn, answerText } from "./answers";
import type { Scale } from "./find-scales";
import { stepsInWords } from "./order";
import { declinesToAnswer, nearestOrder } from "./read-ordered";
import { wordColumns, type OrderChoices } from "./with-orders";

/** The orders that these columns were read by, each once. */
export function scalesOf(columns: readonly Column[]): Scale[] {
  const scales = new Map<string, Scale>();
  for (const column of columns) {
    if (!column.order) continue;
    const key = JSON.stringify(column.order.steps);
    const scale = scales.get(key) ?? { order: column.order, columns: [] };
    scale.columns.push(column);
    scales.set(key, scale);
  }
  return [...scales.values()];
}

/** States each order, and says which answers were no step of it. */
export function orderNotes(shape: Shape, used: readonly Column[]): Note[] {
  const { grid, dataRows } = shape;
  return scalesOf(used).flatMap(({ order, columns }): Note[] => {
    const [gaps, unknown] = [new Set<string>(), new Map<string, string>()];
    for (const column of columns) {
      const { index } = column;
      for (const row of dataRows) {
        if (declinesToAnswer(grid, column, row)) gaps.add(String(grid.cells[row][index]).trim());
        if (grid.parsed[index].holds[row] !== Holds.Text) continue;
        const text = answerText(grid.cells[row][index]);
        if (!unknown.has(text)) unknown.set(text, addressOf(grid, row, index));
      }
    }
    const names = list(columns, (column) => nameColumn(grid, column));
    const missing = gaps.size > 0 ? ` Took ${list([...gaps].sort(), quote)} for missing.` : "";
    const message = `Counted the answers of ${names} as ${stepsInWords(order)}.${missing}`;
    const stated: Note = { code: "ordered-answers", message };
    if (unknown.size === 0) return [stated];
    const strays = list([...unknown], ([text, address]) => `${quote(text)} in ${address}`);
    const warning =
      `The order from ${quote(order.steps[0][0])} to ${quote(order.steps.at(-1)?.[0])} does not ` +
      `have ${strays}, which counted as missing. Correct the cells, or cluster again with an order that has them.`;
    return [stated, { code: "unknown-answer", message: warning }];
  });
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
  const idle = orders.filter(
    (order) => ![...columns, ...misses].some((one) => one.order === order),
  );
  const idleNotes = idle.map(({ steps }) =>
    note(
      "option-unused",
      say`No column was read by the {order} from ${quote(steps[0][0])} to
      ${quote(steps.at(-1)?.[0])}. Check that it has all of a column's answers, spelt as they are there.`,
    ),
  );
  return [...nearNotes, ...idleNotes];
}
