// One row of new data with no header, as when KMEANS.PREDICT is filled down a table.
import type { Model } from "../analysis/model/model";
import { Refusal } from "../common/message";
import { list, quote } from "../common/wording";
import type { Cell, Hints } from "../table/cells";
import { originNames, originOf } from "../table/features/features";
import { cellKey, nameKey } from "../table/names";
import { kindOf, numberIn, showsDate } from "../table/values/cell-value";

export function isHeaderOf({ hasHeadings, columns }: Model, row: readonly Cell[]): boolean {
  const keys = new Set(row.map(cellKey));
  return hasHeadings && columns.every((column) => keys.has(nameKey(originOf(column))));
}

/**
 * A category is found by its value. Of the other cells, the last are the numbers in their order, a
 * word or blank being a gap, and any before them are labels. So a row's values never shift its columns.
 */
export function headingsForLoneRow(
  { columns }: Model,
  row: readonly Cell[],
  { numberFormats }: Hints,
): string[] {
  const headings = row.map(() => "");
  const freePlaces = (): number[] => [...row.keys()].filter((at) => headings[at] === "");
  const refusal = (): Refusal =>
    new Refusal(
      `The model needs ${list(originNames(columns), quote)}, and this row cannot be ` +
        "matched to that. Give the data the header, or just those cells, with the numbers in that order.",
    );

  const sources = columns.flatMap(({ source }) => source ?? []);
  for (const name of new Set(sources.map(({ column }) => column))) {
    const levels = sources.filter(({ column }) => column === name);
    const places = freePlaces().filter((at) => levels.some((level) => holds(row[at], level)));
    if (places.length !== 1) throw refusal();
    headings[places[0]] = name;
  }

  const [numbers, rest] = [columns.filter(({ source }) => !source), freePlaces()];
  const labels = rest.slice(0, rest.length - numbers.length);
  const isMeasure = (at: number): boolean =>
    kindOf(row[at]) === "number" && !showsDate(numberFormats?.[at] ?? "General");
  if (rest.length < numbers.length || labels.some(isMeasure)) throw refusal();
  numbers.forEach(({ name }, order) => (headings[rest[labels.length + order]] = name));
  return headings;
}

/** Whether its gaps are why a row has no cluster. */
export function lacksValues(
  { reading, columns }: Model,
  row: readonly Cell[],
  headings: readonly string[],
): boolean {
  const isGap = (cell: Cell): boolean =>
    kindOf(cell) !== "number" || reading.missingCodes.map(Number).includes(numberIn(cell));
  const numbers = columns.filter(({ source }) => !source);
  const gaps = numbers.filter(({ name }) => isGap(row[headings.indexOf(name)])).length;
  return (
    gaps > 0 &&
    !["error", "zero"].includes(reading.missing) &&
    (reading.missing === "skip" || gaps === numbers.length)
  );
}

function holds(cell: Cell, { role, level }: { role: string; level: string }): boolean {
  const text = String(cell ?? "");
  const values = role === "tokens" ? text.split(/[,;|:]/) : [text];
  return values.some((value) => nameKey(value) === nameKey(level));
}
