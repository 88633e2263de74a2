// One row of new data, as when KMEANS.PREDICT is filled down a table.
import { headsLines, headsModelsColumns } from "../analysis/lines/model-lines";
import { numbersByOrder, type Slot } from "../analysis/model/by-order";
import type { Model } from "../analysis/model/model";
import type { Settings } from "../analysis/options/options";
import { Refusal } from "../common/message";
import { list, quote } from "../common/wording";
import { columnLetters } from "../table/address";
import type { Cell, Hints } from "../table/cells";
import { originNames, originOf } from "../table/features/features";
import { cellKey, nameKey } from "../table/names";
import { ordersOf, stepFinder } from "../table/ordered/order";
import { readAmount } from "../table/values/amount";
import { kindOf, numberIn, showsDate } from "../table/values/cell-value";

/** By their looks alone: to parse dates and formats here would weigh on the pane's first load. */
const DATE_TEXT = /^\d{1,4}[./ -]+(\d\d?|\p{L}{3,})[./ ,-]+\d|^\p{L}{3,}\.? \d\d?,? \d{4}/u;
const TIME_TEXT = /^\d+:\d\d/;
const DURATION_FORMAT = /\[[hms]+\]/i;

export function isHeaderOf(model: Model, row: readonly Cell[]): boolean {
  return headsModelsColumns(model, row) || headsLines(model, row);
}

/** A category is found by its value, and the numbers among the other cells by their order. */
export function headingsForLoneRow(model: Model, row: readonly Cell[], hints: Hints): string[] {
  const { columns } = model;
  const headings = row.map(() => "");
  const freePlaces = (): number[] => [...row.keys()].filter((at) => headings[at] === "");
  const refusal = (): Refusal =>
    new Refusal(
      "Give the data the header, or just the model's cells, with the numbers in its order. It " +
        `needs ${list(originNames(columns), quote)}, and this row cannot be matched to that.`,
    );

  const sources = columns.flatMap(({ source }) => source ?? []);
  for (const name of new Set(sources.map(({ column }) => column))) {
    const levels = sources.filter(({ column }) => column === name);
    const places = freePlaces().filter((at) => levels.some((level) => holds(row[at], level)));
    // A code such as 2 may as well be an ID or a measure, in a row whose own code is blank or new.
    if (places.length !== 1 || (row.length > 1 && kindOf(row[places[0]]) === "number"))
      throw refusal();
    headings[places[0]] = name;
  }

  const stepOf = stepFinder(ordersOf(columns));
  const slots = freePlaces().map((at) => ({
    at,
    name: `Column ${columnLetters((hints.origin?.column ?? 0) + at)}`,
    ...contentOf(stepOf(row[at]) ?? row[at], hints.numberFormats?.[at]),
  }));
  const numbers = columns.filter(({ source }) => !source);
  const matched = numbers.length > 0 ? numbersByOrder(model, slots) : [];
  if (!matched) throw refusal();
  matched.forEach(({ at }, order) => (headings[at] = numbers[order].name));
  return headings;
}

/** Whether its gaps are why a row has no cluster. */
export function lacksValues(
  { columns }: Model,
  { missing, missingCodes = [] }: Settings,
  [headings, row]: [readonly Cell[], readonly Cell[]],
): boolean {
  const keys = headings.map(cellKey);
  const inputs = new Map(columns.map((one) => [nameKey(originOf(one)), one]));
  if ([...inputs.keys()].some((key) => !keys.includes(key))) return false;
  const isCode = (cell: Cell): boolean =>
    missingCodes.some((code) => Number(code) === numberIn(cell) || nameKey(code) === cellKey(cell));
  const gaps = [...inputs].filter(([key, input]) => {
    const role = input.source?.role;
    const cell = row[keys.indexOf(key)];
    const content = contentOf(stepFinder(ordersOf([input]))(cell) ?? cell).holds;
    return (
      role !== "tokens" && (content === "gap" || isCode(cell) || (content === "word" && !role))
    );
  }).length;
  return missing === "skip" ? gaps > 0 : missing !== "error" && gaps === inputs.size;
}

function contentOf(cell: Cell, numberFormat = "General"): Omit<Slot, "name"> {
  const amount = typeof cell === "string" ? readAmount(cell.trim()) : null;
  const number = amount ? amount.point || amount.comma : Number(cell);
  const holding = (holds: Slot["holds"]): Omit<Slot, "name"> => ({
    holds,
    lowest: number,
    highest: number,
  });
  if (["blank", "missing"].includes(kindOf(cell))) return holding("gap");
  if (typeof cell === "string") {
    if (TIME_TEXT.test(cell.trim())) return holding("time");
    if (!amount && DATE_TEXT.test(cell.trim())) return holding("date");
    return holding(amount || /^(true|false)$/i.test(cell) ? "number" : "word");
  }
  if (!showsDate(numberFormat)) return holding("number");
  return holding(number < 1 || DURATION_FORMAT.test(numberFormat) ? "time" : "date");
}

function holds(cell: Cell, { role, level }: { role: string; level: string }): boolean {
  const text = String(cell ?? "");
  const values = role === "tokens" ? text.split(/[,;|:]/) : [text];
  return values.some((value) => nameKey(value) === nameKey(level));
}
