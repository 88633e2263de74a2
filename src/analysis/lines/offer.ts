import { byHand, say } from "../../common/message";
import { note, spelledOut, type Fix, type Note } from "../../common/notes";
import { quote, series } from "../../common/wording";
import { placeOf } from "../../table/columns/column-reference";
import type { Column } from "../../table/columns/columns";
import type { Layout } from "../../table/layout";
import { guessLines, type Guess } from "../../table/lines/guess";
import { LINE_COLUMNS } from "../../table/lines/names";
import type { Settings } from "../options/options";
import { asReference } from "../options/stored";

/** Offers one row per customer, or where there is that already, the date and the amount. */
export function offeringCustomers(layout: Layout, { dateColumn, amountColumn }: Settings): Note[] {
  const { grouping } = layout;
  if (dateColumn ?? amountColumn) return [];
  const guess = guessLines(grouping?.lines ?? layout, grouping?.lines.columns[grouping.id]);
  if (!guess) return [];

  const title = grouping ? "Use recency and spend" : "One row per customer";
  const beside = [guess.dateColumn, guess.amountColumn].flatMap((one) =>
    one ? quote(one.name) : [],
  );
  const finding = grouping
    ? `The lines also have ${series(beside, "and")}.`
    : `These look like order lines: ${quote(guess.groupBy.name)} repeats, beside ${series(beside, "and")}.`;
  const offer = guess.amountColumn
    ? "Customers can be segmented by how lately, how often and how much they bought."
    : "Customers can be segmented by how lately and how often they bought. For how much, add a column of quantity times price.";
  const typed = spelledOut(fixFor(title, guess, ({ name }) => asReference(name)));
  const message = say`${finding} ${offer}${byHand(say`For ${grouping ? "that" : "one row per customer"}, set ${typed}.`)}`;
  return [
    note(grouping ? "figures-offered" : "order-lines", message, fixFor(title, guess, placeOf)),
  ];
}

function fixFor(title: string, guess: Guess, referenceTo: (column: Column) => string): Fix {
  const [first, ...others] = LINE_COLUMNS.flatMap((option) => {
    const column = guess[option];
    return column ? { option, value: referenceTo(column) } : [];
  });
  return { title, ...first, with: others };
}
