// Whether a table is one of order lines, and which column is which. Headings decide, since a
// product's ID repeats just as a customer's does.
import { cellAt } from "../cell-store";
import { namesWhatAddsUp, wordsOf } from "../columns/headings";
import { isNumeric, type Column } from "../columns/columns";
import type { Shape } from "../layout";
import { Holds } from "../values/parsed-column";
import type { LineColumn } from "./names";

const BUYER =
  "(customer|cust|client|cliente|buyer|shopper|member|account|user|donor|guest|patient|household|subscriber|kunden?|klant|(loyalty )?card)";
const ID = " ?(id|no|nr|num|number|nummer|code|key|ref)";
const ORDER =
  "(order|invoice|transaction|receipt|basket|booking|bestell|auftrags|rechnungs|commande|facture|pedido|factura)";

/** In each list, an earlier heading is the likelier. */
const HEADINGS = {
  customer: [`\\b${BUYER}(${ID})$|^id ${BUYER}$`, `^${BUYER}( name)?$|e ?mail( address)?$`, "^id$"],
  order: [`^(sales )?${ORDER}(${ID})?$`],
  date: [
    `${ORDER}|purchase|sale|created`,
    "^(?!.*(ship|deliver|due|birth|dob|join|since|sign|regist))",
  ],
  amount: [
    "^(net |line |total |gross |order |sales |transaction |purchase )*(sales|revenue|amount|total|spend|spent|turnover|umsatz|betrag|montant|importe)( [a-z]{3})?$",
    "^(?!.*(tax|vat|discount|ship|refund|quantity)).*\\b(sales|revenue|amount|amt|spend|paid|total price|order value)\\b",
  ],
  price: ["price$"],
  quantity: ["\\b(quantity|qty|units)\\b"],
};

/** With fewer customers there is nothing to cluster, and with fewer lines each, little to group. */
const LEAST = { customers: 5, linesEach: 1.2 };

export type Guess = Partial<Record<LineColumn, Column>> & { groupBy: Column; dateColumn: Column };

/** Where there are only prices and quantities, the guess has no amount. */
export function guessLines(shape: Shape, given?: Column): Guess | undefined {
  const headed = (kind: keyof typeof HEADINGS, test: (column: Column) => boolean): Column[] =>
    HEADINGS[kind].flatMap((pattern) =>
      shape.columns.filter(
        (column) =>
          column !== given && test(column) && new RegExp(pattern).test(wordsOf(column.ownHeading)),
      ),
    );
  const dateColumn = headed(
    "date",
    ({ kind, tally }) => kind === "date" && !(tally.numbers > 0 && tally.highest < 1),
  ).at(0);
  if (!dateColumn) return undefined;
  const total = headed(
    "amount",
    (one) =>
      isNumeric(one) && (/price/i.test(one.name) || namesWhatAddsUp(one.ownHeading) !== false),
  ).at(0);
  const price = headed("price", isNumeric).at(0);
  const hasQuantity = headed("quantity", isNumeric).length > 0;
  if (!total && !price) return undefined;

  const names = ({ kind, tally }: Column): boolean => kind !== "date" && !tally.hasFractions;
  const groupBy = given ?? headed("customer", names).find((column) => repeats(shape, column));
  const orderColumn = headed("order", names).at(0);
  const amountColumn = total ?? (hasQuantity ? undefined : price);
  return groupBy && { groupBy, dateColumn, amountColumn, orderColumn };
}

function repeats({ grid, dataRows }: Shape, { index }: Column): boolean {
  const filled = dataRows.filter((row) => grid.parsed[index].holds[row] > Holds.Missing);
  const { size } = new Set(filled.map((row) => cellAt(grid.cells, row, index)));
  return size >= LEAST.customers && filled.length >= LEAST.linesEach * size;
}
