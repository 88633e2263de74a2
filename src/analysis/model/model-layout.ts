import { Refusal } from "../../common/message";
import type { Note } from "../../common/notes";
import { count, list, nearest, quote } from "../../common/wording";
import { cellAt } from "../../table/cell-store";
import { byPlainNames, columnNamed, findColumn } from "../../table/columns/column-reference";
import { holdsText, isNumeric, type Column } from "../../table/columns/columns";
import { chooseLabel, isKeyword, type Input } from "../../table/columns/roles";
import { originOf, placesByOrigin } from "../../table/features/features";
import { columnPlace } from "../../table/grid";
import type { Layout, Shape } from "../../table/layout";
import { answersIn } from "../../table/ordered/answers";
import { ordersOf, type Order } from "../../table/ordered/order";
import { nearestOrder } from "../../table/ordered/read-ordered";
import { withOrders } from "../../table/ordered/with-orders";
import { areDateNumbers, isPackedDate } from "../../table/values/dates";
import { LATEST_DAY } from "../../table/values/day-text";
import { Holds } from "../../table/values/parsed-column";
import type { Settings } from "../options/options";
import { centroidRange, numbersByOrder, type Slot } from "./by-order";
import type { Model } from "./model";

/** A column of the sheet that the model was made from. */
interface Needed {
  name: string;
  role: Input["role"];
  /** Its centroids are numbers such as 20240131, and not counts of days. */
  isPacked: boolean;
  mayBeDays: boolean;
  order: Order | undefined;
}

/** Fewer new rows may well be equal in a column that varied. */
const FEWEST_TO_TELL = 4;

/** Columns go by heading where the model and the cells both have headings, and else by order. */
export function layoutFor(model: Model, shape: Shape, settings: Settings): Layout {
  const { grid, columns, dataRows, headerRow } = shape;
  if (dataRows.length === 0)
    return {
      ...shape,
      label: null,
      weights: null,
      load: null,
      value: null,
      outcome: null,
      inputs: [],
    };

  const needed = placesByOrigin(model.columns).map(([j]): Needed => ({
    name: originOf(model.columns[j]),
    role: model.columns[j].source?.role ?? "number",
    isPacked: model.centroids[0][j] > LATEST_DAY,
    mayBeDays: areDateNumbers(centroidRange(model, j)),
    order: model.columns[j].order,
  }));
  const byHeading = model.hasHeadings && (headerRow !== null || shape.grouping !== undefined);
  const named = isKeyword(settings.label) ? null : findColumn(columns, settings.label, "label");
  const used = byHeading
    ? matchByHeading(needed, columns)
    : matchByOrder(
        model,
        shape,
        needed,
        columns.filter((column) => column !== named),
      );

  const names = [model.label ?? "", ...needed.map(({ name }) => name)];
  const modelsLabel =
    settings.label.toLowerCase() === "auto" &&
    (byPlainNames(columns, names)?.[0] ?? columnNamed(columns, names[0]));
  const label = modelsLabel || chooseLabel(grid, dataRows, columns, settings.label, used);
  const read = withOrders(
    shape,
    used,
    settings.missingCodes,
    (one) => needed[used.indexOf(one)].order,
  );
  const inputs = used.map(({ index }, at): Input => ({
    column: asFitted(read.columns[index], needed[at]),
    role: needed[at].role,
  }));
  const layout = { ...read, label, weights: null, load: null, value: null, outcome: null, inputs };
  if (byHeading) return layout;

  const pairs = list(
    [...used.entries()],
    ([at, { index }]) => `${columnPlace(grid, index)} as ${quote(needed[at].name)}`,
  );
  const byOrder: Note = {
    code: "columns-by-order",
    message: `Matched the columns by order: ${pairs}.`,
  };
  return { ...layout, notes: [...shape.notes, byOrder] };
}

/** One row, or rows of one day, are too few to show that 20240131 is a date. */
function asFitted(column: Column, { isPacked, mayBeDays }: Needed): Column {
  if (isPacked) return column.kind === "date" ? { ...column, kind: "number" } : column;
  const { lowest, highest } = column.tally;
  const areDates = mayBeDays && isPackedDate(lowest) && isPackedDate(highest);
  return areDates ? { ...column, kind: "date" } : column;
}

function matchByHeading(needed: readonly Needed[], columns: readonly Column[]): Column[] {
  const names = needed.map(({ name }) => name);
  return (
    byPlainNames(columns, names) ??
    names.map((name) => {
      const column = columnNamed(columns, name);
      if (column) return column;
      const taken = names.map((one) => columnNamed(columns, one));
      const free = columns.filter((one) => one.hasHeading && !taken.includes(one));
      const near = nearest(
        name,
        free.map((one) => one.name),
      );
      throw new Refusal(
        `The model needs a column headed ${quote(name)}, and the data has none. ` +
          `Add it, or correct its heading.${near ? ` The nearest is ${quote(near)}.` : ""}`,
      );
    })
  );
}

function matchByOrder(
  model: Model,
  shape: Shape,
  needed: readonly Needed[],
  columns: readonly Column[],
): Column[] {
  if (needed.some(({ role }) => role !== "number")) {
    const samePlaces = needed.flatMap(({ name }) => columnNamed(columns, name) ?? []);
    if (samePlaces.length === needed.length) return samePlaces;
    throw new Refusal(
      `The model needs ${list(needed, ({ name }) => quote(name))}, and with categories or tags ` +
        "they cannot be matched by order. Give the data the header that the model was made with.",
    );
  }
  const orders = ordersOf(needed);
  const holdsAnswers = ({ index, tally }: Column): boolean =>
    orders.length > 0 &&
    tally.numbers < shape.dataRows.length &&
    nearestOrder(answersIn(shape, index, model.reading.missingCodes), orders) !== undefined;
  const slots = columns.map((column) => {
    const { name, tally, kind } = column;
    const isIdle =
      ["constant", "sparse", "total"].includes(kind) && shape.dataRows.length >= FEWEST_TO_TELL;
    const holds = holdsAnswers(column) ? "number" : contentOf(column, shape);
    return { ...tally, name, column, isIdle, holds };
  });
  const match = numbersByOrder(model, slots);
  if (match) return match.map(({ column }) => column);

  const numbers = columns.filter((column) => isNumeric(column) || holdsAnswers(column)).length;
  const doubt =
    numbers === needed.length
      ? "without headings it is not certain which of the data's they are: one may be blank, or an ID"
      : `the data has ${count(numbers, "column")} of numbers`;
  const header = model.hasHeadings ? "the data its header, or " : "";
  throw new Refusal(
    `The model has ${count(needed.length, "column")} (${list(needed, ({ name }) => name)}), but ` +
      `${doubt}. Give ${header}just those columns, in that order.`,
  );
}

function contentOf(column: Column, { grid, dataRows }: Shape): Slot["holds"] {
  const { kind, index, tally } = column;
  if (kind === "empty") return "gap";
  if (kind === "aside" || kind === "rowLabels") return "names";
  if (kind === "date") return tally.numbers > 0 && tally.highest < 1 ? "time" : "date";
  if (kind === "duration") return "time";
  if (["id", "serial", "code", "year", "clusters"].includes(kind)) return "id";
  if (kind === "quantity" || (tally.numbers > 0 && !holdsText(column))) return "number";
  const texts = dataRows.filter((row) => grid.parsed[index].holds[row] === Holds.Text);
  const first = cellAt(grid.cells, texts[0], index);
  const vary = texts.some((row) => cellAt(grid.cells, row, index) !== first);
  return vary && tally.numbers === 0 ? "names" : "word";
}
